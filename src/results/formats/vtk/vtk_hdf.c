/* VTKHDF: an image, or parts of an unstructured grid or of polygonal data, whose arrays follow each
 * other part by part and step by step. The group Steps says where each step starts in them. */
#include "results/formats/decoding/hdf5_listing.h"
#include "results/formats/readers.h"
#include "text/characters.h"

#include <math.h>
#include <stdlib.h>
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

typedef struct {
    char text[RP_MESSAGE_SIZE];
} hdf_path;

/* `group` ends in a slash, or is empty. */
static hdf_path path_of(const char *group, const char *name) {
    hdf_path path = {""};
    text_append(path.text, sizeof path.text, "VTKHDF/%s%s", group, name);
    return path;
}

/* Rows of `width` numbers. */
static rp_status read_rows(const hdf_reader *reader, hdf_path path, array_part rows, size_t width,
                           double **values, rp_error *error) {
    array_shape shape;
    if (hdf5_shape(reader->input, path.text, &shape) &&
        (shape.rank > 2 || (shape.rank == 2 ? shape.lengths[1] : 1) != (double)width)) {
        return FAIL(error, RP_INVALID, "the array '%.*s' has the wrong shape", SHOWN(path.text));
    }
    return hdf5_read(reader->input, path.text, &rows, values, error);
}

static rp_status read_counts(const hdf_reader *reader, hdf_path path, size_t row, size_t width,
                             size_t *counts, rp_error *error) {
    double *values = NULL;
    rp_status status = read_rows(reader, path, (array_part){0, row, 1}, width, &values, error);
    for (size_t i = 0; i < width && status == RP_OK; i++) {
        counts[i] = is_count(values[i]) ? (size_t)values[i] : 0;
        status = is_count(values[i])
                     ? RP_OK
                     : FAIL(error, RP_INVALID, "the array '%.*s' holds no count", SHOWN(path.text));
    }
    free(values);
    return status;
}

static rp_status read_array(hdf_reader *reader, const bare_array *array, location where,
                            dataset *data, rp_error *error) {
    static const char *const offsets[LOCATIONS] = {"Steps/CellDataOffsets/",
                                                   "Steps/PointDataOffsets/"};
    column_set *set = &data->at[where];
    const char *name = leaf_of(array->path);
    array_shape shape;
    if (!hdf5_shape(reader->input, array->path, &shape) || shape.rank == 0) {
        return classify_name(name) <= NAME_OF_DATA && array->fault
                   ? load_bare_array(reader->arrays, array, NULL, NULL, error)
                   : RP_OK;
    }
    array_part rows = {0,
                       reader->is_image     ? reader->step
                       : where == AT_POINTS ? reader->point
                                            : reader->cells[0],
                       reader->is_image ? 1 : set->count};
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
    double *values = NULL;
    const bool is_wanted = columns_are_wanted(set, first, (size_t)components);
    rp_status status =
        is_wanted ? hdf5_read_slab(reader->input, array->path, &slab, &values, error) : RP_OK;
    status = status == RP_OK && is_wanted
                 ? columns_take_tuples(set, first, (size_t)components, values, error)
                 : status;
    free(values);
    return status;
}

static rp_status finish_block(hdf_reader *reader, dataset *data, rp_error *error) {
    TRY(mesh_check(&data->grid, error));
    data->facts = reader->facts;
    for (location where = 0; where < LOCATIONS; where++) {
        data->at[where].count = where == AT_CELLS ? data->grid.cell_count : data->grid.point_count;
        for (size_t i = reader->arrays[where].count; i > 0 && data->at[where].count > 0; i--) {
            TRY(read_array(reader, &reader->arrays[where].arrays[i - 1], where, data, error));
        }
        reader->passed[where] += data->at[where].count;
    }
    return RP_OK;
}

static rp_status read_image(hdf_reader *reader, rp_error *error) {
    const result_input *input = reader->input;
    double extent[2 * SPACE] = {0, -1}, spacing[SPACE] = {1, 1, 1},
                      direction[SPACE * SPACE] = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    dataset *data;
    TRY(input_add_block(input, &data, error));
    hdf5_attribute_numbers(input, "VTKHDF", "WholeExtent", extent, (size_t)2 * SPACE);
    hdf5_attribute_numbers(input, "VTKHDF", "Origin", data->grid.origin, SPACE);
    hdf5_attribute_numbers(input, "VTKHDF", "Spacing", spacing, SPACE);
    hdf5_attribute_numbers(input, "VTKHDF", "Direction", direction, (size_t)SPACE * SPACE);
    const double sizes[] = {extent[1] - extent[0] + 1, extent[3] - extent[2] + 1,
                            extent[5] - extent[4] + 1};
    TRY(mesh_set_lattice(&data->grid, MESH_RECTILINEAR, sizes, error));
    TRY(claim_cells(input->results, (double)data->grid.cell_count, error));
    mesh_place_image(&data->grid, spacing, direction, (double[]){extent[0], extent[2], extent[4]});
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

static rp_status read_part(hdf_reader *reader, corner_list lists[POLYGONAL_LISTS], double **points,
                           rp_error *error) {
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
                  SPACE, points, error));
    TRY(mesh_take_points(grid, *points, SPACE, error));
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

    rp_status status = RP_OK;
    for (size_t part = 0; part < parts && status == RP_OK; part++) {
        corner_list lists[POLYGONAL_LISTS] = {{0}};
        double *points = NULL;
        status = read_part(reader, lists, &points, error);
        free(points);
        for (size_t i = 0; i < POLYGONAL_LISTS; i++) {
            free(lists[i].ends);
            free(lists[i].corners);
        }
    }
    return status;
}

static rp_status choose_step(hdf_reader *reader, rp_error *error) {
    static const char *const sources[] = {"Steps/Values", "FieldData/TimeValue", "FieldData/TIME",
                                          "FieldData/Time"};
    array_shape shape;
    for (size_t i = 0; i < sizeof sources / sizeof *sources; i++) {
        const hdf_path path = path_of("", sources[i]);
        if (!hdf5_shape(reader->input, path.text, &shape) || shape.rank != 1 ||
            !(shape.lengths[0] >= 1) || (i > 0 && shape.lengths[0] > 1)) {
            continue;
        }
        double *times = NULL, steps = shape.lengths[0];
        reader->has_steps = i == 0;
        hdf5_attribute_numbers(reader->input, "VTKHDF/Steps", "NSteps", &steps, 1);
        rp_status status = hdf5_read(reader->input, path.text, NULL, &times, error);
        status = status == RP_OK ? pick_snapshot(reader->input->results, times,
                                                 (size_t)fmax(1, fmin(steps, shape.lengths[0])),
                                                 &reader->step, error)
                                 : status;
        if (status == RP_OK && isfinite(times[reader->step])) {
            facts_add_time(&reader->facts, TIME_OF_STEP, times[reader->step]);
        }
        free(times);
        return status;
    }
    return RP_OK;
}

rp_status vtk_hdf_read(result_input *input, rp_error *error) {
    char type[1][HDF5_TEXT_SIZE] = {"UnstructuredGrid"};
    hdf5_attribute_texts(input, "VTKHDF", "Type", type, 1);
    hdf_reader reader = {input, .is_image = hdf5_has_attribute(input, "VTKHDF", "WholeExtent"),
                         .is_polygonal = strcmp(*type, "PolyData") == 0};
    if (!text_among(*type, "ImageData UnstructuredGrid PolyData")) {
        return FAIL(error, RP_INVALID,
                    "VTKHDF's type '%s' is not read; save it in ParaView as .vtu or .vtm", *type);
    }
    rp_status status = choose_step(&reader, error);
    for (location where = 0; where < LOCATIONS && status == RP_OK; where++) {
        status = hdf5_has(input, GROUPS[where])
                     ? hdf5_list(input, GROUPS[where], &reader.arrays[where], error)
                     : RP_OK;
    }
    status = status == RP_OK ? (reader.is_image ? read_image : read_parts)(&reader, error) : status;
    for (location where = 0; where < LOCATIONS; where++) {
        bare_arrays_free(&reader.arrays[where]);
    }
    return status;
}
