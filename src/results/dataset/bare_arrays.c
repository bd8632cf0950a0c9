#include "results/dataset/bare_arrays.h"

#include "text/characters.h"

#include <stdint.h>
#include <stdlib.h>

static rp_status append(bare_arrays *all, const char *path, bare_array array, rp_error *error) {
    if (all->count == MOST_BARE_ARRAYS) {
        return FAIL(error, RP_INVALID, "it has more than %d arrays", MOST_BARE_ARRAYS);
    }

    TRY(grow_array(&all->arrays, all->count, sizeof array, error));
    TRY(copy_text(path, &array.path, error));
    all->arrays[all->count++] = array;
    return RP_OK;
}

rp_status add_faulty_array(bare_arrays *all, const char *path, const char *fault, rp_error *error) {
    return append(all, path, (bare_array){.fault = fault}, error);
}

rp_status add_bare_array(bare_arrays *all, const char *path, const array_shape *shape,
                         const void *handle, size_t number, rp_error *error) {
    bare_array array = {.handle = handle, .number = number};
    double size = 1;
    for (int d = 0; d < shape->rank; d++) {
        size *= shape->lengths[d];
        if (!is_count(shape->lengths[d]) || !is_count(size)) {
            return add_faulty_array(all, path, "it states an impossible shape", error);
        }
        if (shape->lengths[d] != 1) {
            array.places[array.rank] = d;
            array.shape[array.rank++] = (size_t)shape->lengths[d];
        }
    }

    array.size = 1;
    for (int i = 0; i < array.rank; i++) {
        const int d = shape->is_fortran ? i : array.rank - 1 - i;
        array.strides[d] = array.size;
        array.size *= array.shape[d];
    }

    return append(all, path, array, error);
}

void bare_arrays_free(bare_arrays *all) {
    for (size_t i = 0; i < all->count; i++) {
        free(all->arrays[i].path);
    }
    free(all->arrays);
}

rp_status within_array(const char *name, rp_status status, rp_error *error) {
    if (status == RP_INVALID && *name) {
        error_prepend(error, "the array '%.*s': ", SHOWN(name));
    }
    return status;
}

rp_status refuse_if_faulty(const bare_array *array, rp_error *error) {
    return array->fault
               ? within_array(array->path, FAIL(error, RP_INVALID, "%s", array->fault), error)
               : RP_OK;
}

rp_status load_bare_array(const bare_arrays *all, const bare_array *array, const array_part *step,
                          double **values, rp_error *error) {
    TRY(refuse_if_faulty(array, error));

    /* A vector's components, or several variables, may share an array. */
    const size_t most = (size_t)8 * MOST_CELLS_IN_RUN, size = loaded_size(array, step);
    const rp_status status =
        size <= most
            ? all->load(all->context, array, step, values, error)
            : FAIL(error, RP_INVALID, "it states %zu values; a run may have at most %d cells", size,
                   MOST_CELLS_IN_RUN);
    return within_array(array->path, status, error);
}

array_slab slab_of(const array_shape *shape, const array_part *part) {
    array_slab slab = {0};
    for (int d = 0; d < shape->rank; d++) {
        const bool is_cut = part && part->dimension == d;
        slab.start[d] = is_cut ? part->first : 0;
        slab.stride[d] = 1;
        const size_t length = is_count(shape->lengths[d]) ? (size_t)shape->lengths[d] : SIZE_MAX;
        slab.count[d] = is_cut ? part->count : length;
    }
    return slab;
}

bool slab_fits(const array_slab *slab, const array_shape *shape) {
    bool fits = is_count(slab_size(slab, shape->rank));
    for (int d = 0; d < shape->rank; d++) {
        fits &= slab->stride[d] > 0 &&
                (double)slab->start[d] + ((double)slab->count[d] - 1) * (double)slab->stride[d] <
                    shape->lengths[d];
    }
    return fits;
}

double slab_size(const array_slab *slab, int rank) {
    double size = 1;
    for (int d = 0; d < rank; d++) {
        size *= (double)slab->count[d];
    }
    return size;
}

double shape_size(const array_shape *shape) {
    const array_slab whole = slab_of(shape, NULL);
    return slab_size(&whole, shape->rank);
}
