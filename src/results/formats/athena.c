/* Athena++'s .athdf. Each dataset is [variable, block, k, j, i], and the faces are [block, i]. */
#include "base/array.h"
#include "results/formats/decoding/hdf5_file.h"
#include "results/formats/readers.h"
#include "text/characters.h"

#include <math.h>

enum { RANK = 5, MOST_DATASETS = 64 };

typedef struct {
    result_input *input;
    dataset *blocks; /* its own among the results', once all are added */
    size_t block_count;
    array_shape shape;
    size_t dataset_count, variable_count;
    double counts[MOST_DATASETS];
    char datasets[MOST_DATASETS][HDF5_TEXT_SIZE], variables[MOST_HDF5_TEXTS][HDF5_TEXT_SIZE];
} athena_reader;

static rp_status read_names(athena_reader *reader, rp_error *error) {
    const result_input *input = reader->input;
    char system[1][HDF5_TEXT_SIZE];
    if (hdf5_attribute_texts(input, "/", "Coordinates", system, 1) &&
        !text_matches(text_trim(*system), "cartesian")) {
        return FAIL(error, RP_INVALID, "its Coordinates are %s; a shock tube needs Cartesian ones",
                    *system);
    }

    reader->dataset_count =
        hdf5_attribute_texts(input, "/", "DatasetNames", reader->datasets, MOST_DATASETS);
    reader->variable_count =
        hdf5_attribute_texts(input, "/", "VariableNames", reader->variables, MOST_HDF5_TEXTS);
    bool is_sound = reader->dataset_count > 0 &&
                    hdf5_attribute_numbers(input, "/", "NumVariables", reader->counts,
                                           MOST_DATASETS) == reader->dataset_count;
    double total = 0;
    for (size_t i = 0; i < reader->dataset_count && is_sound; i++) {
        array_shape shape;
        is_sound = hdf5_shape(input, reader->datasets[i], &shape) && shape.rank == RANK &&
                   shape.lengths[0] == reader->counts[i];
        for (int d = 1; d < RANK && is_sound; d++) {
            is_sound =
                shape.lengths[d] > 0 && (i == 0 || shape.lengths[d] == reader->shape.lengths[d]);
        }
        reader->shape = is_sound ? shape : reader->shape;
        total += reader->counts[i];
    }
    return is_sound && total == reader->variable_count
               ? RP_OK
               : FAIL(error, RP_INVALID,
                      "its DatasetNames, NumVariables and VariableNames do not fit its datasets, "
                      "or those lie in another file");
}

/* A direction of one cell is not one of the mesh's, and lies at that cell's centre. */
static rp_status add_blocks(athena_reader *reader, rp_error *error) {
    const double *lengths = reader->shape.lengths;
    double sizes[SPACE], time = NAN;
    TRY(claim_cells(reader->input->results, lengths[1] * lengths[2] * lengths[3] * lengths[4],
                    error));
    for (int k = 0; k < SPACE; k++) {
        sizes[k] = lengths[RANK - 1 - k] > 1 ? lengths[RANK - 1 - k] + 1 : 1;
    }

    hdf5_attribute_numbers(reader->input, "/", "Time", &time, 1);
    reader->block_count = (size_t)lengths[1];
    for (size_t block = 0; block < reader->block_count; block++) {
        dataset *data;
        TRY(input_add_block(reader->input, &data, error));
        TRY(mesh_set_lattice(&data->grid, MESH_RECTILINEAR, sizes, error));
        if (isfinite(time)) {
            facts_add_time(&data->facts, TIME_STATED, time);
        }
        data->facts.is_athena = true;
        data->at[AT_CELLS].count = data->grid.cell_count;
        for (size_t i = 0; i < reader->variable_count; i++) {
            TRY(columns_add(&data->at[AT_CELLS], text_trim(reader->variables[i]), 1, error));
        }
        want_columns(reader->input->results, data, AT_CELLS);
        reader->blocks = data - block;
    }
    return RP_OK;
}

static rp_status read_faces(athena_reader *reader, int k, rp_error *error) {
    const char name[] = {'x', (char)('1' + k), 'f', '\0'};
    const size_t count = (size_t)reader->shape.lengths[RANK - 1 - k] + 1;
    array_shape shape;
    if (!hdf5_shape(reader->input, name, &shape) || shape.rank != 2 ||
        shape.lengths[0] != reader->block_count || shape.lengths[1] != count) {
        return FAIL(error, RP_INVALID,
                    "the array '%s' does not have %zu faces for each of %zu blocks", name, count,
                    reader->block_count);
    }

    SCOPED(free_array) double *values = NULL;
    TRY(hdf5_read(reader->input, name, NULL, &values, error));
    for (size_t block = 0; block < reader->block_count; block++) {
        mesh *grid = &reader->blocks[block].grid;
        double *faces = values + block * count;
        faces[0] = count == 2 ? faces[0] / 2 + faces[1] / 2 : faces[0];
        TRY(take_component(faces, grid->lattice[k], 1, &grid->coordinates[k], error));
        TRY(mesh_check(grid, error));
    }
    return RP_OK;
}

/* With ghost_zones, every block has as many more cells at each end as the first has outside the
 * grid. */
static size_t count_ghost_zones(const athena_reader *reader, int k) {
    static const char *const names[] = {"RootGridX1", "RootGridX2", "RootGridX3"};
    double root[3] = {-INFINITY};
    hdf5_attribute_numbers(reader->input, "/", names[k], root, COUNT_OF(root));

    size_t zones = 0;
    for (size_t block = 0; block < reader->block_count; block++) {
        const mesh *grid = &reader->blocks[block].grid;
        while (zones + 1 < grid->lattice[k] &&
               grid->coordinates[k][zones] / 2 + grid->coordinates[k][zones + 1] / 2 < root[0]) {
            zones++;
        }
    }
    return zones;
}

static rp_status mark_ghost_zones(const athena_reader *reader, rp_error *error) {
    for (size_t k = 0, stride = 1; k < SPACE;
         stride *= (size_t)reader->shape.lengths[RANK - 1 - k++]) {
        const size_t zones = count_ghost_zones(reader, (int)k),
                     length = (size_t)reader->shape.lengths[RANK - 1 - k];
        for (size_t block = 0; block < reader->block_count && zones > 0; block++) {
            column_set *cells = &reader->blocks[block].at[AT_CELLS];
            TRY(columns_allow_ghosts(cells, error));
            for (size_t i = 0; i < cells->count; i++) {
                cells->ghosts[i] |=
                    i / stride % length < zones || i / stride % length + zones >= length;
            }
        }
    }
    return RP_OK;
}

static rp_status read_variables(athena_reader *reader, rp_error *error) {
    const size_t cells = reader->blocks->grid.cell_count;
    SCOPED(free_array) double *values = NULL;
    for (size_t set = 0, column = 0; set < reader->dataset_count; set++) {
        for (size_t index = 0; index < (size_t)reader->counts[set]; index++, column++) {
            const bool is_wanted = reader->blocks->at[AT_CELLS].columns[column].is_wanted;
            TRY(is_wanted ? hdf5_read(reader->input, reader->datasets[set],
                                      &(array_part){0, index, 1}, &values, error)
                          : RP_OK);
            for (size_t block = 0; block < reader->block_count && is_wanted; block++) {
                TRY(take_component(values + block * cells, cells, 1,
                                   &reader->blocks[block].at[AT_CELLS].columns[column].values,
                                   error));
            }
        }
    }
    return RP_OK;
}

bool athena_recognise(const result_input *input) {
    return hdf5_has_attribute(input, "/", "DatasetNames") &&
           hdf5_has_attribute(input, "/", "VariableNames");
}

rp_status athena_read(result_input *input, rp_error *error) {
    athena_reader reader = {input};
    TRY(read_names(&reader, error));
    TRY(add_blocks(&reader, error));
    for (int k = 0; k < SPACE; k++) {
        TRY(read_faces(&reader, k, error));
    }
    TRY(mark_ghost_zones(&reader, error));
    return read_variables(&reader, error);
}
