/* VTK's XML files. In .vti, .vtr, .vts, .vtu and .vtp, each piece is a block. The others list
 * files: the pieces of .pvt*, the blocks of .vtm, the times of .pvd. */
#include "results/formats/decoding/pieces.h"
#include "results/formats/readers.h"
#include "results/formats/vtk/xml_array.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <string.h>

typedef struct {
    const xml_tree *tree;
    const xml_element *whole, *piece;
    dataset *data;
} piece_reader;

/* The first from `array` on that belongs to the tree's time step, as do all that name none. */
static const xml_element *find_array(const xml_tree *tree, const xml_element *array) {
    while (array && *tree->step &&
           !text_among(tree->step, xml_attribute(array, "TimeStep", tree->step))) {
        array = xml_next(array);
    }
    return array;
}

static const xml_element *first_array(const xml_tree *tree, const xml_element *parent) {
    return find_array(tree, xml_child(parent, "DataArray"));
}

static const xml_element *array_named(const xml_tree *tree, const xml_element *parent,
                                      const char *name) {
    const xml_element *array = first_array(tree, parent);
    while (array && !text_matches(xml_attribute(array, "Name", ""), name)) {
        array = find_array(tree, xml_next(array));
    }
    return array;
}

static rp_status read_named(const xml_tree *tree, const xml_element *parent, const char *name,
                            size_t count, double **values, rp_error *error) {
    return xml_read_array(tree, array_named(tree, parent, name), name,
                          (tuple_target){count, 1, values}, error);
}

/* Reads where each item ends, and then the items. An end of -1 marks an item that is absent. */
static rp_status read_list(const xml_tree *tree, const xml_element *parent, const char *ends,
                           const char *items, corner_list *list, rp_error *error) {
    if (list->count == 0) {
        return RP_OK;
    }
    TRY(read_named(tree, parent, ends, list->count, &list->ends, error));
    for (size_t i = 0; i < list->count; i++) {
        const double end = list->ends[i] == -1 ? (double)list->corner_count : list->ends[i];
        if (!is_count(end) || end < list->corner_count) {
            return FAIL(error, RP_INVALID, "the array '%s' does not ascend", ends);
        }
        list->ends[i] = end;
        list->corner_count = (size_t)end;
    }
    return read_named(tree, parent, items, list->corner_count, &list->corners, error);
}

static size_t start_of(const corner_list *list, size_t index) {
    return index ? (size_t)list->ends[index - 1] : 0;
}

static rp_status append_length(mesh *grid, const corner_list *list, size_t index, rp_error *error) {
    return mesh_add_corners(grid, &list->ends[index], 1, (double)start_of(list, index), error);
}

static rp_status append_item(mesh *grid, const corner_list *list, size_t index, rp_error *error) {
    const size_t start = start_of(list, index);
    return mesh_add_corners(grid, list->corners + start, (size_t)list->ends[index] - start, 0,
                            error);
}

enum { CORNERS, CELL_FACES, FACE_CORNERS, LISTS };

/* Since VTK 9.4 a polyhedron lists the numbers of its faces, which have a list of their own. A face
 * has two cells at most. */
static rp_status append_numbered_faces(mesh *grid, const corner_list lists[LISTS], size_t cell,
                                       rp_error *error) {
    const corner_list *faces = &lists[FACE_CORNERS], *numbers = &lists[CELL_FACES];
    TRY(append_length(grid, numbers, cell, error));
    for (size_t i = start_of(numbers, cell); i < (size_t)numbers->ends[cell]; i++) {
        const size_t face = (size_t)numbers->corners[i];
        TRY(append_length(grid, faces, face, error));
        TRY(append_item(grid, faces, face, error));
        if (grid->corner_count > lists[CORNERS].corner_count +
                                     2 * (faces->corner_count + faces->count) + grid->cell_count) {
            return FAIL(error, RP_INVALID, "a face belongs to more than two polyhedra");
        }
    }
    return RP_OK;
}

static rp_status read_polyhedra(const piece_reader *reader, corner_list lists[LISTS],
                                rp_error *error) {
    mesh *grid = &reader->data->grid;
    const xml_element *cells = xml_child(reader->piece, "Cells");
    const bool has_numbers = array_named(reader->tree, cells, "polyhedron_to_faces");
    lists[CELL_FACES].count = grid->cell_count;
    TRY(read_list(reader->tree, cells, has_numbers ? "polyhedron_offsets" : "faceoffsets",
                  has_numbers ? "polyhedron_to_faces" : "faces", &lists[CELL_FACES], error));

    for (size_t i = 0; has_numbers && i < lists[CELL_FACES].corner_count; i++) {
        const double face = lists[CELL_FACES].corners[i];
        if (!is_count(face)) {
            return FAIL(error, RP_INVALID, "a polyhedron names a face that does not exist");
        }
        lists[FACE_CORNERS].count =
            face < lists[FACE_CORNERS].count ? lists[FACE_CORNERS].count : (size_t)face + 1;
    }
    TRY(read_list(reader->tree, cells, "face_offsets", "face_connectivity", &lists[FACE_CORNERS],
                  error));

    TRY(resize_array(&grid->ends, grid->cell_count, sizeof(double), error));
    for (size_t cell = 0; cell < grid->cell_count; cell++) {
        const bool has_faces = grid->types[cell] == CELL_POLYHEDRON;
        const corner_list *items = &lists[has_faces ? CELL_FACES : CORNERS];
        TRY(has_faces && has_numbers ? append_numbered_faces(grid, lists, cell, error)
                                     : append_item(grid, items, cell, error));
        grid->ends[cell] = (double)grid->corner_count;
    }
    return RP_OK;
}

static rp_status read_cells(const piece_reader *reader, rp_error *error) {
    mesh *grid = &reader->data->grid;
    const xml_element *cells = xml_child(reader->piece, "Cells");
    TRY(xml_count(reader->piece, "NumberOfCells", &grid->cell_count, error));
    TRY(claim_cells(reader->tree->input->results, (double)grid->cell_count, error));
    if (grid->cell_count == 0) {
        return RP_OK;
    }

    SCOPED(corner_lists_free) corner_lists lists = {[CORNERS].count = grid->cell_count};
    TRY(read_list(reader->tree, cells, "offsets", "connectivity", &lists[CORNERS], error));
    TRY(read_named(reader->tree, cells, "types", grid->cell_count, &grid->types, error));
    for (size_t cell = 0; cell < grid->cell_count; cell++) {
        if (grid->types[cell] == CELL_POLYHEDRON) {
            return read_polyhedra(reader, lists, error);
        }
    }

    mesh_take_cells(grid, &lists[CORNERS]);
    return RP_OK;
}

static rp_status read_polygonal(const piece_reader *reader, rp_error *error) {
    static const char *const counts[] = {"NumberOfVerts", "NumberOfLines", "NumberOfPolys",
                                         "NumberOfStrips"};
    SCOPED(corner_lists_free) corner_lists lists = {{0}};
    for (size_t i = 0; i < POLYGONAL_LISTS; i++) {
        TRY(xml_count(reader->piece, counts[i], &lists[i].count, error));
        TRY(claim_cells(reader->tree->input->results, (double)lists[i].count, error));
        TRY(read_list(reader->tree, xml_child(reader->piece, counts[i] + strlen("NumberOf")),
                      "offsets", "connectivity", &lists[i], error));
    }
    return mesh_add_polygonal(&reader->data->grid, lists, error);
}

static rp_status read_points(const piece_reader *reader, rp_error *error) {
    const xml_element *element = first_array(reader->tree, xml_child(reader->piece, "Points"));
    mesh *grid = &reader->data->grid;
    tuple_target points = {grid->point_count, SPACE, grid->coordinates};
    TRY(xml_count(element, "NumberOfComponents", &points.components, error));
    if (points.count > 0 && points.components > SPACE) {
        return FAIL(error, RP_INVALID, "the array 'Points': a point has %zu coordinates",
                    points.components);
    }
    return points.count > 0 ? xml_read_array(reader->tree, element, "Points", points, error)
                            : RP_OK;
}

static rp_status read_unstructured(const piece_reader *reader, bool is_polygonal, rp_error *error) {
    mesh *grid = &reader->data->grid;
    grid->kind = MESH_UNSTRUCTURED;
    TRY(xml_count(reader->piece, "NumberOfPoints", &grid->point_count, error));
    TRY(is_polygonal ? read_polygonal(reader, error) : read_cells(reader, error));
    TRY(claim_cells(reader->tree->input->results, grid->cell_count ? 0 : (double)grid->point_count,
                    error));
    return read_points(reader, error);
}

static rp_status place_image(const piece_reader *reader, const double *extent, rp_error *error) {
    mesh *grid = &reader->data->grid;
    double spacing[SPACE] = {1, 1, 1};
    TRY(xml_numbers(reader->whole, "Origin", SPACE, grid->origin, error));
    TRY(xml_numbers(reader->whole, "Spacing", SPACE, spacing, error));
    TRY(xml_numbers(reader->whole, "Direction", (size_t)SPACE * SPACE, (double *)grid->frame,
                    error));
    mesh_place_image(grid, spacing, (double[]){extent[0], extent[2], extent[4]});
    return RP_OK;
}

static rp_status read_lattice(const piece_reader *reader, const char *type, rp_error *error) {
    mesh *grid = &reader->data->grid;
    double extent[2 * SPACE] = {0, -1, 0, -1, 0, -1}, sizes[SPACE];
    TRY(xml_numbers(reader->piece, "Extent", (size_t)2 * SPACE, extent, error));
    for (size_t k = 0; k < SPACE; k++) {
        sizes[k] = extent[2 * k + 1] < extent[2 * k] ? 0 : extent[2 * k + 1] - extent[2 * k] + 1;
    }

    const bool is_curved = strcmp(type, "StructuredGrid") == 0;
    TRY(mesh_set_lattice(grid, is_curved ? MESH_CURVILINEAR : MESH_RECTILINEAR, sizes, error));
    TRY(claim_cells(reader->tree->input->results, (double)grid->cell_count, error));
    if (is_curved || strcmp(type, "ImageData") == 0) {
        return is_curved ? read_points(reader, error) : place_image(reader, extent, error);
    }

    const xml_element *array = first_array(reader->tree, xml_child(reader->piece, "Coordinates"));
    for (int k = 0; k < SPACE && grid->point_count > 0;
         k++, array = find_array(reader->tree, xml_next(array))) {
        TRY(xml_read_array(reader->tree, array, "Coordinates",
                           (tuple_target){grid->lattice[k], 1, &grid->coordinates[k]}, error));
    }
    return RP_OK;
}

static rp_status count_components(const xml_element *element, size_t *components, rp_error *error) {
    *components = 1;
    TRY(xml_count(element, "NumberOfComponents", components, error));
    *components = text_among(xml_attribute(element, "type", ""), "String Bit") ? 0 : *components;
    return RP_OK;
}

/* All the names come first, since they decide together which arrays are worth reading. */
static rp_status read_arrays(const piece_reader *reader, location where, rp_error *error) {
    dataset *data = reader->data;
    column_set *set = &data->at[where];
    const xml_element *arrays = first_array(
        reader->tree, xml_child(reader->piece, where == AT_CELLS ? "CellData" : "PointData"));
    size_t components = 0, first = 0;
    for (const xml_element *at = arrays; at && set->count > 0;
         at = find_array(reader->tree, xml_next(at))) {
        TRY(count_components(at, &components, error));
        TRY(columns_add(set, xml_attribute(at, "Name", ""), components, error));
    }
    want_columns(reader->tree->input->results, data, where);

    for (const xml_element *at = arrays; at && set->count > 0;
         at = find_array(reader->tree, xml_next(at)), first += components) {
        TRY(count_components(at, &components, error));
        if (columns_are_wanted(set, first, components)) {
            const tuple_target target = {set->count, components, .columns = set->columns + first};
            TRY(xml_read_array(reader->tree, at, target.columns->name, target, error));
        }
    }
    return RP_OK;
}

/* One file may hold several steps, whose times its dataset lists. */
static rp_status choose_step(xml_tree *tree, const xml_element *whole, stated_facts *facts,
                             rp_error *error) {
    SCOPED(numbers_free) number_list times = {0};
    for (const char *at = skip_blanks(xml_attribute(whole, "TimeValues", "")); *at;
         at = skip_blanks(at)) {
        double time;
        at = numeral_scan_plain(at, &time);
        TRY(at ? numbers_append(&times, time, error)
               : FAIL(error, RP_INVALID, "its TimeValues must be numbers"));
    }
    if (times.count > 0) {
        size_t picked = 0;
        TRY(pick_step(tree->input->results, &times, TIME_OF_STEP, facts, &picked, error));
        snprintf(tree->step, sizeof tree->step, "%zu", picked);
    }
    return RP_OK;
}

/* Takes in the time of an element's FieldData. */
static rp_status read_time(const xml_tree *tree, const xml_element *parent, stated_facts *facts,
                           rp_error *error) {
    for (const xml_element *at = xml_child(xml_child(parent, "FieldData"), "DataArray"); at;
         at = xml_next(at)) {
        const char *name = xml_attribute(at, "Name", "");
        if (evidence_of_array(name) != TIME_UNSTATED &&
            !text_matches(xml_attribute(at, "type", ""), "String")) {
            SCOPED(free_array) double *time = NULL;
            TRY(xml_read_array(tree, at, name, (tuple_target){1, 1, &time}, error));
            facts_add_time(facts, evidence_of_array(name), isfinite(*time) ? *time : NAN);
        }
    }
    return RP_OK;
}

static rp_status read_pieces(xml_tree *tree, const char *type, rp_error *error) {
    const bool is_polygonal = strcmp(type, "PolyData") == 0,
               is_unstructured = is_polygonal || strcmp(type, "UnstructuredGrid") == 0;
    if (!is_unstructured && !text_among(type, "ImageData RectilinearGrid StructuredGrid")) {
        return FAIL(error, RP_INVALID,
                    "VTK's type '%.*s' is not read; save it in ParaView as .vtu or .vtm",
                    SHOWN(type));
    }

    piece_reader reader = {tree, xml_child(tree->root, type)};
    stated_facts facts = {0};
    TRY(choose_step(tree, reader.whole, &facts, error));
    TRY(read_time(tree, tree->root, &facts, error));
    TRY(read_time(tree, reader.whole, &facts, error));
    for (reader.piece = xml_child(reader.whole, "Piece"); reader.piece;
         reader.piece = xml_next(reader.piece)) {
        TRY(input_add_block(tree->input, &reader.data, error));
        reader.data->facts = facts;
        TRY(read_time(tree, reader.piece, &reader.data->facts, error));
        TRY(is_unstructured ? read_unstructured(&reader, is_polygonal, error)
                            : read_lattice(&reader, type, error));
        TRY(dataset_finish_mesh(reader.data, error));
        TRY(read_arrays(&reader, AT_CELLS, error));
        TRY(read_arrays(&reader, AT_POINTS, error));
    }
    return RP_OK;
}

static rp_status read_file_list(result_input *input, const xml_tree *tree, rp_error *error) {
    stated_facts own = {0};
    TRY(read_time(tree, tree->root, &own, error));

    SCOPED(timed_list_free) timed_list names = {0};
    for (const xml_element *at = tree->root; at; at = at->following) {
        const char *name = xml_attribute(at, "Source", xml_attribute(at, "file", ""));
        double time = NAN;
        if (*name && text_among(at->words, "Piece DataSet")) {
            TRY(*xml_attribute(at, "timestep", "") ? xml_numbers(at, "timestep", 1, &time, error)
                                                   : RP_OK);
            TRY(timed_list_add(&names, name, time, error));
        }
    }

    const size_t first = input->results->count;
    TRY(read_listed_files(input, &names, error));
    for (size_t i = first; i < input->results->count && own.evidence != TIME_UNSTATED; i++) {
        facts_add_time(&input->results->blocks[i].facts, TIME_IN_PROSE, own.time);
    }
    return RP_OK;
}

rp_status vtk_xml_read(result_input *input, rp_error *error) {
    static const char list_types[] =
        "PImageData PRectilinearGrid PStructuredGrid PUnstructuredGrid PPolyData Collection "
        "vtkMultiBlockDataSet vtkMultiPieceDataSet vtkPartitionedDataSet "
        "vtkPartitionedDataSetCollection vtkNonOverlappingAMR";
    SCOPED(xml_free) xml_tree tree = {0};
    TRY(xml_read(input, &tree, error));
    const char *type = xml_attribute(tree.root, "type", "");
    return text_among(type, list_types) ? read_file_list(input, &tree, error)
                                        : read_pieces(&tree, type, error);
}
