#include "compare/verdict/symptoms.h"

#include "base/allocation.h"

enum { FEWEST_SAMPLES = 32000, SAMPLES_PER_ROW = 8, RANGE_SAMPLES = 32 };

/* A field that varies by less than this share of its size is measured against that share. */
#define FLAT_FIELD 0.05

#define SIX_DIGITS 5e-6

/* Of the larger depth of the data. */
#define THIN_WATER 0.05

/* Of the domain: the far field starts this far beyond the waves. */
#define FAR 0.1

/* A fan is looked at if it has this share of the density's range, and this many rows. */
#define STRONG_FAN 0.05
enum { FEWEST_IN_FAN = 8 };

/* Between the two nearest positions, for a field that has positions of its own. */
static double value_near(const profile *cells, int field, double x) {
    const size_t after = cells_before(cells, x);
    if (after == 0 || after == cells->count) {
        return cells->values[field][after - (after > 0)];
    }
    const double share = (x - cells->x[after - 1]) / (cells->x[after] - cells->x[after - 1]);
    return (1 - share) * cells->values[field][after - 1] + share * cells->values[field][after];
}

rp_status join_fields(const run *result, size_t most, profile *rows, rp_error *error) {
    const profile *cells = &result->profile;
    const size_t group = (cells->count + most - 1) / most,
                 count = (cells->count + group - 1) / group;
    const bool has[] = {run_profile(result, RP_RHO), run_profile(result, RP_U),
                        run_profile(result, RP_P)};
    TRY(profile_allocate(rows, count, has, error));

    rows->faces[0] = cells->faces[0];
    for (size_t row = 0; row < count; row++) {
        const size_t first = row * group,
                     end = first + group < cells->count ? first + group : cells->count;
        double width = 0;
        for (size_t i = first; i < end; i++) {
            width += cell_width(cells, i);
        }
        for (size_t i = first; i < end; i++) {
            const double share = width > 0 ? cell_width(cells, i) / width : 1.0 / (end - first);
            rows->x[row] += share * cells->x[i];
            for (int field = 0; field < RP_FIELD_COUNT; field++) {
                if (rows->values[field]) {
                    rows->values[field][row] +=
                        share * (cells->values[field]
                                     ? cells->values[field][i]
                                     : value_near(&result->at_points, field, cells->x[i]));
                }
            }
        }
        rows->faces[row + 1] = cells->widths ? rows->faces[row] + width : cells->faces[end];
    }
    return RP_OK;
}

/* u has no meaning in vacuum. In the thin water near a dry front, each code cuts it off its own
 * way. */
static bool counts_in(const reference *exact, rp_state state, int field) {
    const riemann_problem *problem = &exact->solution.problem;
    const double deepest = greater(state_of(problem, RP_LEFT).rho, state_of(problem, RP_RIGHT).rho);
    return field != RP_U || state.rho > (is_water(problem) ? THIN_WATER * deepest : 0);
}

static void find_bounds(const reference *exact, const double domain[2],
                        double bounds[RP_FIELD_COUNT][2]) {
    double edges[MAX_BREAKS + 2] = {domain[0]};
    const size_t count = reference_breaks(exact, edges + 1) + 1;
    edges[count] = domain[1];
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        bounds[field][0] = INFINITY;
        bounds[field][1] = -INFINITY;
    }

    for (size_t i = 0; i < count; i++) {
        const double a = greater(edges[i], domain[0]), b = lesser(edges[i + 1], domain[1]);
        for (int j = 0; j <= RANGE_SAMPLES && a < b; j++) {
            const double share = clamp((double)j / RANGE_SAMPLES, 1e-6, 1 - 1e-6);
            const rp_state state = measured_at(exact, a + share * (b - a));
            for (int field = 0; field < RP_FIELD_COUNT; field++) {
                if (counts_in(exact, state, field)) {
                    bounds[field][0] = lesser(bounds[field][0], state_field(state, field));
                    bounds[field][1] = greater(bounds[field][1], state_field(state, field));
                }
            }
        }
    }
}

/* The row that holds x, going on from one that is near. */
static size_t row_at(const profile *rows, double x, size_t row) {
    while (row + 1 < rows->count && x >= rows->faces[row + 1]) {
        row++;
    }
    while (row > 0 && x < rows->faces[row]) {
        row--;
    }
    return row;
}

double difference_between(const profile *rows, const profile *other, const similarity *map,
                          const reference *exact, const double domain[2], const symptoms *found) {
    const size_t samples = (size_t)greater(FEWEST_SAMPLES, SAMPLES_PER_ROW * rows->count);
    const double x0 = exact->solution.problem.x0;
    double sum = 0, terms = 0;
    size_t row = 0, other_row = 0;
    for (size_t i = 0; i < samples; i++) {
        const double x = domain[0] + (i + 0.5) / samples * (domain[1] - domain[0]);
        const rp_state state = measured_at(exact, x);
        row = row_at(rows, x, row);
        other_row = other ? row_at(other, x0 + map->stretch * (x - x0), other_row) : 0;
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            if (rows->values[field] && (!other || other->values[field])) {
                const double wanted = other ? other->values[field][other_row] / map->factors[field]
                                            : state_field(state, field);
                sum += counts_in(exact, state, field)
                           ? fabs(rows->values[field][row] - wanted) / found->ranges[field]
                           : 0;
                terms++;
            }
        }
    }
    return sum / terms;
}

static void keep_worst(extreme *worst, double size, double x, int field) {
    if (!(size <= worst->size)) {
        *worst = (extreme){size, x, field};
    }
}

/* A wave of no strength is not listed, but a scheme may still send something along it. */
static void find_reach(const reference *exact, double reach[2]) {
    const riemann_problem *problem = &exact->solution.problem;
    const flow_state left = side_data(problem, RP_LEFT), right = side_data(problem, RP_RIGHT);
    reference_extent(exact, reach);
    reach[0] = lesser(reach[0], problem->x0 + (left.state.u - left.sound) * exact->time);
    reach[1] = greater(reach[1], problem->x0 + (right.state.u + right.sound) * exact->time);
}

/* The tube's ends count as far if they lie beyond the waves at all. */
static void look_at_rows(const reference *exact, const double domain[2], const profile *rows,
                         double bounds[RP_FIELD_COUNT][2], symptoms *found) {
    const riemann_problem *problem = &exact->solution.problem;
    const bool may_empty = bounds[RP_RHO][0] == 0;
    const bool p_has_no_sign =
        features_of(problem) & (FEATURE_MATERIAL | FEATURE_STIFFENED | FEATURE_WATER);
    double waves[2];
    find_reach(exact, waves);

    for (size_t i = 0; i < rows->count; i++) {
        const double x = rows->x[i],
                     reach = i == 0 || i + 1 == rows->count ? 0 : FAR * (domain[1] - domain[0]);
        const rp_state state = measured_at(exact, x);
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            if (!rows->values[field] || !counts_in(exact, state, field)) {
                continue;
            }
            const double value = rows->values[field][i], range = found->ranges[field];
            keep_worst(&found->overshoot,
                       greater(value - bounds[field][1], bounds[field][0] - value) / range, x,
                       field);
            if (x < waves[0] - reach || x > waves[1] + reach) {
                keep_worst(&found->far_field, fabs(value - state_field(state, field)) / range, x,
                           field);
            }

            /* A cold gas's p = 0 comes back from its energy with either sign, and a dry bed's h = 0
             * from its surface. */
            const double lowest = (field == RP_P || is_water(problem)) && bounds[field][0] == 0
                                      ? -SIX_DIGITS * range
                                      : 0;
            const bool has_sign = field == RP_RHO || (field == RP_P && !p_has_no_sign);
            if (has_sign && (value < lowest || (value == 0 && field == RP_RHO && !may_empty)) &&
                !(found->unphysical.size <= value)) {
                found->unphysical = (extreme){value, x, field};
            }
        }
    }
}

/* Exact point values have no totals: a jump may be anywhere in its cell. */
static bool is_exact_sample(const reference *exact, const profile *rows, const symptoms *found) {
    size_t wrong = 0;
    for (size_t i = 0; i < rows->count && rows->values[RP_RHO] && wrong == 0; i++) {
        wrong += fabs(rows->values[RP_RHO][i] - measured_at(exact, rows->x[i]).rho) >
                 found->rounding * found->ranges[RP_RHO];
    }
    return wrong == 0 && found->error > found->rounding;
}

/* A shock of its own family, or what stands at x0. A scheme may smear either into the fan. */
static bool touches_jump(const riemann_solution *solution, int index) {
    const rp_wave *fan = &solution->waves[index];
    const double near = (fan->speeds[1] - fan->speeds[0]) / FEWEST_IN_FAN;
    bool touches = false;
    for (const rp_wave *other = solution->waves; other < solution->waves + solution->wave_count;
         other++) {
        const bool counts = other->kind == RP_WAVE_STATIONARY ||
                            (other->kind == RP_WAVE_SHOCK && other->family == fan->family);
        touches |= counts && other->speeds[0] > fan->speeds[0] - near &&
                   other->speeds[0] < fan->speeds[1] + near;
    }
    return touches;
}

static void look_at_fan(const reference *exact, int index, const profile *rows, symptoms *found) {
    const riemann_solution *solution = &exact->solution;
    const rp_wave *wave = &solution->waves[index];
    const double change = fabs(wave->right.rho - wave->left.rho), *rho = rows->values[RP_RHO];
    const size_t first = cells_before(rows, edge_position(solution, index, 0, exact->time)),
                 end = cells_before(rows, edge_position(solution, index, 1, exact->time));
    if (!is_fan(wave->kind) || change < STRONG_FAN * found->ranges[RP_RHO] ||
        end - first < FEWEST_IN_FAN || touches_jump(solution, index)) {
        return;
    }

    for (size_t i = first > 0 ? first : 1; i <= end && i < rows->count; i++) {
        const double step = fabs(rho[i] - rho[i - 1]) / change;
        keep_worst(&found->fan_step, step, rows->faces[i], RP_RHO);
        if (wave->speeds[0] < 0 && wave->speeds[1] > 0) {
            keep_worst(&found->sonic_fan_step, step, rows->faces[i], RP_RHO);
        }
    }
}

static void look_across(const run *result, symptoms *found) {
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        if (!isnan(result->spread[field])) {
            keep_worst(&found->across, result->spread[field] / found->ranges[field], NAN, field);
        }
    }
    if (!isnan(result->cross_speed)) {
        keep_worst(&found->across, result->cross_speed / found->ranges[RP_U], NAN, -1);
    }
}

void find_symptoms(const reference *exact, const double domain[2], const run *result,
                   const profile *rows, symptoms *found) {
    const extreme none = {NAN, NAN};
    *found = (symptoms){.unphysical = none, none, none, none, none, none};

    double bounds[RP_FIELD_COUNT][2];
    find_bounds(exact, domain, bounds);
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        const double size = state_field(field_scales(exact), field);
        found->ranges[field] = greater(FLAT_FIELD * size, bounds[field][1] - bounds[field][0]);
        found->rounding = greater(found->rounding, SIX_DIGITS * size / found->ranges[field]);
    }

    found->error = difference_between(rows, NULL, NULL, exact, domain, found);
    found->totals = find_defects(exact, domain, rows);
    for (int i = 0; i < TOTAL_COUNT && is_exact_sample(exact, rows, found); i++) {
        found->totals.defect[i] = NAN;
    }
    look_at_rows(exact, domain, rows, bounds, found);
    for (int i = 0; i < exact->solution.wave_count && rows->values[RP_RHO]; i++) {
        look_at_fan(exact, i, rows, found);
    }
    look_across(result, found);
    find_wave_errors(exact, rows, found);
}
