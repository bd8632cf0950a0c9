#include "exact/solve.h"

#include "base/error.h"
#include "exact/check/check.h"
#include "exact/solvers.h"
#include "model/features.h"

/* A finite sum has finite terms, which spares testing each. */
static bool is_finite_solution(const riemann_solution *solution) {
    const rp_wave *end = solution->waves + solution->wave_count;
    double sum = 0;
    for (const rp_wave *wave = solution->waves; wave < end; wave++) {
        sum += (wave->speeds[0] + wave->speeds[1]) + (wave->right.rho + wave->right.u) +
               (wave->right.p + wave->sounds[1]);
    }
    for (const rp_wave *wave = solution->waves; !isfinite(sum) && wave < end; wave++) {
        if (!(is_finite_state(wave->right) && isfinite(wave->speeds[0]) &&
              isfinite(wave->speeds[1]) && isfinite(wave->sounds[1]))) {
            return false;
        }
    }
    return true;
}

/* Leaves `*count` as it is on failure. */
static inline rp_status solve(const riemann_problem *problem, riemann_solution *solutions,
                              int wanted, int *count, rp_error *error) {
    int found = 1;
    TRY(validate_problem(problem, error));
    if (has_jump(problem)) {
        TRY(solve_at_jump(problem, solutions, wanted, &found, error));
    } else if (has_wall(problem)) {
        TRY(solve_at_wall(problem, solutions, error));
    } else {
        TRY(solve_classical(problem, NO_IMAGE, solutions, error));
    }

    for (int i = 0; i < found; i++) {
        if (!is_finite_solution(&solutions[i])) {
            return fail_overflow(error);
        }
    }
    *count = found;
    return RP_OK;
}

rp_status solve_default(const riemann_problem *problem, riemann_solution *solution,
                        rp_error *error) {
    int count;
    return solve(problem, solution, 1, &count, error);
}

rp_status solve_all(const riemann_problem *problem, solution_set *set, rp_error *error) {
    set->count = 0;
    return solve(problem, set->solutions, RP_MAX_SOLUTIONS, &set->count, error);
}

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
