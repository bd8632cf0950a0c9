/* The solver confirms the structure of each candidate, and the one with the clearest waves wins. */
#include "exact/design/design.h"

#include "base/arithmetic.h"
#include "exact/check/check.h"
#include "exact/solve.h"
#include "model/features.h"

enum { SOURCE_CANDIDATES = 2000, LEVEL_CANDIDATES = 50000 };

/* Good enough: every plateau is this share of the whole pattern, and every jump this large. */
#define CLEAR_SEPARATION 0.07

/* Choked flow has fans that touch the source, and a border has waves of no strength. */
static double separation_of(const riemann_solution *solution) {
    const rp_wave *waves = solution->waves;
    const double negligible = sqrt(DBL_EPSILON);
    double separation = 1;
    if (solution->wave_count == 0) {
        return negligible;
    }

    const double spread = waves[solution->wave_count - 1].speeds[1] - waves[0].speeds[0];
    for (int i = 0; i < solution->wave_count; i++) {
        const double jump = wave_jump(&waves[i]);
        const double gap = i > 0 ? waves[i].speeds[0] - waves[i - 1].speeds[1] : 0;
        separation = jump > negligible ? lesser(separation, jump) : separation;
        if (gap > negligible * spread && solution->structure != RP_STATIONARY) {
            separation = lesser(separation, gap / spread);
        }
    }
    return separation;
}

int designed_solution(const solution_set *set, rp_structure structure) {
    const int number = structure >= RP_INNER_SHOCK ? set->count : 1;
    return set->count > 0 && set->solutions[number - 1].structure == structure ? number : 0;
}

/* Up to CLEAR_SEPARATION. It is 0 unless there is such a solution, and it flows to the right. */
static double merit_of(const riemann_problem *problem, rp_structure structure) {
    solution_set set;
    const int number =
        solve_all(problem, &set, NULL) == RP_OK ? designed_solution(&set, structure) : 0;
    if (number == 0 || set.solutions[number - 1].direction == RP_FLOW_LEFT ||
        check_solution(&set.solutions[number - 1], NULL, NULL) != RP_OK) {
        return 0;
    }
    return lesser(separation_of(&set.solutions[number - 1]), CLEAR_SEPARATION) /
           (number > 1 ? 1 : set.count);
}

static void keep_if_clearer(const riemann_problem *candidate, rp_structure structure, double *best,
                            riemann_problem *problem) {
    const double merit = merit_of(candidate, structure);
    if (merit > *best) {
        *best = merit;
        *problem = *candidate;
    }
}

static rp_status search_levels(random_stream *random, const design_request *request,
                               riemann_problem *problem, rp_error *error) {
    const char *obstacle = obstacle_to(request);
    double best = 0;
    for (int i = 0; i < LEVEL_CANDIDATES && best < CLEAR_SEPARATION && !obstacle; i++) {
        riemann_problem candidate;
        draw_with_levels(random, request, 1 + 5.0 * i / LEVEL_CANDIDATES, &candidate);
        keep_if_clearer(&candidate, request->structure, &best, problem);
    }
    return best > 0 ? RP_OK
                    : FAIL(error, RP_INVALID, "%s",
                           obstacle ? obstacle : "no states that were tried give it");
}

/* The reason that is reported is the one of the candidate that got furthest. */
static rp_status search_sources(random_stream *random, const design_request *request,
                                riemann_problem *problem, rp_error *error) {
    design_stage furthest = AT_SOURCE;
    double best = 0;
    for (int i = 0; i < SOURCE_CANDIDATES && best < CLEAR_SEPARATION; i++) {
        riemann_problem candidate;
        rp_error refusal = {"no right state that was tried gives it"};
        const design_stage stage = draw_with_source(random, request, &candidate, &refusal);
        if (stage == AT_RIGHT) {
            keep_if_clearer(&candidate, request->structure, &best, problem);
        }
        if (stage > furthest || i == 0) {
            furthest = stage;
            error_write(error, "%s", refusal.message);
        }
    }

    /* Such a reason may quote numbers of a source that the caller never gave. */
    if (!request->keep_jump && (furthest == AT_SOURCE || furthest == AT_LEFT)) {
        error_prepend(error, "no source that was tried allows it; with one of them, ");
    }
    return best > 0 ? RP_OK : RP_INVALID;
}

rp_status design_problem(const design_request *request, riemann_problem *problem, rp_error *error) {
    const char *name = rp_structure_name(request->structure);
    const bool has_levels = level_name(&request->given);
    TRY(require_support(&request->given, FEATURE_DESIGN, error));
    if (!has_levels && request->structure >= RP_INNER_SHOCK) {
        return FAIL(error, RP_INVALID,
                    "%s needs a duct or a step; give --area or --equations shallow-water", name);
    }

    random_stream random;
    random_seed(&random, request->seed);
    TRY_AT((has_levels ? search_levels : search_sources)(&random, request, problem, error), error,
           "no %s problem with flow to the right can be made: ", name);
    return RP_OK;
}
