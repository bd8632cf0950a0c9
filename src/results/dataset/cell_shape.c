/* The sizes and centroids of cells. A cell is cut into simplices that share an apex. */
#include "base/arithmetic.h"
#include "results/dataset/mesh.h"

#include <string.h>

enum { LATTICE_CORNERS = 8, MOST_FACE_CORNERS = 6 };

typedef struct {
    const mesh *grid;
    const cell_type *type;
    const double *corners;
    size_t count;
    double own[LATTICE_CORNERS];
} cell_view;

/* Sums over simplices, with positions taken from the apex. */
typedef struct {
    double apex[SPACE], moment[SPACE];
    double size, unsigned_size;
} simplex_sums;

/* The lowest corner's place in each direction. Counts fit 32 bits, which divide faster. */
static void lattice_place(const mesh *grid, size_t cell, size_t place[SPACE]) {
    uint32_t rest = (uint32_t)cell;
    for (int k = 0; k + 1 < SPACE; k++) {
        const uint32_t cells = (uint32_t)(grid->lattice[k] > 1 ? grid->lattice[k] - 1 : 1);
        place[k] = rest % cells;
        rest /= cells;
    }
    place[SPACE - 1] = rest;
}

static void view_lattice_cell(const mesh *grid, size_t cell, cell_view *view) {
    static const double types[] = {1, 3, 8, 11}; /* vertex, line, pixel, voxel */
    size_t place[SPACE], stride = 1;
    lattice_place(grid, cell, place);

    *view = (cell_view){grid, cell_type_of(types[grid->dimension]), view->own, 1};
    for (int k = 0; k < SPACE; stride *= grid->lattice[k++]) {
        for (size_t i = 0; i < view->count && grid->lattice[k] > 1; i++) {
            view->own[i] += (double)(place[k] * stride);
            view->own[view->count + i] = view->own[i] + (double)stride;
        }
        view->count *= grid->lattice[k] > 1 ? 2 : 1;
    }
}

static void view_cell(const mesh *grid, size_t cell, cell_view *view) {
    if (grid->kind == MESH_UNSTRUCTURED) {
        const size_t start = cell ? (size_t)grid->ends[cell - 1] : 0;
        const cell_type *type = cell_type_of(grid->types[cell]);
        *view = (cell_view){grid, type, grid->corners + start,
                            type->corners ? type->corners : (size_t)grid->ends[cell] - start};
    } else {
        view_lattice_cell(grid, cell, view);
    }

    if (view->type->form == FORM_PIXEL) {
        const double *in = view->corners, around[] = {in[0], in[1], in[3], in[2]};
        view->corners = memcpy(view->own, around, sizeof around);
    }
}

/* Steps through the corners, past the counts in a polyhedron's list. Start with zeros. */
typedef struct {
    size_t at, left_in_face;
} corner_walk;

static bool next_index(const cell_view *view, corner_walk *walk, size_t *index) {
    if (view->type->form == FORM_POLYHEDRON && walk->left_in_face-- == 0 &&
        walk->at < view->count) {
        walk->at += walk->at == 0;
        walk->left_in_face = (size_t)view->corners[walk->at++] - 1;
    }
    if (walk->at >= view->count) {
        return false;
    }
    *index = (size_t)view->corners[walk->at++];
    return true;
}

static bool next_corner(const cell_view *view, corner_walk *walk, double point[SPACE]) {
    size_t index;
    if (!next_index(view, walk, &index)) {
        return false;
    }
    mesh_point(view->grid, index, point);
    return true;
}

static void from_apex(const cell_view *view, const simplex_sums *sums, double index,
                      double offset[SPACE]) {
    mesh_point(view->grid, (size_t)index, offset);
    for (int k = 0; k < SPACE; k++) {
        offset[k] -= sums->apex[k];
    }
}

static void cross(const double a[SPACE], const double b[SPACE], double product[SPACE]) {
    for (int k = 0; k < SPACE; k++) {
        product[k] =
            a[(k + 1) % SPACE] * b[(k + 2) % SPACE] - a[(k + 2) % SPACE] * b[(k + 1) % SPACE];
    }
}

static void add_segments(const cell_view *view, simplex_sums *sums) {
    for (size_t i = 1; i < view->count; i++) {
        double a[SPACE], b[SPACE];
        from_apex(view, sums, view->corners[i - 1], a);
        from_apex(view, sums, view->corners[i], b);
        const double length = sqrt(square(b[0] - a[0]) + square(b[1] - a[1]) + square(b[2] - a[2]));

        sums->size += length;
        sums->unsigned_size += sqrt(dot(a, a)) + sqrt(dot(b, b));
        for (int k = 0; k < SPACE; k++) {
            sums->moment[k] += length * (a[k] + b[k]) / 2;
        }
    }
}

/* A triangle's area has the sign of its normal along the polygon's, so that it may be concave. */
static void add_polygon(const cell_view *view, const double *corners, size_t count,
                        simplex_sums *sums) {
    double normal[SPACE] = {0}, moments[SPACE][SPACE] = {{0}}, a[SPACE], b[SPACE], part[SPACE];
    from_apex(view, sums, corners[count - 1], a);
    for (size_t i = 0; i < count; i++, memcpy(a, b, sizeof a)) {
        from_apex(view, sums, corners[i], b);
        cross(a, b, part);
        sums->unsigned_size += sqrt(dot(part, part)) / 2;
        for (int k = 0; k < SPACE * SPACE; k++) {
            moments[k / SPACE][k % SPACE] += (a[k / SPACE] + b[k / SPACE]) / 3 * part[k % SPACE];
        }
        for (int k = 0; k < SPACE; k++) {
            normal[k] += part[k];
        }
    }

    const double twice_area = sqrt(dot(normal, normal));
    sums->size += twice_area / 2;
    for (int k = 0; k < SPACE && twice_area > 0; k++) {
        sums->moment[k] += dot(moments[k], normal) / twice_area / 2;
    }
}

/* The face is cut at its middle, so that two cells cut a warped one alike. Files do not all turn
 * their faces outward. */
static void add_pyramid(const cell_view *view, const double *corners, size_t count,
                        simplex_sums *sums) {
    double middle[SPACE] = {0}, moment[SPACE] = {0}, size = 0, a[SPACE] = {0}, b[SPACE],
           part[SPACE];
    for (size_t i = 0; i < count; i++) {
        from_apex(view, sums, corners[i], a);
        for (int k = 0; k < SPACE; k++) {
            middle[k] += a[k];
        }
    }
    for (int k = 0; k < SPACE; k++) {
        middle[k] /= count;
    }

    for (size_t i = 0; i < count; i++, memcpy(a, b, sizeof a)) {
        from_apex(view, sums, corners[i], b);
        cross(a, b, part);
        const double volume = dot(part, middle) / 6;
        size += volume;
        for (int k = 0; k < SPACE; k++) {
            moment[k] += volume * (a[k] + b[k] + middle[k]) / 4;
        }
    }

    sums->size += fabs(size);
    sums->unsigned_size += fabs(size);
    for (int k = 0; k < SPACE; k++) {
        sums->moment[k] += size < 0 ? -moment[k] : moment[k];
    }
}

static void add_solid(const cell_view *view, simplex_sums *sums) {
    double corners[MOST_FACE_CORNERS];
    size_t count = 0;
    for (const char *letter = view->type->faces; *letter; letter++) {
        if (*letter == ' ') {
            add_pyramid(view, corners, count, sums);
            count = 0;
        } else {
            corners[count++] = view->corners[*letter - 'a'];
        }
    }
}

static simplex_sums sums_around(const cell_view *view, const double apex[SPACE]) {
    simplex_sums sums = {{apex[0], apex[1], apex[2]}};
    const cell_form form = view->type->form;
    if (form == FORM_LINE) {
        add_segments(view, &sums);
    } else if (form == FORM_POLYGON || form == FORM_PIXEL) {
        add_polygon(view, view->corners, view->count, &sums);
    } else if (form == FORM_SOLID) {
        add_solid(view, &sums);
    }

    for (size_t i = 2; form == FORM_STRIP && i < view->count; i++) {
        add_polygon(view, view->corners + i - 2, 3, &sums);
    }
    for (size_t at = 1; form == FORM_POLYHEDRON && at < view->count;
         at += 1 + (size_t)view->corners[at]) {
        add_pyramid(view, view->corners + at + 1, (size_t)view->corners[at], &sums);
    }
    return sums;
}

static cell_shape brick_shape(const mesh *grid, size_t cell, const double axis[SPACE]) {
    size_t place[SPACE];
    lattice_place(grid, cell, place);

    double middle[SPACE], reach = 0;
    cell_shape shape = {.size = 1};
    for (int k = 0; k < SPACE; k++) {
        const size_t next = place[k] + (grid->lattice[k] > 1);
        const double *along = grid->coordinates[k];
        const double low = along ? along[place[k]] : (double)place[k],
                     high = along ? along[next] : (double)next;
        const double edge[] = {grid->frame[0][k], grid->frame[1][k], grid->frame[2][k]};

        middle[k] = low / 2 + high / 2;
        reach += fabs((high - low) * dot(edge, axis)) / 2;
        shape.size *= grid->lattice[k] > 1 ? fabs(high - low) * sqrt(dot(edge, edge)) : 1;
    }

    for (int k = 0; k < SPACE; k++) {
        shape.centroid[k] = grid->origin[k] + dot(grid->frame[k], middle);
    }
    shape.low = dot(shape.centroid, axis) - reach;
    shape.high = dot(shape.centroid, axis) + reach;
    return shape;
}

cell_shape mesh_cell_shape(const mesh *grid, size_t cell, const double axis[SPACE]) {
    if (grid->kind == MESH_RECTILINEAR) {
        return brick_shape(grid, cell, axis);
    }

    cell_view view;
    view_cell(grid, cell, &view);
    cell_shape shape = {.low = INFINITY, .high = -INFINITY};
    double point[SPACE], mean[SPACE] = {0}, count = 0;
    for (corner_walk walk = {0}; next_corner(&view, &walk, point);) {
        shape.low = lesser(shape.low, dot(point, axis));
        shape.high = greater(shape.high, dot(point, axis));
        for (int k = 0; k < SPACE; k++) {
            mean[k] += point[k];
        }
        count++;
    }
    for (int k = 0; k < SPACE; k++) {
        mean[k] /= count;
    }

    const simplex_sums sums = sums_around(&view, mean);
    shape.size = sums.size;
    for (int k = 0; k < SPACE; k++) {
        shape.centroid[k] = mean[k] + (sums.size > 0 ? sums.moment[k] / sums.size : 0);
    }
    return shape;
}

box mesh_cell_box(const mesh *grid, size_t cell) {
    cell_view view;
    view_cell(grid, cell, &view);
    box bounds = empty_box();
    double point[SPACE];
    for (corner_walk walk = {0}; next_corner(&view, &walk, point);) {
        box_include(&bounds, point);
    }
    return bounds;
}

void mesh_mark_points(const mesh *grid, size_t cell, double mark, double *marks) {
    cell_view view;
    view_cell(grid, cell, &view);
    if (grid->kind == MESH_UNSTRUCTURED && view.type->form != FORM_PIXEL) {
        view.count = (size_t)(grid->corners + (size_t)grid->ends[cell] - view.corners);
    }
    size_t index;
    for (corner_walk walk = {0}; next_index(&view, &walk, &index);) {
        marks[index] = mark;
    }
}

/* Seen from outside, the simplices cover more than the cell. */
bool mesh_cell_holds(const mesh *grid, size_t cell, const double point[SPACE]) {
    const double slack = 1e-6, any_axis[SPACE] = {1};
    cell_view view;
    view_cell(grid, cell, &view);
    return sums_around(&view, point).unsigned_size <=
           (1 + slack) * mesh_cell_shape(grid, cell, any_axis).size;
}

bool mesh_cell_extent(const mesh *grid, size_t cell, const double axis[SPACE], double extent[2]) {
    cell_view view;
    view_cell(grid, cell, &view);
    extent[0] = INFINITY;
    extent[1] = -INFINITY;
    double point[SPACE];
    for (corner_walk walk = {0}; next_corner(&view, &walk, point);) {
        extent[0] = lesser(extent[0], dot(point, axis));
        extent[1] = greater(extent[1], dot(point, axis));
    }
    return view.type->dimension == grid->dimension && view.type->form != FORM_STRIP;
}
