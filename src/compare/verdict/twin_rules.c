/* The rules on twins: two problems that are one, but for a reflection or for their units. Sound
 * codes can differ on twins, so that fails only where it tells why just one of the two has failed.
 */
#include "compare/verdict/rules.h"

/* Of the first twin's error. */
#define NOTABLE_DIFFERENCE 0.01

static bool is_same(double a, double b) {
    return fabs(a - b) <= 1e-12 * fabs(a);
}

/* Whether a map takes the first problem's exact solution and grids to the other's. */
static bool maps_onto(const judged_problem *first, const judged_problem *other,
                      const similarity *map) {
    const problem_spec *a = &first->compared->spec, *b = &other->compared->spec;
    const reference *from = exact_of(first), *to = exact_of(other);
    const double x0 = a->problem.x0;
    bool holds = x0 == b->problem.x0 && finest_run(first)->cells == finest_run(other)->cells &&
                 first->compared->against.solutions.count == 1 &&
                 (map->stretch > 0 || a->problem.jump.levels[0] == b->problem.jump.levels[1]) &&
                 is_same(b->domain[map->stretch < 0] - x0, map->stretch * (a->domain[0] - x0)) &&
                 is_same(b->domain[map->stretch > 0] - x0, map->stretch * (a->domain[1] - x0));

    enum { SAMPLES = 61 };
    const rp_state sizes = field_scales(from);
    for (int i = 0; i < SAMPLES && holds; i++) {
        const double x = a->domain[0] + (i + M_SQRT1_2) / SAMPLES * (a->domain[1] - a->domain[0]);
        const rp_state here = measured_at(from, x),
                       there = measured_at(to, x0 + map->stretch * (x - x0));
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            holds &= fabs(state_field(there, field) / map->factors[field] -
                          state_field(here, field)) <= 1e-9 * state_field(sizes, field);
        }
    }
    return holds;
}

static bool has_failed(const judged_problem *problem) {
    bool failed = false;
    for (rule_id rule = 0; rule <= RULE_FAR_FIELD; rule++) {
        failed |= rule != RULE_END_TIME && rule != RULE_OFFSET &&
                  problem->checks[rule].outcome == OUTCOME_FAIL;
    }
    return failed;
}

static const profile *finest_profile(const judged_problem *problem) {
    const run *result = row_of(problem, problem->run_count - 1);
    return result->status == RP_OK ? &result->profile : NULL;
}

/* `relation` says what the second is to the first. */
static void compare_twins(const judged_problem *first, const judged_problem *second,
                          const similarity *map, const char *relation, check *result) {
    const exact_target *against = &first->compared->against;
    const symptoms *found = &finest_run(first)->found;
    const bool both_ran = finest_profile(first) && finest_profile(second);
    const double difference =
        both_ran ? difference_between(finest_profile(first), finest_profile(second), map,
                                      &against->exact, against->domain, found)
                 : NAN;
    const bool differ = difference > NOTABLE_DIFFERENCE * found->error + found->rounding;
    const bool one_broke = (first->checks[RULE_RUNS].outcome == OUTCOME_FAIL) !=
                           (second->checks[RULE_RUNS].outcome == OUTCOME_FAIL);

    if ((differ || one_broke) && has_failed(first) != has_failed(second)) {
        const bool is_first = has_failed(first);
        decide(result, OUTCOME_FAIL, 0, "%.200s fails, but %.200s, which is %s, does not",
               problem_name(is_first ? first : second), problem_name(is_first ? second : first),
               relation);
    } else if (differ) {
        decide(result, OUTCOME_NOTE, difference / found->error,
               "the result differs from that of %.200s, which is %s, by %s of the error",
               problem_name(first), relation,
               percent(difference / greater(found->error, found->rounding)).text);
    } else if (both_ran) {
        decide(result, OUTCOME_PASS, 0, "the result matches that of %.200s", problem_name(first));
    }
}

/* A problem may be its own mirror image. The later twin gets the outcome. */
void check_mirror(const judged_problem *problem, check *result) {
    const similarity reflection = {-1,
                                   {1, -1, is_water(&problem->compared->spec.problem) ? -1 : 1}};
    for (const judged_problem *first = problem->verdict->problems; first <= problem; first++) {
        if (maps_onto(first, problem, &reflection)) {
            compare_twins(first, problem, &reflection, "its mirror image", result);
            return;
        }
    }
}

void check_units(const judged_problem *problem, check *result) {
    const rp_state sizes = field_scales(exact_of(problem));
    for (const judged_problem *first = problem->verdict->problems; first < problem; first++) {
        const rp_state usual = field_scales(exact_of(first));
        const similarity scaling = {1,
                                    {sizes.rho / usual.rho, sizes.u / usual.u, sizes.p / usual.p}};
        const bool is_scaled = !is_same(sizes.rho, usual.rho) || !is_same(sizes.u, usual.u);
        if (is_scaled && maps_onto(first, problem, &scaling)) {
            compare_twins(first, problem, &scaling, "the same problem in other units", result);
            return;
        }
    }
}
