#include "results/dataset/mesh.h"

#include "base/arithmetic.h"

#include <stdlib.h>

/* A mesh of MOST_CELLS_IN_RUN cells has up to this many times as many points. */
enum { POINTS_PER_CELL = 8 };

static const cell_type LINEAR_TYPES[] = {
    [0] = {FORM_EMPTY, -1},
    [1] = {FORM_POINTS, 0},
    [CELL_POLY_VERTEX] = {FORM_POINTS, 0},
    [CELL_LINE] = {FORM_LINE, 1, 2},
    [CELL_POLY_LINE] = {FORM_LINE, 1},
    [CELL_TRIANGLE] = {FORM_POLYGON, 2, 3},
    [CELL_STRIP] = {FORM_STRIP, 2},
    [CELL_POLYGON] = {FORM_POLYGON, 2},
    [8] = {FORM_PIXEL, 2, 4},
    [CELL_QUAD] = {FORM_POLYGON, 2, 4},
    [CELL_TETRAHEDRON] = {FORM_SOLID, 3, 4, "abd bcd cad acb "},
    [11] = {FORM_SOLID, 3, 8, "aegc bdhf abfe cghd acdb efhg "},
    [CELL_HEXAHEDRON] = {FORM_SOLID, 3, 8, "aehd bcgf abfe dhgc adcb efgh "},
    [CELL_WEDGE] = {FORM_SOLID, 3, 6, "abc dfe adeb befc cfda "},
    [CELL_PYRAMID] = {FORM_SOLID, 3, 5, "adcb abe bce cde dae "},
    [15] = {FORM_SOLID, 3, 10, "aedcb fghij abgf bchg cdih deji eafj "},
    [16] = {FORM_SOLID, 3, 12, "afedcb ghijkl abhg bcih cdji dekj eflk fagl "},
    [CELL_POLYHEDRON] = {FORM_POLYHEDRON, 3},
};

enum { FIRST_QUADRATIC = 21, LAST_QUADRATIC = 37, FIRST_LAGRANGE = 68, LAST_BEZIER = 81 };

/* The linear types with the corners of the quadratic and cubic ones. The first seven also serve the
 * Lagrange types, and then the Bezier types. VTK's 36, a polygon, is not read. */
static const int CORNER_TYPES[] = {CELL_LINE,       CELL_TRIANGLE, CELL_QUAD,    CELL_TETRAHEDRON,
                                   CELL_HEXAHEDRON, CELL_WEDGE,    CELL_PYRAMID, CELL_QUAD,
                                   CELL_HEXAHEDRON, CELL_QUAD,     CELL_WEDGE,   CELL_WEDGE,
                                   CELL_HEXAHEDRON, CELL_TRIANGLE, CELL_LINE,    36,
                                   CELL_PYRAMID};

const cell_type *cell_type_of(double number) {
    enum { SHAPES = 7 };
    static const cell_type unknown = {FORM_UNKNOWN};
    if (!(number >= 0 && number < LAST_BEZIER + 1)) {
        return &unknown;
    }
    const int type = (int)number;
    if (type >= FIRST_LAGRANGE) {
        return &LINEAR_TYPES[CORNER_TYPES[(type - FIRST_LAGRANGE) % SHAPES]];
    }
    if (type >= FIRST_QUADRATIC && type <= LAST_QUADRATIC) {
        return &LINEAR_TYPES[CORNER_TYPES[type - FIRST_QUADRATIC]];
    }
    return type <= CELL_POLYHEDRON ? &LINEAR_TYPES[type] : &unknown;
}

box empty_box(void) {
    return (box){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}};
}

void box_include(box *bounds, const double point[SPACE]) {
    for (int k = 0; k < SPACE; k++) {
        bounds->low[k] = lesser(bounds->low[k], point[k]);
        bounds->high[k] = greater(bounds->high[k], point[k]);
    }
}

void box_join(box *bounds, box other) {
    box_include(bounds, other.low);
    box_include(bounds, other.high);
}

bool stretches_coincide(const double a[2], const double b[2]) {
    const double shared = lesser(a[1], b[1]) - greater(a[0], b[0]);
    return shared >= SAME_STRETCH * greater(a[1] - a[0], b[1] - b[0]);
}

bool boxes_coincide(const box *a, const box *b) {
    bool coincide = true;
    for (int k = 0; k < SPACE; k++) {
        coincide &= stretches_coincide((double[]){a->low[k], a->high[k]},
                                       (double[]){b->low[k], b->high[k]});
    }
    return coincide;
}

bool boxes_meet(const box *a, const box *b) {
    bool meet = true;
    for (int k = 0; k < SPACE; k++) {
        const bool is_flat = a->low[k] == a->high[k] || b->low[k] == b->high[k];
        meet &= is_flat || lesser(a->high[k], b->high[k]) > greater(a->low[k], b->low[k]);
    }
    return meet;
}

rp_status mesh_set_lattice(mesh *grid, mesh_kind kind, const double sizes[SPACE], rp_error *error) {
    double points = 1, cells = 1;
    bool is_sound = true;
    for (int k = 0; k < SPACE; k++) {
        is_sound &=
            sizes[k] >= 0 && sizes[k] == floor(sizes[k]) && sizes[k] <= MOST_CELLS_IN_RUN + 1;
        points *= sizes[k];
        cells *= sizes[k] > 1 ? sizes[k] - 1 : sizes[k];
    }
    if (!is_sound || cells > MOST_CELLS_IN_RUN ||
        points > POINTS_PER_CELL * (double)MOST_CELLS_IN_RUN) {
        return FAIL(error, RP_INVALID,
                    "its grid has %.15g x %.15g x %.15g points; a run may have at most %d cells",
                    sizes[0], sizes[1], sizes[2], MOST_CELLS_IN_RUN);
    }

    grid->kind = kind;
    grid->point_count = (size_t)points;
    grid->cell_count = (size_t)cells;
    grid->dimension = 0;
    for (int k = 0; k < SPACE; k++) {
        grid->lattice[k] = (size_t)sizes[k];
        grid->dimension += points > 0 && sizes[k] > 1;
        grid->frame[k][k] = 1;
    }
    return RP_OK;
}

rp_status mesh_add_polygonal(mesh *grid, const corner_list *lists, rp_error *error) {
    static const double types[] = {CELL_POLY_VERTEX, CELL_POLY_LINE, CELL_POLYGON, CELL_STRIP};
    for (const corner_list *list = lists; list < lists + POLYGONAL_LISTS; list++) {
        const size_t cells = grid->cell_count + list->count, start = grid->corner_count;
        TRY(resize_array(&grid->types, cells, sizeof(double), error));
        TRY(resize_array(&grid->ends, cells, sizeof(double), error));
        TRY(resize_array(&grid->corners, start + list->corner_count, sizeof(double), error));

        for (size_t i = 0; i < list->count; i++) {
            grid->types[grid->cell_count] = types[list - lists];
            grid->ends[grid->cell_count++] = (double)start + list->ends[i];
        }
        for (size_t i = 0; i < list->corner_count; i++) {
            grid->corners[grid->corner_count++] = list->corners[i];
        }
    }
    return RP_OK;
}

void corner_lists_free(corner_lists *lists) {
    for (size_t i = 0; i < POLYGONAL_LISTS; i++) {
        free((*lists)[i].ends);
        free((*lists)[i].corners);
    }
}

void mesh_take_cells(mesh *grid, corner_list *list) {
    grid->cell_count = list->count;
    grid->corner_count = list->corner_count;
    grid->ends = list->ends;
    grid->corners = list->corners;
    *list = (corner_list){0};
}

static bool are_points(const mesh *grid, const double *indices, size_t count) {
    bool are = true;
    for (size_t i = 0; i < count; i++) {
        are &= indices[i] >= 0 && indices[i] < grid->point_count;
    }
    return are;
}

static bool are_faces(const mesh *grid, const double *stream, size_t count) {
    size_t at = 1, faces = 0;
    for (; at < count; at += 1 + (size_t)stream[at], faces++) {
        if (!(stream[at] >= 3 && stream[at] < count - at) ||
            !are_points(grid, stream + at + 1, (size_t)stream[at])) {
            return false;
        }
    }
    return faces > 0 && stream[0] == faces;
}

static rp_status check_cells(mesh *grid, rp_error *error) {
    grid->dimension = 0;
    for (size_t cell = 0, start = 0; cell < grid->cell_count; start = (size_t)grid->ends[cell++]) {
        const cell_type *type = cell_type_of(grid->types[cell]);
        if (type->form == FORM_UNKNOWN) {
            return FAIL(error, RP_INVALID, "cell %zu has VTK's type %g, which is not supported",
                        cell, grid->types[cell]);
        }
        if (!(grid->ends[cell] >= start && grid->ends[cell] <= grid->corner_count)) {
            return FAIL(error, RP_INVALID, "the offset of cell %zu is out of range", cell);
        }

        const size_t count = (size_t)grid->ends[cell] - start;
        if (count < type->corners || (double)count < type->dimension + 1) {
            return FAIL(error, RP_INVALID, "cell %zu has too few corners for its type", cell);
        }
        if (!(type->form == FORM_POLYHEDRON ? are_faces : are_points)(grid, grid->corners + start,
                                                                      count)) {
            return FAIL(error, RP_INVALID, "cell %zu names a point or face that does not exist",
                        cell);
        }
        grid->dimension = type->dimension > grid->dimension ? type->dimension : grid->dimension;
    }
    return RP_OK;
}

static bool are_finite(const double *values, size_t count) {
    bool are = true;
    for (size_t i = 0; values && i < count; i++) {
        are &= isfinite(values[i]) != 0;
    }
    return are;
}

rp_status mesh_check(mesh *grid, rp_error *error) {
    const bool is_rectilinear = grid->kind == MESH_RECTILINEAR;
    for (int k = 0; k < SPACE && grid->kind != MESH_NONE; k++) {
        if (!is_rectilinear && grid->point_count > 0 && !grid->coordinates[0]) {
            return FAIL(error, RP_INVALID, "its points are missing");
        }
        if (!isfinite(grid->origin[k]) || !are_finite(grid->frame[k], SPACE) ||
            !are_finite(grid->coordinates[k],
                        is_rectilinear ? grid->lattice[k] : grid->point_count)) {
            return FAIL(error, RP_INVALID, "a coordinate of its mesh is NaN or infinite");
        }
    }
    if (grid->kind != MESH_UNSTRUCTURED) {
        return RP_OK;
    }
    if (grid->cell_count > 0 && !(grid->types && grid->ends && grid->corners)) {
        return FAIL(error, RP_INVALID, "the types or corners of its cells are missing");
    }
    return check_cells(grid, error);
}

void mesh_free(mesh *grid) {
    for (int k = 0; k < SPACE; k++) {
        free(grid->coordinates[k]);
    }
    free(grid->types);
    free(grid->ends);
    free(grid->corners);
    *grid = (mesh){0};
}

void mesh_point(const mesh *grid, size_t index, double point[SPACE]) {
    if (grid->kind != MESH_RECTILINEAR) {
        for (int k = 0; k < SPACE; k++) {
            point[k] = grid->coordinates[k] ? grid->coordinates[k][index] : 0;
        }
        return;
    }

    double local[SPACE];
    for (int k = 0; k < SPACE; index /= grid->lattice[k++]) {
        const size_t i = index % grid->lattice[k];
        local[k] = grid->coordinates[k] ? grid->coordinates[k][i] : (double)i;
    }
    for (int k = 0; k < SPACE; k++) {
        point[k] = grid->origin[k] + dot(grid->frame[k], local);
    }
}

bool mesh_cell_counts(const mesh *grid, size_t cell) {
    return grid->kind != MESH_UNSTRUCTURED ||
           cell_type_of(grid->types[cell])->dimension == grid->dimension;
}

rp_status mesh_take_points(mesh *grid, const double *tuples, size_t components, rp_error *error) {
    for (size_t k = 0; k < components; k++) {
        TRY(take_component(tuples + k, grid->point_count, components, &grid->coordinates[k],
                           error));
    }
    return RP_OK;
}

rp_status mesh_add_corners(mesh *grid, const double *corners, size_t count, double base,
                           rp_error *error) {
    for (size_t i = 0; i < count; i++) {
        TRY(grow_array(&grid->corners, grid->corner_count, sizeof(double), error));
        grid->corners[grid->corner_count++] = corners[i] - base;
    }
    return RP_OK;
}

rp_status mesh_end_cell(mesh *grid, double type, rp_error *error) {
    TRY(grow_array(&grid->types, grid->cell_count, sizeof(double), error));
    TRY(grow_array(&grid->ends, grid->cell_count, sizeof(double), error));
    grid->types[grid->cell_count] = type;
    grid->ends[grid->cell_count++] = (double)grid->corner_count;
    return RP_OK;
}

void mesh_place_image(mesh *grid, const double spacing[SPACE], const double first[SPACE]) {
    for (int k = 0; k < SPACE; k++) {
        for (int j = 0; j < SPACE; j++) {
            grid->frame[k][j] *= spacing[j];
            grid->origin[k] += first ? grid->frame[k][j] * first[j] : 0;
        }
    }
}
