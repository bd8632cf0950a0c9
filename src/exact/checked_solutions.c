#include "exact/checked_solutions.h"

#include "base/error.h"
#include "exact/check/check.h"
#include "exact/solve.h"

static rp_status choose(const solution_choice *wanted, checked_solutions *solved) {
    const solution_set *set = &solved->set;
    if (wanted->number > set->count) {
        return FAIL(&solved->error, RP_NO_SOLUTION, "there is no solution %d; the problem has %d",
                    wanted->number, set->count);
    }
    for (int i = 0; i < set->count; i++) {
        if ((!wanted->has_direction || set->solutions[i].direction == wanted->direction) &&
            (wanted->number == 0 || wanted->number == i + 1)) {
            solved->chosen = i;
            return RP_OK;
        }
    }
    if (wanted->number > 0) {
        return FAIL(&solved->error, RP_NO_SOLUTION,
                    "solution %d has the direction '%s', and not '%s'", wanted->number,
                    rp_direction_name(set->solutions[wanted->number - 1].direction),
                    rp_direction_name(wanted->direction));
    }
    return FAIL(&solved->error, RP_NO_SOLUTION,
                "no solution has the direction '%s'; the %s has the direction '%s'",
                rp_direction_name(wanted->direction), set->count > 1 ? "default" : "only one",
                rp_direction_name(set->solutions[0].direction));
}

static rp_status solve_and_choose(const riemann_problem *problem, const solution_choice *wanted,
                                  checked_solutions *solved) {
    TRY(solve_all(problem, &solved->set, &solved->error));
    for (int i = 0; i < solved->set.count; i++) {
        TRY(check_solution(&solved->set.solutions[i], &solved->residuals[i], &solved->error));
    }
    return wanted ? choose(wanted, solved) : RP_OK;
}

rp_status solve_and_check(const riemann_problem *problem, const solution_choice *wanted,
                          checked_solutions *solved) {
    solved->chosen = 0;
    solved->status = solve_and_choose(problem, wanted, solved);
    solved->set.count = solved->status == RP_OK ? solved->set.count : 0;
    return solved->status;
}
