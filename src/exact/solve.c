#include "exact/solve.h"

#include "base/error.h"
#include "exact/classical.h"
#include "exact/jumps/source/borders.h"
#include "exact/jumps/source/predict_structure.h"
#include "exact/wave_list.h"
#include "model/validate.h"

/* A problem with a source, as each direction of flow needs it. */
typedef struct {
    const rp_problem *problem;
    const curve_pair *pair;
    stationary_wave wave;
    double left_wall, right_wall; /* the strengths that bring each side to rest */
    double wall_ratio;            /* ln(pL0/pR0), of the wall pressures; 0 if both are 0 */
    double push;                  /* ln(1 + k2) */
} source_problem;

static void begin_solution(rp_solution *solution, const rp_problem *problem, rp_structure structure,
                           rp_direction direction) {
    solution->problem = *problem;
    solution->structure = solution->strict_structure = structure;
    solution->direction = direction;
    solution->wave_count = 0;
    solution->border_distance = 0;
}

static rp_status fail_overflow(rp_error *error) {
    return FAIL(error, RP_OVERFLOW,
                "the solution overflows: a state or a speed does not fit in a double, or a shock's "
                "pressure ratio is above 1e300");
}

static rp_status require_finite(const rp_solution *solution, rp_error *error) {
    /* 0 times any finite number is 0, and NaN otherwise. */
    double zero = 0;
    for (int i = 0; i < solution->wave_count; i++) {
        const rp_wave *wave = &solution->waves[i];
        zero += (0 * wave->speeds[0] + 0 * wave->speeds[1]) + (0 * wave->sounds[1]) +
                (0 * wave->right.rho + 0 * wave->right.u + 0 * wave->right.p);
    }
    return zero == 0 ? RP_OK : fail_overflow(error);
}

static rp_status solve_classical(const rp_problem *problem, const curve_pair *pair,
                                 rp_solution *solution, rp_error *error) {
    star_region star;
    solve_star(pair, &star);
    begin_solution(solution, problem, RP_CLASSICAL, RP_FLOW_NONE);
    add_classical_waves(solution, pair, &star);
    return require_finite(solution, error);
}

/* Nothing crosses the source: each side meets it as a wall. */
static rp_status solve_at_rest(const source_problem *posed, rp_solution *solution,
                               rp_error *error) {
    const curve_pair *pair = posed->pair;
    if (posed->left_wall == -INFINITY) {
        return solve_classical(posed->problem, pair, solution, error);
    }

    star_region star = {wave_behind(&pair->left, posed->left_wall),
                        wave_behind(&pair->right, posed->right_wall), .vacuum = false};
    star.left.behind.state.u = star.right.behind.state.u = 0;

    if (posed->wall_ratio == 0) {
        begin_solution(solution, posed->problem, RP_CLASSICAL, RP_FLOW_NONE);
        join_at_contact(pair, &star);
        add_classical_waves(solution, pair, &star);
    } else {
        begin_solution(solution, posed->problem, RP_BLOCKED, RP_FLOW_NONE);
        add_nonlinear_wave(solution, &pair->left, &star.left);
        add_stationary_wave(solution, star.left.behind, star.right.behind);
        add_nonlinear_wave(solution, &pair->right, &star.right);
    }
    return require_finite(solution, error);
}

static rp_status fail_no_solution(const stationary_wave *wave, double mach, rp_direction direction,
                                  rp_error *error) {
    const double lowest_k = -1 / square(wave->gamma);
    if (wave->k <= lowest_k || mach < 1) {
        error_write(error, "k = %.6g is at or below -1/gamma^2 = %.6g", wave->k, lowest_k);
    } else {
        error_write(error, "the inflow's Mach number %.6g is at or above M3** = %.6g", mach,
                    critical_mach(wave).m3_double_star);
    }
    error_prepend(error,
                  "no solution: the back pressure is too low for subsonic flow to the %s, and "
                  "supersonic flow would leave the source with a negative pressure, because ",
                  rp_direction_name(direction));
    return RP_NO_SOLUTION;
}

static void add_rightward_waves(rp_solution *solution, const curve_pair *pair, crossing *found) {
    const rp_gas gas = pair->left.gas;
    add_nonlinear_wave(solution, &pair->left, &found->inflow);

    if (found->structure == RP_TYPE1) {
        wave_end last =
            found->knows_last ? found->last : wave_behind(&pair->right, found->log_ratio);
        const rp_state out = found->outflow.state;
        const double p = out.p > 0 ? out.p : last.behind.state.p;
        share_pressure_and_velocity(&found->outflow, gas, p, out.u);
        share_pressure_and_velocity(&last.behind, gas, p, out.u);

        add_stationary_wave(solution, found->inflow.behind, found->outflow);
        add_contact(solution, found->outflow, last.behind);
        add_nonlinear_wave(solution, &pair->right, &last);
        return;
    }

    const curve_pair downstream = {one_wave_curve(found->outflow, gas), pair->right,
                                   found->log_ratio};
    star_region star;
    solve_star(&downstream, &star);
    add_stationary_wave(solution, found->inflow.behind, found->outflow);
    add_classical_waves(solution, &downstream, &star);
}

/* Leftward flow is solved as the mirror image of rightward flow. */
static rp_status solve_flowing(const source_problem *posed, rp_direction direction,
                               rp_solution *solution, rp_error *error) {
    const bool leftward = direction == RP_FLOW_LEFT;
    const curve_pair pair = leftward ? mirror_pair(posed->pair) : *posed->pair;
    const double mach = mach_number(pair.left.ahead);

    crossing found =
        predict_structure(&pair, &posed->wave, leftward ? posed->right_wall : posed->left_wall);
    if (!found.exists) {
        return fail_no_solution(&posed->wave, mach, direction, error);
    }

    begin_solution(solution, posed->problem, found.structure, direction);
    add_rightward_waves(solution, &pair, &found);
    label_border(solution, &posed->wave, mach);
    if (leftward) {
        mirror_waves(solution);
    }
    return require_finite(solution, error);
}

static source_problem pose(const rp_problem *problem, const curve_pair *pair) {
    const double left_wall = wall_strength(&pair->left), right_wall = wall_strength(&pair->right);
    source_problem posed = {.problem = problem,
                            .pair = pair,
                            .wave = stationary_wave_of(problem->source, problem->left_gas.gamma),
                            .push = log1p(problem->source.k2),
                            .left_wall = left_wall,
                            .right_wall = right_wall};
    if (posed.left_wall > -INFINITY || posed.right_wall > -INFINITY) {
        posed.wall_ratio = pair->log_ratio + (posed.left_wall - posed.right_wall);
    }
    return posed;
}

/* Rightward flow needs pR0 < (1 + k2) pL0. */
static bool is_possible(const source_problem *posed, rp_direction direction) {
    const double push = posed->push;
    const bool rightward = posed->left_wall > -INFINITY && posed->wall_ratio + push > 0;
    const bool leftward = posed->right_wall > -INFINITY && push - posed->wall_ratio > 0;
    if (direction == RP_FLOW_NONE) {
        return posed->wall_ratio == 0 || (!rightward && !leftward);
    }
    return direction == RP_FLOW_RIGHT ? rightward : leftward;
}

/* As the data flow, so that every stationary wave is kept; else from the higher wall pressure. */
static rp_direction default_direction(const source_problem *posed) {
    const double left = posed->pair->left.ahead.state.u, right = posed->pair->right.ahead.state.u;
    if (left > 0 && right > 0 && is_possible(posed, RP_FLOW_RIGHT)) {
        return RP_FLOW_RIGHT;
    }
    if (left < 0 && right < 0 && is_possible(posed, RP_FLOW_LEFT)) {
        return RP_FLOW_LEFT;
    }
    if (posed->wall_ratio == 0) {
        return RP_FLOW_NONE;
    }
    return posed->wall_ratio > 0 ? RP_FLOW_RIGHT : RP_FLOW_LEFT;
}

static rp_status solve_with_source(const source_problem *posed, rp_solution *solutions, int wanted,
                                   int *count, rp_error *error) {
    if (posed->left_wall > STRONGEST_SHOCK || posed->right_wall > STRONGEST_SHOCK) {
        return fail_overflow(error);
    }

    const rp_direction order[] = {default_direction(posed), RP_FLOW_RIGHT, RP_FLOW_LEFT,
                                  RP_FLOW_NONE};
    for (int i = 0; i <= RP_MAX_SOLUTIONS && *count < wanted; i++) {
        if ((i > 0 && order[i] == order[0]) || !is_possible(posed, order[i])) {
            continue;
        }
        const rp_status status = order[i] == RP_FLOW_NONE
                                     ? solve_at_rest(posed, &solutions[*count], error)
                                     : solve_flowing(posed, order[i], &solutions[*count], error);
        if (status == RP_OVERFLOW) {
            *count = 0;
            return status;
        }
        *count += status == RP_OK;
    }
    return *count > 0 ? RP_OK : RP_NO_SOLUTION;
}

static rp_status solve_beyond_gases(const rp_problem *problem, rp_solution *solution, int *count,
                                    rp_error *error) {
    rp_status status = validate_any_problem(problem, error);
    status = status == RP_OK ? solve_general(problem, solution, error) : status;
    status = status == RP_OK ? require_finite(solution, error) : status;
    *count = status == RP_OK;
    return status;
}

static rp_status solve(const rp_problem *problem, rp_solution *solutions, int wanted, int *count,
                       rp_error *error) {
    *count = 0;
    if (has_material_or_wall(problem) || validate_problem(problem, NULL) != RP_OK) {
        return solve_beyond_gases(problem, solutions, count, error);
    }

    const curve_pair pair = curve_pair_of(problem);
    if (!isfinite(pair.left.ahead.sound + pair.right.ahead.sound)) {
        return fail_overflow(error);
    }
    if (has_source(problem->source)) {
        const source_problem posed = pose(problem, &pair);
        return solve_with_source(&posed, solutions, wanted, count, error);
    }

    const rp_status status = solve_classical(problem, &pair, solutions, error);
    *count = status == RP_OK;
    return status;
}

rp_status solve_default(const rp_problem *problem, rp_solution *solution, rp_error *error) {
    int count;
    return solve(problem, solution, 1, &count, error);
}

rp_status solve_all(const rp_problem *problem, rp_solution_set *set, rp_error *error) {
    return solve(problem, set->solutions, RP_MAX_SOLUTIONS, &set->count, error);
}
