#include "verify/profile.h"

#include "base/allocation.h"

#include <stdlib.h>
#include <string.h>

/* Levels of an adaptive mesh differ by a factor of 2 or more. */
#define NEXT_LEVEL 1.4

rp_status profile_allocate(profile *cells, size_t count, const bool has[RP_FIELD_COUNT],
                           rp_error *error) {
    *cells = (profile){count};
    TRY(allocate_array(&cells->x, count, sizeof(double), error));
    TRY(allocate_array(&cells->faces, count + 1, sizeof(double), error));
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        TRY(has[field] ? allocate_array(&cells->values[field], count, sizeof(double), error)
                       : RP_OK);
    }
    return RP_OK;
}

void profile_free(profile *cells) {
    free(cells->x);
    free(cells->faces);
    free(cells->widths);
    free(cells->across.first);
    free(cells->across.shares);
    free(cells->across.sides);
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        free(cells->values[field]);
        free(cells->across.values[field]);
    }
    *cells = (profile){0};
}

rp_status profile_from_store(profile *cells, const cell_store *store, rp_gas gas, rp_error *error) {
    TRY(profile_allocate(cells, store->grid.cells, (bool[]){true, true, true}, error));

    cells->faces[0] = grid_position(&store->grid, 0);
    for (size_t i = 0; i < cells->count; i++) {
        const rp_state mean = to_state(store_get(store, store->now, store->first + i, 0), gas);
        cells->x[i] = grid_position(&store->grid, i + 0.5);
        cells->faces[i + 1] = grid_position(&store->grid, i + 1);
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            cells->values[field][i] = state_field(mean, field);
        }
    }
    return RP_OK;
}

/* Midway between the points. An end cell is as wide as the distance to its one neighbour. */
static void place_midway_faces(profile *cells) {
    const double *x = cells->x;
    const size_t last = cells->count - 1;
    cells->faces[0] = x[0] - (x[1] - x[0]) / 2;
    for (size_t i = 1; i <= last; i++) {
        cells->faces[i] = x[i - 1] / 2 + x[i] / 2;
    }
    cells->faces[last + 1] = x[last] + (x[last] - x[last - 1]) / 2;
}

/* Where a mesh changes level, a cell's true face is not midway between the centres. The gap there
 * is the mean of the gaps on either side, and splits in their ratio. */
static void correct_faces_between_levels(profile *cells) {
    const double *x = cells->x, tolerance = 0.05;
    for (size_t i = 2; i + 1 < cells->count; i++) {
        const double before = x[i - 1] - x[i - 2], gap = x[i] - x[i - 1], after = x[i + 1] - x[i];
        const bool changes_level = greater(before, after) > NEXT_LEVEL * lesser(before, after);
        if (changes_level && fabs((before + after) / 2 - gap) < tolerance * gap) {
            cells->faces[i] = x[i - 1] + gap * (before / (before + after));
        }
    }
}

static rp_status require_ascending(const double *x, size_t count, const char *name,
                                   rp_error *error) {
    for (size_t i = 0; i < count; i++) {
        if (!isfinite(x[i]) || (i > 0 && x[i] <= x[i - 1])) {
            return FAIL(error, RP_INVALID, "%s must be finite and ascending, and %s[%zu] is not",
                        name, name, i);
        }
    }
    return RP_OK;
}

static rp_status require_inside_cells(const rp_profile *arrays, rp_error *error) {
    for (size_t i = 0; i < arrays->count; i++) {
        if (arrays->x[i] < arrays->faces[i] || arrays->x[i] > arrays->faces[i + 1]) {
            return FAIL(error, RP_INVALID, "x[%zu] is not between faces[%zu] and faces[%zu]", i, i,
                        i + 1);
        }
    }
    return RP_OK;
}

static rp_status validate_positions(const rp_profile *arrays, rp_error *error) {
    if (!arrays->x || arrays->count < (arrays->faces ? 1 : 2)) {
        return FAIL(error, RP_INVALID, "errors need at least two points");
    }
    TRY(require_ascending(arrays->x, arrays->count, "x", error));
    if (arrays->faces) {
        TRY(require_ascending(arrays->faces, arrays->count + 1, "faces", error));
        TRY(require_inside_cells(arrays, error));
    }

    /* Inferred end cells may double the length. */
    const double length = arrays->faces ? arrays->faces[arrays->count] - arrays->faces[0]
                                        : 2 * (arrays->x[arrays->count - 1] - arrays->x[0]);
    return isfinite(length) ? RP_OK
                            : FAIL(error, RP_INVALID, "the points are too far apart for a double");
}

static rp_status validate_arrays(const rp_profile *arrays, rp_error *error) {
    TRY(validate_positions(arrays, error));

    const double *fields[] = {arrays->rho, arrays->u, arrays->p};
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        for (size_t i = 0; fields[field] && i < arrays->count; i++) {
            if (!isfinite(fields[field][i])) {
                return FAIL(error, RP_RUN_FAILED, "the value at x = %g is not finite",
                            arrays->x[i]);
            }
        }
    }
    return RP_OK;
}

static void infer_faces(profile *cells, rp_error_kind kind) {
    place_midway_faces(cells);
    if (kind != RP_ERROR_POINT) {
        correct_faces_between_levels(cells);
    }
}

rp_status profile_infer_faces(profile *cells, rp_error_kind kind, rp_error *error) {
    TRY(validate_positions(&(rp_profile){cells->count, cells->x}, error));
    TRY(allocate_array(&cells->faces, cells->count + 1, sizeof(double), error));
    infer_faces(cells, kind);
    return RP_OK;
}

rp_status profile_from_arrays(profile *cells, const rp_profile *arrays, rp_error_kind kind,
                              rp_error *error) {
    const double *fields[] = {arrays->rho, arrays->u, arrays->p};
    TRY(validate_arrays(arrays, error));
    TRY(profile_allocate(cells, arrays->count, (bool[]){arrays->rho, arrays->u, arrays->p}, error));

    const size_t bytes = arrays->count * sizeof(double);
    memcpy(cells->x, arrays->x, bytes);
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        if (fields[field]) {
            memcpy(cells->values[field], fields[field], bytes);
        }
    }

    if (arrays->faces) {
        memcpy(cells->faces, arrays->faces, bytes + sizeof(double));
    } else {
        infer_faces(cells, kind);
    }
    return RP_OK;
}

rp_state exact_in_cell(const reference *exact, const profile *cells, size_t cell, bool mean) {
    const double *faces = cells->faces + cell;
    return mean ? measured_values(exact, reference_mean(exact, faces[0], faces[1]).flow.state)
                : measured_at(exact, cells->x[cell]);
}

double cross_spread(const profile *cells, int field) {
    const double *values = cells->across.values[field];
    double spread = values ? 0 : NAN;
    for (size_t cell = 0; values && cell < cells->count; cell++) {
        double low = INFINITY, high = -INFINITY;
        for (size_t i = cells->across.first[cell]; i < cells->across.first[cell + 1]; i++) {
            low = lesser(low, values[i]);
            high = greater(high, values[i]);
        }
        spread = greater(spread, high - low);
    }
    return spread;
}

size_t cells_before(const profile *cells, double position) {
    size_t low = 0, high = cells->count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        low = cells->x[middle] < position ? middle + 1 : low;
        high = cells->x[middle] < position ? high : middle;
    }
    return low;
}
