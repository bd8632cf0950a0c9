/* VTKHDF: an image, or parts of an unstructured grid or of polygonal data, whose arrays follow each
 * other part by part and step by step. The group Steps says where each step starts in them. */
#include "base/array.h"
#include "results/formats/decoding/hdf5_file.h"
#include "results/formats/readers.h"
#include "text/characters.h"

#include <math.h>
#include <string.h>

static const char *const GROUPS[LOCATIONS] = {"VTKHDF/CellData", "VTKHDF/PointData"};

typedef struct {
    result_input *input;
    bool has_steps, is_image, is_polygonal;
    size_t step;
    stated_facts facts;
    bare_arrays arrays[LOCATIONS];
    size_t passed[LOCATIONS]; /* of the step's values, by its earlier parts */

    /* Where the next part starts. */
    size_t part, point, cells[POLYGONAL_LISTS], corners[POLYGONAL_LISTS];
} hdf_reader;

/* `group` ends in a slash, or is empty. */
static file_path path_of(const char *group, const char *name) {
    file_path path = {""};
    text_append(path.text, sizeof path.text, "VTKHDF/%s%s", group, name);
    return path;
}

/* Rows of `width` numbers. */
static rp_status read_rows(const hdf_reader *reader, file_path path, array_part rows, size_t width,
                           double **values, rp_error *error) {
    array_shape shape;
    if (hdf5_shape(reader->input, path.text, &shape) &&
        (shape.rank > 2 || (shape.rank == 2 ? shape.lengths[1] : 1) != (double)width)) {
        return FAIL(error, RP_INVALID, "the array '%.*s' has the wrong shape", SHOWN(path.text));
    }
    return hdf5_read(reader->input, path.text, &rows, values, error);
}

static rp_status read_counts(const hdf_reader *reader, file_path path, size_t row, size_t width,
                             size_t *counts, rp_error *error) {
    SCOPED(free_array) double *values = NULL;
    TRY(read_rows(reader, path, (array_part){0, row, 1}, width, &values, error));
    for (size_t i = 0; i < width; i++) {
        if (!is_count(values[i])) {
            return FAIL(error, RP_INVALID, "the array '%.*s' holds no count", SHOWN(path.text));
        }
        counts[i] = (size_t)values[i];
    }
    return RP_OK;
}

static rp_status read_array(hdf_reader *reader, const bare_array *array, location where,
                            dataset *data, rp_error *error) {
    static const char *const offsets[LOCATIONS] = {"Steps/CellDataOffsets/",
                                                   "Steps/PointDataOffsets/"};
    column_set *set = &data->at[where];
    const char *name = leaf_of(array->path);
    array_shape shape;
    if (!hdf5_shape(reader->input, array->path, &shape) || shape.rank == 0) {
        return classify_name(name) <= NAME_OF_DATA ? refuse_if_faulty(array, error) : RP_OK;
    }
    const size_t start = where == AT_POINTS ? reader->point : reader->cells[0];
    array_part rows =
        reader->is_image ? (array_part){0, reader->step, 1} : (array_part){0, start, set->count};
    if (reader->has_steps && hdf5_has(reader->input, path_of(offsets[where], name).text)) {
        TRY(read_counts(reader, path_of(offsets[where], name), reader->step, 1, &rows.first,
                        error));
        rows.first += reader->passed[where];
    } else if (reader->is_polygonal && where == AT_CELLS) {
        rows.first += reader->cells[1] + reader->cells[2] + reader->cells[3];
    }
    const array_slab slab = slab_of(&shape, reader->is_image && !reader->has_steps ? NULL : &rows);
    const double components = slab_size(&slab, shape.rank) / (double)set->count;
    if (!is_count(components) || components < 1) {
        return classify_name(name) > NAME_OF_FLOW
                   ? RP_OK
                   : FAIL(error, RP_INVALID, "the array '%.*s' does not fit its mesh",
                          SHOWN(array->path));
    }

    const size_t first = set->width;
    TRY(columns_add(set, name, (size_t)components, error));
    want_columns(reader->input->results, data, where);
    if (!columns_are_wanted(set, first, (size_t)components)) {
        return RP_OK;
    }
    SCOPED(free_array) double *values = NULL;
    TRY(hdf5_read_slab(reader->input, array->path, &slab, &values, error));
    return columns_take_tuples(set, first, (size_t)components, values, error);
}

static rp_status finish_block(hdf_reader *reader, dataset *data, rp_error *error) {
    TRY(dataset_finish_mesh(data, error));
    data->facts = reader->facts;
    for (location where = 0; where < LOCATIONS; where++) {
        for (size_t i = reader->arrays[where].count; i > 0 && data->at[where].count > 0; i--) {
            TRY(read_array(reader, &reader->arrays[where].arrays[i - 1], where, data, error));
        }
        reader->passed[where] += data->at[where].count;
    }
    return RP_OK;
}

static rp_status read_image(hdf_reader *reader, rp_error *error) {
    const result_input *input = reader->input;
    double extent[2 * SPACE] = {0, -1}, spacing[SPACE] = {1, 1, 1};
    dataset *data;
    TRY(input_add_block(input, &data, error));
    hdf5_attribute_numbers(input, "VTKHDF", "WholeExtent", extent, (size_t)2 * SPACE);
    hdf5_attribute_numbers(input, "VTKHDF", "Origin", data->grid.origin, SPACE);
    hdf5_attribute_numbers(input, "VTKHDF", "Spacing", spacing, SPACE);
    const double sizes[] = {extent[1] - extent[0] + 1, extent[3] - extent[2] + 1,
                            extent[5] - extent[4] + 1};
    TRY(mesh_set_lattice(&data->grid, MESH_RECTILINEAR, sizes, error));
    TRY(claim_cells(input->results, (double)data->grid.cell_count, error));
    hdf5_attribute_numbers(input, "VTKHDF", "Direction", (double *)data->grid.frame,
                           (size_t)SPACE * SPACE);
    mesh_place_image(&data->grid, spacing, (double[]){extent[0], extent[2], extent[4]});
    return finish_block(reader, data, error);
}

/* Each part has one more offset than cells, of which the first is 0. */
static rp_status read_cells(const hdf_reader *reader, size_t which, corner_list *list,
                            rp_error *error) {
    static const char *const groups[POLYGONAL_LISTS] = {"Vertices/", "Lines/", "Polygons/",
                                                        "Strips/"};
    const char *group = reader->is_polygonal ? groups[which] : "";
    TRY(read_counts(reader, path_of(group, "NumberOfCells"), reader->part, 1, &list->count, error));
    TRY(read_counts(reader, path_of(group, "NumberOfConnectivityIds"), reader->part, 1,
                    &list->corner_count, error));
    TRY(claim_cells(reader->input->results, (double)list->count, error));
    if (list->count == 0) {
        list->corner_count = 0;
        return RP_OK;
    }
    TRY(read_rows(reader, path_of(group, "Offsets"),
                  (array_part){0, reader->cells[which] + reader->part + 1, list->count}, 1,
                  &list->ends, error));
    return read_rows(reader, path_of(group, "Connectivity"),
                     (array_part){0, reader->corners[which], list->corner_count}, 1, &list->corners,
                     error);
}

static rp_status read_part(hdf_reader *reader, rp_error *error) {
    SCOPED(corner_lists_free) corner_lists lists = {{0}};
    SCOPED(free_array) double *points = NULL;
    dataset *data;
    TRY(input_add_block(reader->input, &data, error));
    mesh *grid = &data->grid;
    grid->kind = MESH_UNSTRUCTURED;
    for (size_t i = 0; i < (reader->is_polygonal ? POLYGONAL_LISTS : 1); i++) {
        TRY(read_cells(reader, i, &lists[i], error));
    }
    TRY(read_counts(reader, path_of("", "NumberOfPoints"), reader->part, 1, &grid->point_count,
                    error));
    TRY(read_rows(reader, path_of("", "Points"), (array_part){0, reader->point, grid->point_count},
                  SPACE, &points, error));
    TRY(mesh_take_points(grid, points, SPACE, error));
    TRY(mesh_add_polygonal(grid, lists, error));
    TRY(reader->is_polygonal || grid->cell_count == 0
            ? RP_OK
            : read_rows(reader, path_of("", "Types"),
                        (array_part){0, reader->cells[0], grid->cell_count}, 1, &grid->types,
                        error));
    TRY(finish_block(reader, data, error));

    reader->part++;
    reader->point += grid->point_count;
    for (size_t i = 0; i < POLYGONAL_LISTS; i++) {
        reader->cells[i] += lists[i].count;
        reader->corners[i] += lists[i].corner_count;
    }
    return RP_OK;
}

static rp_status read_parts(hdf_reader *reader, rp_error *error) {
    array_shape counts, places;
    if (!hdf5_shape(reader->input, "VTKHDF/NumberOfPoints", &counts) || counts.rank == 0) {
        return FAIL(error, RP_INVALID, "its NumberOfPoints is missing or damaged");
    }
    if (hdf5_shape(reader->input, "VTKHDF/FaceConnectivity", &places) && places.lengths[0] > 0) {
        return FAIL(error, RP_INVALID, "its polyhedra are not read; save it in ParaView as .vtu");
    }
    size_t parts = (size_t)fmin(counts.lengths[0], MOST_BLOCKS + 1);
    if (reader->has_steps) {
        const size_t lists = reader->is_polygonal ? POLYGONAL_LISTS : 1;
        double steps = 1;
        hdf5_attribute_numbers(reader->input, "VTKHDF/Steps", "NSteps", &steps, 1);
        parts = (size_t)fmax(1, (double)parts / fmax(steps, 1));
        TRY(hdf5_has(reader->input, "VTKHDF/Steps/NumberOfParts")
                ? read_counts(reader, path_of("Steps/", "NumberOfParts"), reader->step, 1, &parts,
                              error)
                : RP_OK);
        TRY(read_counts(reader, path_of("Steps/", "PartOffsets"), reader->step, 1, &reader->part,
                        error));
        TRY(read_counts(reader, path_of("Steps/", "PointOffsets"), reader->step, 1, &reader->point,
                        error));
        TRY(read_counts(reader, path_of("Steps/", "CellOffsets"), reader->step, lists,
                        reader->cells, error));
        TRY(read_counts(reader, path_of("Steps/", "ConnectivityIdOffsets"), reader->step, lists,
                        reader->corners, error));
    }

    for (size_t part = 0; part < parts; part++) {
        TRY(read_part(reader, error));
    }
    return RP_OK;
}

static rp_status choose_step(hdf_reader *reader, rp_error *error) {
    static const char *const sources[] = {"Steps/Values", "FieldData/TimeValue", "FieldData/TIME",
                                          "FieldData/Time"};
    array_shape shape;
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        const file_path path = path_of("", sources[i]);
        if (!hdf5_shape(reader->input, path.text, &shape) || shape.rank != 1 ||
            !(shape.lengths[0] >= 1) || (i > 0 && shape.lengths[0] > 1)) {
            continue;
        }
        double steps = shape.lengths[0];
        reader->has_steps = i == 0;
        hdf5_attribute_numbers(reader->input, "VTKHDF/Steps", "NSteps", &steps, 1);
        SCOPED(numbers_free) number_list times = {0};
        TRY(hdf5_read(reader->input, path.text, NULL, &times.values, error));
        times.count = (size_t)fmax(1, fmin(steps, shape.lengths[0]));
        return pick_step(reader->input->results, &times, TIME_OF_STEP, &reader->facts,
                         &reader->step, error);
    }
    return RP_OK;
}

static void free_listings(hdf_reader *reader) {
    bare_arrays_free(&reader->arrays[AT_CELLS]);
    bare_arrays_free(&reader->arrays[AT_POINTS]);
}

rp_status vtk_hdf_read(result_input *input, rp_error *error) {
    char type[1][HDF5_TEXT_SIZE] = {"UnstructuredGrid"};
    hdf5_attribute_texts(input, "VTKHDF", "Type", type, 1);
    SCOPED(free_listings)
    hdf_reader reader = {input, .is_image = hdf5_has_attribute(input, "VTKHDF", "WholeExtent"),
                         .is_polygonal = strcmp(*type, "PolyData") == 0};
    if (!text_among(*type, "ImageData UnstructuredGrid PolyData")) {
        return FAIL(error, RP_INVALID,
                    "VTKHDF's type '%s' is not read; save it in ParaView as .vtu or .vtm", *type);
    }
    TRY(choose_step(&reader, error));
    for (location where = 0; where < LOCATIONS; where++) {
        if (hdf5_has(input, GROUPS[where])) {
            TRY(hdf5_list(input, GROUPS[where], &reader.arrays[where], error));
        }
    }
    return reader.is_image ? read_image(&reader, error) : read_parts(&reader, error);
}
