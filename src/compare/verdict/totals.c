/* A run's mass, momentum and energy, against the exact totals over the same stretch. */
#include "compare/verdict/symptoms.h"

#include "model/features.h"

enum { SIZE_SAMPLES = 512 };

typedef struct {
    double of[TOTAL_COUNT];
} totals;

static totals totals_from(rp_conserved density, double length) {
    return (totals){{density.mass * length, density.momentum * length, density.energy * length}};
}

static double area_at(const reference *exact, double x) {
    const riemann_problem *problem = &exact->solution.problem;
    return is_duct(problem) ? level_at_position(problem, x) : 1;
}

static totals exact_totals(const reference *exact, double a, double b) {
    const local_state mean = reference_mean(exact, a, b);
    const double x0 = clamp(exact->solution.problem.x0, a, b);
    return totals_from(local_conserved(&mean),
                       area_at(exact, a) * (x0 - a) + area_at(exact, b) * (b - x0));
}

static totals exact_density(const reference *exact, double x) {
    const local_state local = reference_at(exact, x);
    return totals_from(local_conserved(&local), area_at(exact, x));
}

/* The force at a jump of the level depends on a code's model, and a dry front on its least depth.
 */
static bool knows_momentum(const riemann_solution *solution) {
    const riemann_problem *problem = &solution->problem;
    const bool has_dry_bed = is_water(problem) && (find_wave(solution, RP_WAVE_VACUUM) >= 0 ||
                                                   (features_of(problem) & FEATURE_VACUUM));
    return !has_dry_bed && !(level_name(problem) && has_jump(problem));
}

static double value_in(const profile *rows, int field, size_t row) {
    return rows->values[field] ? rows->values[field][row] : NAN;
}

/* Where two fluids meet, a row's energy depends on a mixture that only the code knows. */
static totals run_totals(const reference *exact, const profile *rows) {
    const riemann_problem *problem = &exact->solution.problem;
    const medium *fluid = medium_of(problem, is_empty(problem, RP_LEFT) ? RP_RIGHT : RP_LEFT);
    const bool has_energy = has_one_material(problem);
    totals sum = {0};
    for (size_t i = 0; i < rows->count; i++) {
        const rp_state state = {value_in(rows, RP_RHO, i), value_in(rows, RP_U, i),
                                value_in(rows, RP_P, i)};
        const double width = cell_width(rows, i) * area_at(exact, rows->x[i]),
                     momentum = state.rho * state.u;
        sum.of[MASS] += width * state.rho;
        sum.of[MOMENTUM] += width * momentum;
        sum.of[ENERGY] +=
            has_energy ? width * (internal_energy_in(fluid, state) + momentum * state.u / 2) : NAN;
    }
    sum.of[MOMENTUM] = knows_momentum(&exact->solution) ? sum.of[MOMENTUM] : NAN;
    return sum;
}

/* The exact mass M and energy E on the domain, and sqrt(M E) for the momentum. Where the zero of
 * the energy is arbitrary, or there is none, rho c^2 gives its size. */
static totals sizes_of_totals(const reference *exact, const double domain[2]) {
    const double length = domain[1] - domain[0];
    const totals whole = exact_totals(exact, domain[0], domain[1]);
    double energy = whole.of[ENERGY];
    if (has_material(&exact->solution.problem) || isnan(energy)) {
        energy = isnan(energy) ? 0 : fabs(energy);
        for (int i = 0; i < SIZE_SAMPLES; i++) {
            const flow_state flow =
                reference_at(exact, domain[0] + (i + 0.5) / SIZE_SAMPLES * length).flow;
            energy += length / SIZE_SAMPLES * flow.state.rho *
                      (square(flow.sound) + square(flow.state.u) / 2);
        }
    }
    return (totals){{whole.of[MASS], sqrt(whole.of[MASS]) * sqrt(energy), energy}};
}

/* Once a wave has left, the totals depend on the code's boundaries. */
total_defects find_defects(const reference *exact, const double domain[2], const profile *rows) {
    const double a = rows->faces[0], b = rows->faces[rows->count];
    double waves[2];
    reference_extent(exact, waves);
    const bool holds_waves = a <= waves[0] && waves[1] <= b;

    reference start = *exact;
    start.time = 0;
    const totals sizes = sizes_of_totals(exact, domain), got = run_totals(exact, rows);
    const totals wanted = exact_totals(exact, a, b), initial = exact_totals(&start, a, b);
    const totals left = exact_density(exact, a), right = exact_density(exact, b);

    total_defects found;
    for (int i = 0; i < TOTAL_COUNT; i++) {
        found.defect[i] = holds_waves ? (got.of[i] - wanted.of[i]) / sizes.of[i] : NAN;
        found.growth[i] = (wanted.of[i] - initial.of[i]) / sizes.of[i];
        found.end_drop[i] = (left.of[i] - right.of[i]) / sizes.of[i];
    }
    return found;
}
