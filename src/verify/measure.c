#include "verify/measure.h"

#include "base/error.h"
#include "verify/cell_error.h"

/* What thousands of time steps can gather from rounding alone, relative to a field's scale. */
#define ROUND_OFF 1e-12

typedef struct {
    size_t begin, end;
} cell_range;

void measurement_clear(measurement *measured) {
    for (size_t part = 0; part < MAX_PARTS; part++) {
        for (int i = 0; i < RP_NORM_COUNT * RP_FIELD_COUNT; i++) {
            measured->parts[part].value[i / RP_FIELD_COUNT][i % RP_FIELD_COUNT] = NAN;
            measured->parts[part].round_off[i / RP_FIELD_COUNT][i % RP_FIELD_COUNT] = 0;
        }
    }
}

void measurement_take_field(measurement *measured, const measurement *other, int field) {
    for (size_t part = 0; part < MAX_PARTS; part++) {
        for (int norm = 0; norm < RP_NORM_COUNT; norm++) {
            measured->parts[part].value[norm][field] = other->parts[part].value[norm][field];
            measured->parts[part].round_off[norm][field] =
                other->parts[part].round_off[norm][field];
        }
    }
}

rp_state field_scales(const reference *exact) {
    rp_state scales = {0, reference_top_speed(exact), 0};
    for (int region = 0; region <= exact->solution.wave_count; region++) {
        const riemann_solution *solution = &exact->solution;
        const flow_state flow = state_in_region(solution, region);
        const double pressure =
            material_of(&solution->problem, side_of_region(solution, region))
                ? fabs(flow.state.p) + flow.state.rho * square(flow.sound)
                : flow.state.p +
                      gas_of_side(&solution->problem, side_of_region(solution, region)).pinf;
        scales.rho = greater(scales.rho, flow.state.rho);
        scales.p = greater(scales.p, pressure);
    }

    /* Vacuum has no scale at all, and a cold gas may have none for u and p. */
    return measured_values(exact,
                           (rp_state){scales.rho > 0 ? scales.rho : 1, scales.u > 0 ? scales.u : 1,
                                      scales.p > 0 ? scales.p : 1});
}

double combined_error(const reference *exact, const rp_norms *errors) {
    const rp_state scales = field_scales(exact);
    double sum = 0;
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        const double error = errors->value[RP_L1][field];
        sum += isnan(error) ? 0 : error / state_field(scales, field);
    }
    return sum;
}

static void store_norms(rp_norms *norms, const error_sums *total,
                        const cell_comparison *comparison) {
    const double extent[RP_NORM_COUNT] = {total->length, sqrt(total->length), 1};
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        const double scale = state_field(comparison->scales, field);
        for (int norm = 0;
             norm < RP_NORM_COUNT && comparison->cells->values[field] && total->length > 0;
             norm++) {
            const double sum = total->sums[norm][field];
            norms->value[norm][field] = scale * (norm == RP_L2 ? sqrt(sum) : sum);
            norms->round_off[norm][field] = ROUND_OFF * scale * extent[norm];
        }
    }
}

static cell_range cells_beside(const profile *cells, double position, size_t each_side) {
    const size_t first_right = cells_before(cells, position);
    if (position <= cells->faces[0] || position >= cells->faces[cells->count]) {
        return (cell_range){0, 0};
    }
    if (cells->step > 0) {
        const double reach = each_side * cells->step;
        return (cell_range){cells_before(cells, position - reach),
                            cells_before(cells, position + reach)};
    }
    return (cell_range){first_right > each_side ? first_right - each_side : 0,
                        first_right + each_side};
}

static bool is_in(cell_range range, size_t cell) {
    return range.begin <= cell && cell < range.end;
}

static size_t find_excluded(const reference *exact, const profile *cells, size_t each_side,
                            cell_range excluded[MAX_BREAKS]) {
    size_t count = 0;
    for (int i = 0; i < 2 * exact->solution.wave_count; i++) {
        const rp_wave *wave = &exact->solution.waves[i / 2];
        const bool jumps = wave->kind == RP_WAVE_VACUUM
                               ? (i % 2 ? wave->right : wave->left).rho > 0
                               : !is_fan(wave->kind) && wave_jump(wave) > NEGLIGIBLE_JUMP;
        if (jumps) {
            const double position = edge_position(&exact->solution, i / 2, i % 2, exact->time);
            excluded[count++] = cells_beside(cells, position, each_side);
        }
    }
    return count;
}

/* The values on either side of the source: a DG polynomial's traces, or the nearest cells'. */
static void measure_source_states(const cell_comparison *comparison, measurement *measured) {
    const riemann_solution *solution = &comparison->exact->solution;
    const int source = find_wave(solution, RP_WAVE_STATIONARY);
    const size_t right = cells_before(comparison->cells, solution->problem.x0);
    if (source < 0 || right == 0 || right == comparison->cells->count) {
        return;
    }

    const double x0 = solution->problem.x0, places[] = {nextafter(x0, -INFINITY), x0};
    const int last =
        source +
        (source + 1 < solution->wave_count && is_inner_shock(solution, source + 1) ? 2 : 0);
    const rp_state at_source[] = {solution->waves[source].left, solution->waves[last].right};
    for (size_t side = 0; side < 2; side++) {
        const bool steady = comparison->exact->pulse.amplitude == 0 && comparison->exact->time > 0;
        const rp_state exact = steady ? measured_values(comparison->exact, at_source[side])
                                      : measured_at(comparison->exact, places[side]);
        const rp_state numerical = numerical_at(comparison, right - 1 + side, side == 0 ? 1 : -1);

        error_sums sums = {.length = 1};
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            const double difference =
                fabs(state_field(numerical, field) - state_field(exact, field)) /
                state_field(comparison->scales, field);
            sums.sums[RP_L1][field] = sums.sums[RP_LINF][field] = difference;
            sums.sums[RP_L2][field] = square(difference);
        }
        store_norms(&measured->parts[PART_MINUS + side], &sums, comparison);
    }
}

static size_t interval_of_cell(const wave_intervals *intervals, double x) {
    size_t span = 0;
    while (span + 1 < intervals->count && x >= intervals->intervals[span].to) {
        span++;
    }
    return span;
}

void measure(const reference *exact, const profile *cells, measure_options options,
             const wave_intervals *intervals, measurement *measured) {
    cell_comparison comparison = {exact, cells, options.kind, field_scales(exact)};
    comparison.break_count = reference_breaks(exact, comparison.breaks);
    cell_range excluded[MAX_BREAKS];
    const size_t excluded_count = find_excluded(exact, cells, options.exclude, excluded);
    const size_t source_cells = intervals && intervals->source >= 0 ? SOURCE_INTERVAL_CELLS : 0;
    const cell_range beside_source = cells_beside(cells, exact->solution.problem.x0, source_cells);

    error_sums totals[MAX_PARTS] = {0};
    for (size_t cell = 0; cell < cells->count; cell++) {
        bool counts = true;
        for (size_t i = 0; i < excluded_count; i++) {
            counts &= !is_in(excluded[i], cell);
        }
        const error_sums sums = counts ? error_in_cell(&comparison, cell) : (error_sums){0};

        add_error_sums(&totals[PART_ALL], &sums);
        if (intervals) {
            const size_t span = is_in(beside_source, cell)
                                    ? (size_t)intervals->source
                                    : interval_of_cell(intervals, cells->x[cell]);
            add_error_sums(&totals[PART_FIRST_INTERVAL + span], &sums);
        }
    }

    measurement_clear(measured);
    for (size_t part = 0; part < MAX_PARTS; part++) {
        store_norms(&measured->parts[part], &totals[part], &comparison);
    }
    measure_source_states(&comparison, measured);
}

rp_status measure_arrays(const reference *exact, const rp_profile *numerical, rp_error_kind kind,
                         rp_norms *errors, rp_error *error) {
    if (!(exact->time >= 0 && isfinite(exact->time)) || (unsigned)kind > RP_ERROR_INTEGRAL) {
        return FAIL(error, RP_INVALID,
                    "the time must be finite and not negative, and the kind known");
    }

    SCOPED(profile_free) profile cells = {0};
    TRY(profile_from_arrays(&cells, numerical, kind, error));
    measurement measured;
    measure(exact, &cells, (measure_options){kind, 0}, NULL, &measured);
    *errors = measured.parts[PART_ALL];
    return RP_OK;
}
