/* XDMF's Topology and Geometry. */
#include "results/formats/xdmf/xdmf_file.h"

#include "base/array.h"
#include "text/characters.h"

#include <string.h>

/* The corners come first, in VTK's order. In a Mixed list, a cell of 0 nodes states their number.
 */
static const struct element {
    const char *name, *short_name;
    int code, type;
    size_t nodes;
} ELEMENTS[] = {
    {"Polyvertex", "", 1, CELL_POLY_VERTEX},
    {"Polyline", "", 2, CELL_POLY_LINE},
    {"Polygon", "", 3, CELL_POLYGON},
    {"Triangle", "", 4, CELL_TRIANGLE, 3},
    {"Quadrilateral", "", 5, CELL_QUAD, 4},
    {"Tetrahedron", "", 6, CELL_TETRAHEDRON, 4},
    {"Pyramid", "", 7, CELL_PYRAMID, 5},
    {"Wedge", "", 8, CELL_WEDGE, 6},
    {"Hexahedron", "", 9, CELL_HEXAHEDRON, 8},
    {"Polyhedron", "", 16, CELL_POLYHEDRON},
    {"Edge_3", "", 34, CELL_LINE, 3},
    {"Quadrilateral_9", "Quad_9", 35, CELL_QUAD, 9},
    {"Triangle_6", "Tri_6", 36, CELL_TRIANGLE, 6},
    {"Quadrilateral_8", "Quad_8", 37, CELL_QUAD, 8},
    {"Tetrahedron_10", "Tet_10", 38, CELL_TETRAHEDRON, 10},
    {"Pyramid_13", "", 39, CELL_PYRAMID, 13},
    {"Wedge_15", "", 40, CELL_WEDGE, 15},
    {"Wedge_18", "", 41, CELL_WEDGE, 18},
    {"Hexahedron_20", "Hex_20", 48, CELL_HEXAHEDRON, 20},
    {"Hexahedron_24", "Hex_24", 49, CELL_HEXAHEDRON, 24},
    {"Hexahedron_27", "Hex_27", 50, CELL_HEXAHEDRON, 27},
};

typedef struct {
    xdmf_file *file;
    const xml_element *topology, *geometry;
    mesh *grid;
} mesh_reader;

static const struct element *find_element(const char *name, double code) {
    for (const struct element *row = ELEMENTS; row < ELEMENTS + COUNT_OF(ELEMENTS); row++) {
        if (row->code == code ||
            (*name && (text_matches(name, row->name) || text_matches(name, row->short_name)))) {
            return row;
        }
    }
    return NULL;
}

/* The number of its faces, and then each one's size and corners. */
static double length_of_polyhedron(const double *values, size_t room) {
    double length = 1;
    for (size_t face = 0; room > 0 && (double)face < values[0] && length <= (double)room; face++) {
        length += length < (double)room && is_count(values[(size_t)length])
                      ? 1 + values[(size_t)length]
                      : 1;
    }
    return length;
}

static rp_status add_cells(mesh *grid, const number_list *list, const struct element *only,
                           size_t nodes, size_t base, rp_error *error) {
    const double *values = list->values;
    for (size_t at = 0, end = list->count; at < end;) {
        const struct element *element = only ? only : find_element("", values[at++]);
        const bool is_polyhedron = element && element->type == CELL_POLYHEDRON;
        double size = only ? (double)nodes : 0;
        if (is_polyhedron) {
            size = length_of_polyhedron(values + at, end - at);
        } else if (element && element->nodes) {
            size = (double)element->nodes;
        } else if (!only && at < end) {
            size = values[at++];
        }
        if (!element || !is_count(size) || size == 0 || size > (double)(end - at) ||
            (is_polyhedron && base)) {
            return FAIL(error, RP_INVALID,
                        "cell %zu of its Topology is cut off, or of a kind that is not read",
                        grid->cell_count);
        }
        TRY(mesh_add_corners(grid, values + at, (size_t)size, (double)base, error));
        TRY(mesh_end_cell(grid, element->type, error));
        at += (size_t)size;
    }
    return RP_OK;
}

static rp_status read_cells(const mesh_reader *reader, const char *type, rp_error *error) {
    const struct element *only = find_element(type, 0);
    if (!only && !text_matches(type, "Mixed")) {
        return FAIL(error, RP_INVALID,
                    "the Topology '%.*s' is not read; save it in ParaView as .vtu", SHOWN(type));
    }
    reader->grid->kind = MESH_UNSTRUCTURED;
    if (only && only->type == CELL_POLY_VERTEX && !reader->topology->child) {
        return RP_OK;
    }
    size_t nodes = only && only->type == CELL_POLY_LINE ? 2 : 1, base = 0;
    TRY(xml_count(reader->topology, "NodesPerElement", &nodes, error));
    TRY(xml_count(reader->topology, "BaseOffset", &base, error));
    SCOPED(numbers_free) number_list read = {0};
    TRY(xdmf_read_item(reader->file, reader->topology, 0, &read, error));
    return add_cells(reader->grid, &read, only, nodes, base, error);
}

/* Its Dimensions count the points, as z, y, x. */
static rp_status set_lattice(const mesh_reader *reader, mesh_kind kind, rp_error *error) {
    array_shape shape;
    double sizes[SPACE] = {1, 1, 1};
    TRY(xdmf_shape(reader->topology,
                   *xml_attribute(reader->topology, "Dimensions", "") ? "Dimensions"
                                                                      : "NumberOfElements",
                   &shape, error));
    for (int k = 0; k < SPACE && k < shape.rank; k++) {
        sizes[k] = shape.lengths[shape.rank - 1 - k];
    }
    return shape.rank > 0 && shape.rank <= SPACE
               ? mesh_set_lattice(reader->grid, kind, sizes, error)
               : FAIL(error, RP_INVALID, "its Topology needs 1 to 3 Dimensions");
}

/* The origin and the spacing are z, y, x too. */
static rp_status read_uniform(const mesh_reader *reader, rp_error *error) {
    double spacing[SPACE] = {1, 1, 1}, *const targets[] = {reader->grid->origin, spacing};
    for (size_t i = 0; i < COUNT_OF(targets); i++) {
        SCOPED(numbers_free) number_list read = {0};
        TRY(xdmf_read_item(reader->file, reader->geometry, i, &read, error));
        if (read.count > SPACE || read.count < (size_t)reader->grid->dimension) {
            return FAIL(error, RP_INVALID, "its origin or spacing does not fit its Topology");
        }
        for (size_t k = 0; k < read.count; k++) {
            targets[i][k] = read.values[read.count - 1 - k];
        }
    }
    mesh_place_image(reader->grid, spacing, NULL);
    return RP_OK;
}

/* XYZ and XY are tuples. X_Y_Z has an item for each coordinate, and so has VXVYVZ for each
 * direction. */
static rp_status read_points(const mesh_reader *reader, const char *type, rp_error *error) {
    mesh *grid = reader->grid;
    const size_t dimension = text_contains(type, "Z") ? SPACE : 1 + text_contains(type, "Y");
    const bool has_tuples = !strchr(type, '_') && grid->kind != MESH_RECTILINEAR;
    for (size_t k = 0; k < (has_tuples ? 1 : dimension); k++) {
        SCOPED(numbers_free) number_list read = {0};
        TRY(xdmf_read_item(reader->file, reader->geometry, k, &read, error));
        const size_t width = has_tuples ? dimension : 1;
        grid->point_count =
            grid->kind == MESH_UNSTRUCTURED && k == 0 ? read.count / width : grid->point_count;
        if (read.count !=
            width * (grid->kind == MESH_RECTILINEAR ? grid->lattice[k] : grid->point_count)) {
            return FAIL(error, RP_INVALID,
                        "its Geometry has %zu values, which do not fit its Topology", read.count);
        }
        TRY(has_tuples ? mesh_take_points(grid, read.values, dimension, error)
                       : take_component(read.values, read.count, 1, &grid->coordinates[k], error));
    }
    return RP_OK;
}

rp_status xdmf_read_mesh(xdmf_file *file, const xml_element *topology, const xml_element *geometry,
                         mesh *grid, rp_error *error) {
    if (!topology || !geometry) {
        return FAIL(error, RP_INVALID, "a Grid lacks its Topology or its Geometry");
    }
    const mesh_reader reader = {file, topology, geometry, grid};
    const char *type = xdmf_type(topology, "TopologyType", ""),
               *layout = xdmf_type(geometry, "GeometryType", "XYZ");
    const bool is_uniform = text_starts(layout, "ORIGIN"),
               is_rectilinear = is_uniform || text_starts(layout, "VX");
    if (!text_starts(layout, "X") && !(is_rectilinear && text_contains(type, "Mesh"))) {
        return FAIL(error, RP_INVALID, "the Geometry '%.*s' is not read with the Topology '%.*s'",
                    SHOWN(layout), SHOWN(type));
    }
    const mesh_kind lattice = is_rectilinear ? MESH_RECTILINEAR : MESH_CURVILINEAR;
    TRY(text_contains(type, "Mesh") ? set_lattice(&reader, lattice, error)
                                    : read_cells(&reader, type, error));
    TRY(is_uniform ? read_uniform(&reader, error) : read_points(&reader, layout, error));
    return claim_cells(file->tree.input->results,
                       (double)(grid->cell_count ? grid->cell_count : grid->point_count), error);
}
