/* The gas particles of SWIFT, Gadget and their relatives, which are those of type 0. */
#include "results/formats/decoding/hdf5_file.h"
#include "results/formats/readers.h"
#include "text/characters.h"

#include <math.h>

/* 0 unless the array has a row for each particle. */
static size_t count_components(const bare_array *array, size_t particles) {
    const bool fits = array->rank >= 1 && array->rank <= 2 && array->shape[0] == particles;
    const size_t components = array->rank == 2 ? array->shape[1] : 1;
    return fits && components <= SPACE ? components : 0;
}

static rp_status read_particles(result_input *input, const bare_arrays *all, dataset *data,
                                rp_error *error) {
    column_set *rows = &data->at[AT_POINTS];
    array_shape shape;
    if (!hdf5_shape(input, "PartType0/Coordinates", &shape) || shape.rank == 0) {
        return FAIL(error, RP_INVALID, "it has no PartType0/Coordinates");
    }
    TRY(claim_cells(input->results, shape.lengths[0], error));
    rows->count = (size_t)shape.lengths[0];

    for (size_t index = 0; index < all->count; index++) {
        const bare_array *array = &all->arrays[index];
        const size_t first = rows->width, components = count_components(array, rows->count);
        const bool is_data = classify_name(leaf_of(array->path)) <= NAME_OF_DATA;
        TRY(is_data ? refuse_if_faulty(array, error) : RP_OK);
        if (is_data && components == 0 && array->size > 1) {
            return FAIL(error, RP_INVALID,
                        "the array '%.*s' does not have a value for each of the %zu particles",
                        SHOWN(array->path), rows->count);
        }
        TRY(columns_add(rows, array->path, components, error));
        for (size_t i = first; i < rows->width; i++) {
            data_column *column = &rows->columns[i];
            const char *name = leaf_of(column->name);
            column->usual_name = text_among(name, "InternalEnergy InternalEnergies") ? "sie" : name;
        }
    }
    want_columns(input->results, data, AT_POINTS);

    for (size_t i = 0, first = 0; i < all->count; i++) {
        const size_t components = count_components(&all->arrays[i], rows->count);
        if (columns_are_wanted(rows, first, components)) {
            SCOPED(free_array) double *values = NULL;
            TRY(load_bare_array(all, &all->arrays[i], NULL, &values, error));
            TRY(columns_take_tuples(rows, first, components, values, error));
        }
        first += components;
    }
    return RP_OK;
}

rp_status gadget_read(result_input *input, rp_error *error) {
    dataset *data;
    double time = NAN, files = 1;
    TRY(input_add_block(input, &data, error));
    if (hdf5_attribute_numbers(input, "Header", "Time", &time, 1) && isfinite(time)) {
        facts_add_time(&data->facts, TIME_STATED, time);
    }
    hdf5_attribute_numbers(input, "Header", "NumFilesPerSnapshot", &files, 1);
    data->shares = is_count(files) ? (size_t)files : 0;

    SCOPED(bare_arrays_free) bare_arrays all = {0};
    TRY(hdf5_list(input, "PartType0", &all, error));
    return read_particles(input, &all, data, error);
}
