/* Bare arrays that name no coordinates: when they are uniform cells on the problem's domain. */
#include "results/naming/arrays.h"

#include "base/arithmetic.h"
#include "text/characters.h"
#include "text/column_names.h"

static bool is_named_among(const bare_array *array, const char *names) {
    return (array->size > 1 || array->fault) &&
           text_among(name_reduce(leaf_of(array->path), false).text, names);
}

rp_status refuse_connectivity(const bare_arrays *all, rp_error *error) {
    for (size_t i = 0; i < all->count; i++) {
        if (is_named_among(&all->arrays[i], "connectivity conn connect topology")) {
            return FAIL(
                error, RP_INVALID,
                "'%.*s' shows a mesh, but not its kind of cell; describe it in an XDMF file, or "
                "give --columns x=NAME for an array with a position for each value",
                SHOWN(all->arrays[i].path));
        }
    }
    return RP_OK;
}

/* An index, which steps by one, is no position. */
static bool runs_one_way(const double *values, size_t count, size_t stride) {
    const number_trend trend = trend_of(values, count, stride);
    return trend.is_strict && !(values[0] == floor(values[0]) && trend.unit_steps + 1 == count);
}

static bool fits_a_dimension(const bare_array *field, size_t length) {
    bool fits = length == field->size;
    for (int d = 0; d < field->rank; d++) {
        fits |= length == field->shape[d] || length == field->shape[d] + 1;
    }
    return fits;
}

/* Along one of the field's dimensions, in any component of a vector. */
static rp_status may_be_position(const bare_arrays *all, const bare_array *array,
                                 const bare_array *field, bool *may, rp_error *error) {
    SCOPED(free_array) double *values = NULL;
    for (int d = 0; d < array->rank && array->size > 0 && !*may; d++) {
        if (!fits_a_dimension(field, array->shape[d]) ||
            array->size / (1 << 2 * SPACE) > field->size) {
            continue;
        }
        TRY(values ? RP_OK : load_bare_array(all, array, NULL, &values, error));
        const int other = d == array->rank - 1 ? 0 : array->rank - 1;
        const size_t components =
            other != d && array->shape[other] <= SPACE ? array->shape[other] : 1;
        for (size_t k = 0; k < components; k++) {
            *may |= runs_one_way(values + k * array->strides[other], array->shape[d],
                                 array->strides[d]);
        }
    }
    return RP_OK;
}

rp_status refuse_hidden_geometry(const column_map *map, const bare_arrays *all,
                                 const bare_array *field, rp_error *error) {
    for (const bare_array *array = all->arrays; array < all->arrays + all->count; array++) {
        if (array->meaning < QUANTITY_UNUSED || entry_of_array(map, array->path)) {
            continue;
        }
        bool may = is_named_among(
            array, "points nodes vertices centers centres centroids grid mesh xyz xy");
        TRY(may_be_position(all, array, field, &may, error));
        if (may) {
            return FAIL(
                error, RP_INVALID,
                "no array is named as x, and '%.*s' could be the position; give --columns x=%.*s, "
                "or -=%.*s for uniform cells on the domain",
                SHOWN(array->path), SHOWN(array->path), SHOWN(array->path));
        }
    }
    return RP_OK;
}

/* The range of the means of the field's slices across one dimension. */
static double variation_along(const bare_array *field, const double *values, int d) {
    const size_t stride = field->strides[d], period = stride * field->shape[d];
    double low = INFINITY, high = -INFINITY;
    for (size_t slice = 0; slice < field->shape[d]; slice++) {
        double sum = 0;
        for (size_t start = slice * stride; start < field->size; start += period) {
            for (size_t i = start; i < start + stride; i++) {
                sum += isfinite(values[i]) ? values[i] : 0;
            }
        }
        low = lesser(low, sum);
        high = greater(high, sum);
    }
    return (high - low) * (double)field->shape[d];
}

/* Some codes write [x, y, z], and others [z, y, x]. The field shows which, by varying along the
 * tube. */
static int find_tube(const bare_array *field, const double *values, int direction) {
    const int forward = direction < field->rank ? direction : field->rank - 1,
              backward = field->rank - 1 - forward;
    const double along_backward = variation_along(field, values, backward);
    return along_backward > 2 * variation_along(field, values, forward) ? backward : forward;
}

rp_status imply_grid(result_file *file, bare_arrays *all, const bare_array *field,
                     rp_error *error) {
    const double *axis = file->request->axis, *domain = file->request->domain;
    int direction = SPACE - 1;
    while (direction > 0 && axis[direction] != 1) {
        direction--;
    }
    if (axis[direction] != 1 || !(domain[0] < domain[1])) {
        return FAIL(error, RP_INVALID,
                    "the array '%.*s' has %d dimensions, and no coordinates; if it holds uniform "
                    "cells at one time, give %s",
                    SHOWN(field->path), field->rank,
                    axis[direction] != 1 ? "the tube's direction as --axis x, y or z"
                                         : "their extent along the tube as --domain A,B");
    }
    SCOPED(free_array) double *values = NULL;
    TRY(load_bare_array(all, field, NULL, &values, error));
    const int tube = find_tube(field, values, direction);

    array_grid *grid = &all->grid;
    *grid = (array_grid){field->rank};
    for (int d = 0; d < field->rank; d++) {
        grid->lengths[d] = field->shape[d];
        grid->directions[d] = (direction + d - tube + SPACE) % SPACE;
        grid->widths[grid->directions[d]] = (domain[1] - domain[0]) / (double)field->shape[tube];
    }
    grid->origin[direction] = domain[0];
    notes_add(&file->notes, NOTE_REMARK,
              "it has no coordinates, so dimension %d of its arrays is %zu uniform cells on the "
              "domain %g,%g",
              field->places[tube] + 1, field->shape[tube], domain[0], domain[1]);
    return RP_OK;
}
