/* The gas particles of SWIFT, Gadget and their relatives, which are those of type 0. */
#include "results/formats/decoding/hdf5_listing.h"
#include "results/formats/readers.h"
#include "text/characters.h"

#include <math.h>
#include <stdlib.h>

static rp_status read_array(const bare_arrays *all, const bare_array *array, column_set *rows,
                            size_t first, rp_error *error) {
    const size_t components = array->rank > 1 ? array->shape[1] : 1;
    if (!columns_are_wanted(rows, first, components)) {
        return RP_OK;
    }
    double *values = NULL;
    rp_status status = load_bare_array(all, array, NULL, &values, error);
    status = status == RP_OK ? columns_take_tuples(rows, first, components, values, error) : status;
    free(values);
    return status;
}

/* 0 unless the array has a row for each particle. */
static size_t count_components(const bare_array *array, size_t particles) {
    const bool fits = array->rank >= 1 && array->rank <= 2 && array->shape[0] == particles;
    return !fits ? 0 : array->rank == 1 ? 1 : array->shape[1] <= SPACE ? array->shape[1] : 0;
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
        if (array->fault && classify_name(leaf_of(array->path)) <= NAME_OF_DATA) {
            return load_bare_array(all, array, NULL, NULL, error);
        }
        if (components == 0 && array->size > 1 &&
            classify_name(leaf_of(array->path)) <= NAME_OF_DATA) {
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
        TRY(components ? read_array(all, &all->arrays[i], rows, first, error) : RP_OK);
        first += components;
    }
    return RP_OK;
}

bool gadget_recognise(const result_input *input) {
    return hdf5_has(input, "PartType0");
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

    bare_arrays all;
    rp_status status = hdf5_list(input, "PartType0", &all, error);
    status = status == RP_OK ? read_particles(input, &all, data, error) : status;
    bare_arrays_free(&all);
    return status;
}
