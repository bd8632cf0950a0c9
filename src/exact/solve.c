#include "exact/solve.h"

#include "base/error.h"
#include "exact/classical.h"
#include "exact/jump_solutions.h"
#include "exact/wall.h"
#include "model/validate.h"

static bool is_finite_solution(const riemann_solution *solution) {
    for (int i = 0; i < solution->wave_count; i++) {
        const rp_wave *wave = &solution->waves[i];
        const rp_state state = wave->right;
        const double sum = (wave->speeds[0] + wave->speeds[1]) + (state.rho + state.u) +
                           (state.p + wave->sounds[1]);
        if (!isfinite(sum) && !(is_finite_state(state) && isfinite(wave->speeds[0]) &&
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
