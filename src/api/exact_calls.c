/* The public calls of exact.h and stationary.h that compute. */
#include "base/float_mode.h"
#include "exact/check/check.h"
#include "exact/jumps/source/stationary_wave.h"
#include "exact/sample.h"
#include "exact/solve.h"

rp_status rp_solve(const rp_problem *problem, rp_solution *solution, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    return solve_default(problem, solution, error);
}

rp_status rp_solve_all(const rp_problem *problem, rp_solution_set *set, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    return solve_all(problem, set, error);
}

size_t rp_solve_array(const rp_problem *problems, size_t count, rp_solution *solutions,
                      rp_status *statuses) {
    USE_USUAL_FLOAT_MODE;
    size_t failures = 0;
    for (size_t i = 0; i < count; i++) {
        const rp_status status = solve_default(&problems[i], &solutions[i], NULL);
        failures += status != RP_OK;
        if (statuses) {
            statuses[i] = status;
        }
    }
    return failures;
}

rp_status rp_check(const rp_solution *solution, double *residual, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    return check_solution(solution, residual, error);
}

rp_state rp_sample(const rp_solution *solution, double x, double time) {
    USE_USUAL_FLOAT_MODE;
    return state_at(solution, x, time);
}

void rp_sample_array(const rp_solution *solution, const double *x, size_t count, double time,
                     rp_state *states) {
    USE_USUAL_FLOAT_MODE;
    states_at(solution, x, count, time, states);
}

rp_conserved rp_average(const rp_solution *solution, double a, double b, double time) {
    USE_USUAL_FLOAT_MODE;
    return conserved_mean(solution, a, b, time);
}

rp_status rp_critical_mach_numbers(rp_source source, double gamma, rp_critical_mach *mach,
                                   rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    return checked_critical_mach(source, gamma, mach, error);
}

rp_status rp_stationary_forward(rp_state upstream, rp_source source, double gamma, rp_branch branch,
                                rp_state *downstream, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    return checked_forward(upstream, source, gamma, branch, downstream, error);
}

rp_status rp_stationary_backward(rp_state downstream, rp_source source, double gamma,
                                 rp_branch branch, rp_state *upstream, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    return checked_backward(downstream, source, gamma, branch, upstream, error);
}
