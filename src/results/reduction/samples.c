#include "results/reduction/samples.h"

#include "results/dataset/dataset.h"
#include "results/reduction/derive.h"
#include "verify/grid_plan.h"

#include <stdlib.h>
#include <string.h>

/* Cells of one mesh have one size if they differ by less, which is the rounding of their corners.
 */
#define SAME_SIZE 1e-12

static bool is_outside(const run_samples *samples, double x) {
    return x < samples->window[0] || x > samples->window[1];
}

bool place_of_point(const run_samples *samples, const dataset *data, size_t index,
                    double place[SPACE]) {
    double point[SPACE];
    if (!dataset_position(data, samples->where, index, point)) {
        return false;
    }
    place[0] = dot(point, samples->reduced->axis);
    place[1] = dot(point, samples->across[0]);
    place[2] = dot(point, samples->across[1]);
    return isfinite(place[0]) && !is_outside(samples, place[0]);
}

/* Rows without positions are uniform cells on the domain. */
static bool find_place(const run_samples *samples, const dataset *data, const column_set *set,
                       size_t index, cell_shape *shape, double *x) {
    if (samples->dimension > 0) {
        if (!cell_counts(data, index)) {
            return false;
        }
        *shape = mesh_cell_shape(&data->grid, index, samples->reduced->axis);
    } else if (is_bare_line(data)) {
        const data_column *listed = set->used[QUANTITY_X];
        *x = listed ? listed->values[index] * samples->reduced->axis[0]
                    : uniform_position(samples->request->spec->domain, set->count, 2 * index + 1);
        return !is_ghost(set, index);
    } else if (!dataset_position(data, samples->where, index, shape->centroid)) {
        return false;
    }
    *x = dot(shape->centroid, samples->reduced->axis);
    return true;
}

static void record_place(run_samples *samples, const cell_shape *shape, double x, rp_state state) {
    samples->first_size = samples->count == 0 ? shape->size : samples->first_size;
    samples->sizes_differ |=
        fabs(shape->size - samples->first_size) > SAME_SIZE * samples->first_size;
    samples->total_size += shape->size;
    samples->total_extent += shape->high - shape->low;

    state_probes *probes = &samples->probes;
    if (samples->count++ == samples->next_probe && probes->count < MOST_PROBES) {
        const bool *has = samples->has_field;
        const double place[] = {x, dot(shape->centroid, samples->across[0]),
                                dot(shape->centroid, samples->across[1])};
        memcpy(probes->places[probes->count], place, sizeof place);
        samples->has_width |= place[1] != probes->places[0][1] || place[2] != probes->places[0][2];
        probes->states[probes->count++] = (rp_state){
            has[RP_RHO] ? state.rho : NAN, has[RP_U] ? state.u : NAN, has[RP_P] ? state.p : NAN};
        samples->next_probe += sampling_step(samples->total, MOST_PROBES, samples->next_probe);
    }
}

/* The first value that is not finite fails the run, whose cells are still counted. */
static rp_status take_in(run_samples *samples, const dataset *data, size_t index, rp_status status,
                         rp_error *error) {
    reduced_run *reduced = samples->reduced;
    if (!reduced->has_failed) {
        dataset_locate(data, samples->where, index, &reduced->failure);
    }
    if (status == RP_INVALID && !reduced->has_failed) {
        return FAIL(error, status, "%s", reduced->failure.message);
    }
    reduced->has_failed = true;
    return RP_OK;
}

static rp_status record_size(const run_samples *samples, const dataset *data, double size,
                             block_samples *block, rp_error *error) {
    if (!block->sizes) {
        TRY(resize_array(&block->sizes, data->at[samples->where].count, sizeof(double), error));
        for (size_t i = 0; i < block->count; i++) {
            block->sizes[i] = samples->first_size;
        }
    }
    block->sizes[block->count] = size;
    return RP_OK;
}

/* A sample is written over a row that has been read. */
static rp_status sample_block(run_samples *samples, const dataset *data, const derivation *plan,
                              block_samples *block, rp_error *error) {
    reduced_run *reduced = samples->reduced;
    const size_t count = plan->set->count;
    const bool is_bare = is_bare_line(data);
    for (size_t i = 0; i < count; i++) {
        cell_shape shape = {0};
        double x;
        rp_error *cause = reduced->has_failed ? NULL : &reduced->failure;
        if (!find_place(samples, data, plan->set, i, &shape, &x) || is_outside(samples, x)) {
            continue;
        }
        if (!isfinite(x) || !isfinite(shape.size + shape.high - shape.low)) {
            TRY(take_in(samples, data, i,
                        FAIL(cause, RP_RUN_FAILED, "the position is NaN or infinite"), error));
            continue;
        }

        derived_state derived;
        const rp_status status = derive_state(plan, i, x, &derived, cause);
        const rp_state state = derived.state;
        samples->cross_squared = greater(samples->cross_squared, derived.cross_squared);
        TRY(status == RP_OK ? RP_OK : take_in(samples, data, i, status, error));
        uint32_t station;
        TRY(stations_add(&samples->stations, x, &shape, &station, error));
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            if (block->values[field]) {
                block->values[field][block->count] = state_field(state, field);
            }
        }
        if (block->stations) {
            block->stations[block->count] = station;
        }
        if (is_bare) {
            samples->count++;
        } else {
            record_place(samples, &shape, x, state);
        }
        TRY(samples->sizes_differ ? record_size(samples, data, shape.size, block, error) : RP_OK);
        block->low = lesser(block->low, x);
        block->high = greater(block->high, x);
        block->count++;
    }
    return RP_OK;
}

static rp_status agree_on_fields(run_samples *samples, const dataset *first, const dataset *data,
                                 const derivation *plan, rp_error *error) {
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        const bool has = plan->sources[field] && !samples->reduced->has_field[field];
        if (data != first &&
            (has != samples->has_field[field] || data->grid.dimension != first->grid.dimension)) {
            return FAIL(
                error, RP_INVALID,
                "%.300s and %.300s are blocks of one run, but their fields or dimensions differ",
                first->name, data->name);
        }
        samples->has_field[field] = has;
    }
    return RP_OK;
}

/* A field is written over its source, unless that serves another field too, as for u and q. */
static rp_status find_room(const derivation *plan, const run_samples *samples, block_samples *block,
                           rp_error *error) {
    const bool is_shared = samples->has_field[RP_U] && plan->sources[RP_U] == plan->sources[RP_P];
    TRY(is_shared ? resize_array(&block->values[RP_P], plan->set->count, sizeof(double), error)
                  : RP_OK);
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        if (samples->has_field[field] && !block->values[field]) {
            block->values[field] = plan->sources[field]->values;
        }
    }
    return RP_OK;
}

void release_columns(block_list run, run_samples *samples) {
    for (size_t i = 0; i < run.count; i++) {
        column_set *set = &run.blocks[i]->at[samples->where];
        for (size_t k = 0; k < set->width; k++) {
            if (run.count == 1 && !samples->spare) {
                samples->spare = set->columns[k].values;
            } else {
                free(set->columns[k].values);
            }
            set->columns[k].values = NULL;
        }
    }
}

/* The stations of a single line are written over its x. */
static rp_status sample_in_place(run_samples *samples, dataset *data, const derivation *plan,
                                 bool is_only, rp_error *error) {
    column_set *set = &data->at[samples->where];
    block_samples *block = &samples->blocks[samples->block_count++];
    *block = (block_samples){.low = INFINITY, .high = -INFINITY};
    data_column *x = is_only && is_bare_line(data) ? set->used[QUANTITY_X] : NULL;
    TRY(samples->stations.may_repeat
            ? resize_array(&block->stations, set->count, sizeof(uint32_t), error)
            : RP_OK);
    TRY(find_room(plan, samples, block, error));
    if (x) {
        samples->stations.x = x->values;
        samples->stations.has_room = true;
    }

    const rp_status status = sample_block(samples, data, plan, block, error);
    if (x) {
        x->values = NULL;
    }
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        if (samples->has_field[field]) {
            plan->sources[field]->values = NULL;
        }
    }
    return status;
}

static bool varies_along_x(block_list run, const double axis[SPACE]) {
    if (fabs(axis[0]) == 1) {
        return true;
    }
    const dataset *first = run.blocks[0];
    const box bounds = dataset_box(first);
    return first->grid.kind == MESH_NONE ? first->at[AT_POINTS].used[QUANTITY_X] != NULL
                                         : bounds.high[0] > bounds.low[0];
}

/* The window is closed also for positions that were rounded to single precision. */
static double window_end(double end, double outward) {
    const double single = fabs(end) < FLT_MAX ? (float)end : end,
                 wide = end + outward * 4 * DBL_EPSILON * fabs(end);
    return outward * single > outward * wide ? single : wide;
}

rp_status take_samples(block_list run, run_samples *samples, rp_error *error) {
    const reduction_request *request = samples->request;
    const location where = samples->where;
    reduced_run *reduced = samples->reduced;
    const dataset *first = run.blocks[0];
    samples->dimension = where == AT_CELLS ? first->grid.dimension : 0;
    samples->stations = (station_list){samples->dimension > 0, !first->is_line};
    TRY(allocate_array(&samples->blocks, run.count, sizeof *samples->blocks, error));

    samples->window[0] = window_end(request->window[0], -1);
    samples->window[1] = window_end(request->window[1], 1);
    cross_directions(reduced->axis, samples->across);
    for (size_t i = 0; i < run.count; i++) {
        samples->total += run.blocks[i]->at[where].count;
    }

    const bool has_x = varies_along_x(run, reduced->axis);
    for (size_t i = 0; i < run.count; i++) {
        const derivation plan =
            plan_derivation(request, &run.blocks[i]->at[where], reduced->axis, has_x);
        reduced->is_converted |=
            plan.energy || plan.sources[RP_RHO] != plan.set->used[QUANTITY_DENSITY];
        TRY(agree_on_fields(samples, first, run.blocks[i], &plan, error));
        TRY(sample_in_place(samples, run.blocks[i], &plan, run.count == 1, error));
        if (plan.has_cross_flow && samples->has_field[RP_U]) {
            reduced->cross_speed = sqrt(samples->cross_squared);
        }
    }
    return RP_OK;
}

void samples_free(run_samples *samples) {
    for (size_t i = 0; i < samples->block_count; i++) {
        free(samples->blocks[i].stations);
        free(samples->blocks[i].sizes);
        free(samples->blocks[i].sides);
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            free(samples->blocks[i].values[field]);
        }
    }
    free(samples->blocks);
    free(samples->spare);
    stations_free(&samples->stations);
}
