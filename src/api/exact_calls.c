/* The public calls of exact.h and stationary.h that compute. */
#include "api/encoding.h"
#include "base/error.h"
#include "base/float_mode.h"
#include "exact/check/check.h"
#include "exact/jumps/source/stationary_wave.h"
#include "exact/sample.h"
#include "exact/solve.h"

rp_status rp_set_area(rp_problem *problem, double left, double right, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    return set_area(problem, left, right, error);
}

rp_status rp_set_shallow_water(rp_problem *problem, double gravity, double left_bed,
                               double right_bed, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    return set_shallow_water(problem, gravity, left_bed, right_bed, error);
}

double rp_wave_level(const rp_solution *solution, int wave, rp_side side) {
    USE_USUAL_FLOAT_MODE;
    riemann_solution decoded;
    decode_solution(solution, &decoded);
    const bool exists = wave >= 0 && wave < decoded.wave_count &&
                        decoded.wave_count <= RP_MAX_WAVES && (side == RP_LEFT || side == RP_RIGHT);
    return exists && level_name(&decoded.problem) ? level_at_edge(&decoded, wave, side) : NAN;
}

static inline rp_status solve_encoded(const rp_problem *problem, rp_solution *solution,
                                      rp_error *error) {
    riemann_solution solved;
    decode_problem(problem, &solved.problem);
    TRY(solve_default(&solved.problem, &solved, error));
    encode_solution(&solved, problem, solution);
    return RP_OK;
}

rp_status rp_solve(const rp_problem *problem, rp_solution *solution, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    return solve_encoded(problem, solution, error);
}

rp_status rp_solve_all(const rp_problem *problem, rp_solution_set *set, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    solution_set solved;
    decode_problem(problem, &solved.solutions[0].problem);
    const rp_status status = solve_all(&solved.solutions[0].problem, &solved, error);
    for (set->count = 0; set->count < solved.count; set->count++) {
        encode_solution(&solved.solutions[set->count], problem, &set->solutions[set->count]);
    }
    return status;
}

size_t rp_solve_array(const rp_problem *problems, size_t count, rp_solution *solutions,
                      rp_status *statuses) {
    USE_USUAL_FLOAT_MODE;
    size_t failures = 0;
    for (size_t i = 0; i < count; i++) {
        const rp_status status = solve_encoded(&problems[i], &solutions[i], NULL);
        failures += status != RP_OK;
        if (statuses) {
            statuses[i] = status;
        }
    }
    return failures;
}

rp_status rp_check(const rp_solution *solution, double *residual, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    riemann_solution decoded;
    decode_solution(solution, &decoded);
    return check_solution(&decoded, residual, error);
}

static solution_view decode_view(const rp_solution *solution, riemann_problem *problem) {
    decode_problem(&solution->problem, problem);
    return (solution_view){problem, solution->waves, solution->wave_count};
}

rp_state rp_sample(const rp_solution *solution, double x, double time) {
    USE_USUAL_FLOAT_MODE;
    const rp_state *constant = constant_state_over(solution, x, x, time);
    if (constant) {
        return *constant;
    }
    riemann_problem problem;
    const solution_view view = decode_view(solution, &problem);
    return state_at(&view, x, time);
}

void rp_sample_array(const rp_solution *solution, const double *x, size_t count, double time,
                     rp_state *states) {
    USE_USUAL_FLOAT_MODE;
    riemann_problem problem;
    states_at(decode_view(solution, &problem), x, count, time, states);
}

rp_conserved rp_average(const rp_solution *solution, double a, double b, double time) {
    USE_USUAL_FLOAT_MODE;
    const rp_state *constant = constant_state_over(solution, a, b, time);
    if (constant && is_in_one_gas(&solution->problem)) {
        return to_conserved(*constant, solution->problem.left_gas);
    }
    riemann_problem problem;
    const solution_view view = decode_view(solution, &problem);
    return conserved_mean(&view, a, b, time);
}

rp_status rp_critical_mach_numbers(rp_source source, double gamma, rp_critical_mach *mach,
                                   rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    return checked_critical_mach(source, gamma, mach, error);
}

rp_status rp_stationary_forward(rp_state upstream, rp_source source, double gamma, rp_branch branch,
                                rp_state *downstream, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    return carry_through_source(upstream, source, gamma, false, branch, downstream, error);
}

rp_status rp_stationary_backward(rp_state downstream, rp_source source, double gamma,
                                 rp_branch branch, rp_state *upstream, rp_error *error) {
    USE_USUAL_FLOAT_MODE;
    return carry_through_source(downstream, source, gamma, true, branch, upstream, error);
}
