#include "exact/checked_solutions.h"

#include "base/error.h"
#include "exact/check/check.h"
#include "exact/solve.h"

static rp_status choose(rp_direction direction, checked_solutions *solved) {
    const solution_set *set = &solved->set;
    for (int i = 0; i < set->count; i++) {
        if (set->solutions[i].direction == direction) {
            solved->chosen = i;
            return RP_OK;
        }
    }
    return FAIL(&solved->error, RP_NO_SOLUTION,
                "no solution has the direction '%s'; the %s has the direction '%s'",
                rp_direction_name(direction), set->count > 1 ? "default" : "only one",
                rp_direction_name(set->solutions[0].direction));
}

static rp_status solve_and_choose(const riemann_problem *problem, const rp_direction *direction,
                                  checked_solutions *solved) {
    TRY(solve_all(problem, &solved->set, &solved->error));
    for (int i = 0; i < solved->set.count; i++) {
        TRY(check_solution(&solved->set.solutions[i], &solved->residuals[i], &solved->error));
    }
    return direction ? choose(*direction, solved) : RP_OK;
}

rp_status solve_and_check(const riemann_problem *problem, const rp_direction *direction,
                          checked_solutions *solved) {
    solved->chosen = 0;
    solved->status = solve_and_choose(problem, direction, solved);
    solved->set.count = solved->status == RP_OK ? solved->set.count : 0;
    return solved->status;
}
