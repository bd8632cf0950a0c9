/* The paper's words as numbers. */
#include "paper/paper.h"

enum { CELLS_NEAR_SOURCE = 4 };

static const error_key DENSITY_L1 = {PART_ALL, RP_L1, RP_RHO},
                       DENSITY_LINF = {PART_ALL, RP_LINF, RP_RHO};

/* A scheme's coarsest run. */
typedef struct {
    const comparison *compared;
    const series *results;
    const reference *exact;
    const profile *cells;
} subject;

static subject subject_of(const comparison *compared, size_t scheme) {
    const series *results = &compared->results[scheme];
    return (subject){compared, results, &compared->against.exact, &results->runs[0].profile};
}

static double density(const subject *tested, size_t cell) {
    return tested->cells->values[RP_RHO][cell];
}

static double exact_density(const subject *tested, size_t cell) {
    return exact_in_cell(tested->exact, tested->cells, cell, true).rho;
}

static double largest_error(const subject *tested) {
    double largest = 0;
    for (size_t i = 0; i < tested->results->count; i++) {
        largest = greater(largest, run_error(&tested->results->runs[i], DENSITY_LINF));
    }
    return largest;
}

static double error_persistence(const subject *tested) {
    const run *runs = tested->results->runs;
    return run_error(&runs[tested->results->count - 1], DENSITY_LINF) /
           run_error(runs, DENSITY_LINF);
}

static double order(const subject *tested) {
    return fitted_order(tested->results, DENSITY_L1);
}

static double relative_error(const subject *tested) {
    const double *domain = tested->compared->against.domain;
    const double mass = (domain[1] - domain[0]) *
                        reference_mean(tested->exact, domain[0], domain[1]).flow.state.rho;
    return run_error(tested->results->runs, DENSITY_L1) / mass;
}

static double overshoot_of_field(const subject *tested, int field) {
    const size_t source = cells_before(tested->cells, tested->exact->solution.problem.x0);
    const size_t first = source > CELLS_NEAR_SOURCE ? source - CELLS_NEAR_SOURCE : 0;
    double low = INFINITY, high = -INFINITY, exact_low = INFINITY, exact_high = -INFINITY;
    for (size_t i = first; i < source + CELLS_NEAR_SOURCE && i < tested->cells->count; i++) {
        const double value = tested->cells->values[field][i];
        const double exact =
            state_field(exact_in_cell(tested->exact, tested->cells, i, true), field);
        low = lesser(low, value);
        high = greater(high, value);
        exact_low = lesser(exact_low, exact);
        exact_high = greater(exact_high, exact);
    }
    return greater(high - exact_high, exact_low - low) / exact_high;
}

static double overshoot(const subject *tested) {
    double largest = 0;
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        largest = greater(largest, overshoot_of_field(tested, field));
    }
    return largest;
}

static double excess_variation(const subject *tested, double from, double to) {
    double excess = 0;
    for (size_t i = cells_before(tested->cells, from); i + 1 < cells_before(tested->cells, to);
         i++) {
        excess += fabs(density(tested, i + 1) - density(tested, i)) -
                  fabs(exact_density(tested, i + 1) - exact_density(tested, i));
    }
    return excess / field_scales(tested->exact).rho;
}

static double oscillation(const subject *tested) {
    return excess_variation(tested, -INFINITY, INFINITY);
}

/* Halfway between a wave and the one before it. Beyond the first and the last it is infinite. */
static double border_before(const subject *tested, int wave) {
    const riemann_solution *solution = &tested->exact->solution;
    const double time = tested->exact->time;
    if (wave <= 0 || wave >= solution->wave_count) {
        return wave <= 0 ? -INFINITY : INFINITY;
    }
    return (edge_position(solution, wave - 1, 1, time) + edge_position(solution, wave, 0, time)) /
           2;
}

static double oscillation_at_contact(const subject *tested) {
    const int wave = find_wave(&tested->exact->solution, RP_WAVE_CONTACT);
    return excess_variation(tested, border_before(tested, wave), border_before(tested, wave + 1));
}

static double oscillation_downstream(const subject *tested) {
    const int wave = find_wave(&tested->exact->solution, RP_WAVE_CONTACT);
    return excess_variation(tested, tested->exact->solution.problem.x0,
                            border_before(tested, wave));
}

static double error_around_waves(const subject *tested, bool only_fans) {
    const riemann_solution *solution = &tested->exact->solution;
    double sum = tested->results->runs[0].status == RP_OK ? 0 : NAN;
    for (int wave = 0; wave < solution->wave_count; wave++) {
        const rp_wave_kind kind = solution->waves[wave].kind;
        if (only_fans ? kind != RP_WAVE_RAREFACTION : kind == RP_WAVE_STATIONARY) {
            continue;
        }

        for (size_t i = cells_before(tested->cells, border_before(tested, wave));
             i < cells_before(tested->cells, border_before(tested, wave + 1)); i++) {
            sum += fabs(density(tested, i) - exact_density(tested, i));
        }
    }
    return sum;
}

/* Over that of the nearest rival: the best of the others for `solver`, and the worst for the rest.
 * A scheme that does not converge is no rival, since its error is not that of smearing. */
static double ratio_to_rival(const subject *tested, bool only_fans) {
    const bool claims_best = tested->results == &tested->compared->results[RP_SCHEME_SOLVER];
    double rival = NAN;
    for (size_t i = 0; i < tested->compared->series_count; i++) {
        const subject other = subject_of(tested->compared, i);
        if (other.results != tested->results && order(&other) > CONVERGENT_ORDER) {
            const double error = error_around_waves(&other, only_fans);
            rival = claims_best ? fmin(rival, error) : fmax(rival, error);
        }
    }
    return error_around_waves(tested, only_fans) / rival;
}

static double smearing(const subject *tested) {
    return ratio_to_rival(tested, false);
}

static double fan_error(const subject *tested) {
    return ratio_to_rival(tested, true);
}

static double corrections_used(const subject *tested) {
    const long *counts = tested->results->runs[0].counts.corrections;
    return (double)(counts[RP_CORRECTION_ZERO_ROOT] + counts[RP_CORRECTION_OTHER_BRANCH]);
}

typedef struct {
    choice choice;
    double (*measure)(const subject *tested);
} evidence_row;

static const evidence_row ROWS[] = {
    [LARGEST_ERROR] = {{"largest error", "the largest error in any cell of any grid"},
                       largest_error},
    [ERROR_PERSISTENCE] = {{"persistence",
                            "the largest error on the finest grid, over that on the coarsest"},
                           error_persistence},
    [FITTED_ORDER] = {{"order", "the order of the L1 error, fitted over all grids"}, order},
    [RELATIVE_ERROR] = {{"relative error", "the L1 error over the mass in the domain"},
                        relative_error},
    [OVERSHOOT] = {{"overshoot", "how far the four cells on each side of the source pass the exact "
                                 "range there, over its top; the largest of rho, u and p"},
                   overshoot},
    [OSCILLATION] = {{"oscillation",
                      "the total variation beyond the exact one, over the largest exact density"},
                     oscillation},
    [OSCILLATION_AT_CONTACT] =
        {{"oscillation at the contact",
          "the same, from the contact halfway to the next wave on each side"},
         oscillation_at_contact},
    [OSCILLATION_DOWNSTREAM] = {{"oscillation downstream",
                                 "the same, from the source to where that interval starts"},
                                oscillation_downstream},
    [SMEARING] =
        {{"smearing",
          "the L1 error around the moving waves, over that of the better "
          "other scheme (for solver) or the worse (for splitting), among those that converge"},
         smearing},
    [FAN_ERROR] = {{"fan error", "the same, around the rarefactions alone"}, fan_error},
    [CORRECTIONS_USED] = {{"corrections", "how often kt set I to 0 or took the other branch"},
                          corrections_used},
};

const choice_list EVIDENCE_KINDS = CHOICE_LIST("evidence", ROWS);

double measure_evidence(evidence kind, const comparison *compared, size_t scheme) {
    const subject tested = subject_of(compared, scheme);
    const bool all_ran = pass_gates(tested.results, (gates){NAN, NAN}, NULL) == RP_OK;
    const bool needs_all =
        kind == LARGEST_ERROR || kind == ERROR_PERSISTENCE || kind == FITTED_ORDER;
    return all_ran || (!needs_all && tested.results->runs[0].status == RP_OK)
               ? ROWS[kind].measure(&tested)
               : NAN;
}
