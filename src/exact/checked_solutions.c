#include "exact/checked_solutions.h"

#include "base/error.h"
#include "exact/check/check.h"
#include "exact/solve.h"

static rp_status choose(rp_direction direction, checked_answer *answer) {
    const rp_solution_set *set = &answer->set;
    for (int i = 0; i < set->count; i++) {
        if (set->solutions[i].direction == direction) {
            answer->chosen = i;
            return RP_OK;
        }
    }
    return FAIL(&answer->error, RP_NO_SOLUTION,
                "no solution has the direction '%s'; the %s has the direction '%s'",
                rp_direction_name(direction), set->count > 1 ? "default" : "only one",
                rp_direction_name(set->solutions[0].direction));
}

rp_status solve_and_check(const rp_problem *problem, const rp_direction *direction,
                          checked_answer *answer) {
    rp_status status = solve_all(problem, &answer->set, &answer->error);
    for (int i = 0; i < answer->set.count && status == RP_OK; i++) {
        status = check_solution(&answer->set.solutions[i], &answer->residuals[i], &answer->error);
    }

    answer->chosen = 0;
    if (status == RP_OK && direction) {
        status = choose(*direction, answer);
    }
    answer->set.count = status == RP_OK ? answer->set.count : 0;
    answer->status = status;
    return status;
}
