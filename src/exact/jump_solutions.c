
#include "base/error.h"
#include "exact/jumps/jump_methods.h"
#include "exact/solvers.h"
#include "exact/wave_list.h"

typedef struct {
    const riemann_problem *problem;
    riemann_solution *solutions;
    int wanted, count;
    int unstable; /* the index of an inner shock in a narrowing, which is to be the last; or -1 */
} solution_list;

static riemann_solution *next_solution(solution_list *list, rp_structure structure,
                                       rp_direction direction) {
    riemann_solution *solution = &list->solutions[list->count++];
    begin_solution(solution, list->problem, structure, direction);
    return solution;
}

/* The largest jump across any wave that moves. Mostly the first wave's pressures show at once that
 * it is beyond the tolerance. */
static double distance_to_stationary(const riemann_solution *solution) {
    const rp_wave *first = solution->waves;
    if (first->family == 1 &&
        fabs(first->left.p - first->right.p) >
            2 * solution->problem.tolerance * (first->left.p + first->right.p)) {
        return INFINITY;
    }

    double distance = 0;
    for (int i = 0; i < solution->wave_count && distance <= solution->problem.tolerance; i++) {
        if (solution->waves[i].kind != RP_WAVE_STATIONARY && !is_inner_shock(solution, i)) {
            distance = greater(distance, wave_jump(&solution->waves[i]));
        }
    }
    return distance;
}

/* A side that recedes too fast to touch the jump leaves a gap. */
static void add_blocked_waves(riemann_solution *solution, const curve_pair *pair,
                              const star_region *star) {
    flow_state left = star->left.behind, right = star->right.behind;
    left.state.u = right.state.u = 0;

    add_nonlinear_wave(solution, &pair->left, &star->left);
    if (star->left.behind.state.u != 0) {
        add_vacuum(solution, star->left.behind, left);
    }
    add_stationary_wave(solution, left, right);
    if (star->right.behind.state.u != 0) {
        add_vacuum(solution, right, star->right.behind);
    }
    add_nonlinear_wave(solution, &pair->right, &star->right);
}

/* Nothing crosses the jump: each side meets it as a wall. */
static void add_solution_at_rest(solution_list *list, const jump_problem *posed, bool is_even) {
    const curve_pair *pair = posed->pair;
    const wave_methods *waves = methods_of(posed->medium);
    riemann_solution *solution =
        next_solution(list, is_even ? RP_CLASSICAL : RP_BLOCKED, RP_FLOW_NONE);
    if (posed->rest[RP_LEFT] == -INFINITY && is_even) {
        star_region star;
        waves->star(pair, &star);
        add_classical_waves(solution, pair, &star);
        return;
    }

    star_region star = {waves->behind(&pair->left, posed->rest[RP_LEFT]),
                        waves->behind(&pair->right, posed->rest[RP_RIGHT]), .vacuum = false};
    if (is_even || !is_vacuum(star.left.behind)) {
        star.left.behind.state.u = 0;
    }
    if (is_even || !is_vacuum(star.right.behind)) {
        star.right.behind.state.u = 0;
    }
    if (is_even) {
        join_at_contact(pair, &star);
        add_classical_waves(solution, pair, &star);
        return;
    }
    add_blocked_waves(solution, pair, &star);
    if (posed->jump->kind->level) {
        relabel(solution, RP_STATIONARY, distance_to_stationary(solution));
    }
}

static void add_waves_at_jump(riemann_solution *solution, const jump_flow *flow,
                              const inner_shock *inner) {
    if (flow->structure != RP_INNER_SHOCK && flow->structure != RP_INNER_SHOCK_CHOKED) {
        add_stationary_wave(solution, flow->inflow.behind, flow->outflow);
        return;
    }
    const flow_state ahead = inner->ahead, behind = inner->behind;
    const rp_wave shock = {
        RP_WAVE_SHOCK, 1, {0, 0}, ahead.state, behind.state, {ahead.sound, behind.sound}};
    add_stationary_wave(solution, flow->inflow.behind, ahead);
    append_waves(solution, &shock, 1);
    add_stationary_wave(solution, behind, flow->outflow);
    solution->inner_level = inner->level;
}

static void add_rightward_waves(riemann_solution *solution, const jump_problem *posed,
                                jump_flow *flow, const inner_shock *inner) {
    const curve_pair *pair = posed->pair;
    const wave_methods *waves = methods_of(posed->medium);
    const rp_gas gas = pair->left.gas;
    add_nonlinear_wave(solution, &pair->left, &flow->inflow);

    if (flow->structure == RP_TYPE1 || flow->structure == RP_INNER_SHOCK) {
        wave_end last =
            flow->knows_last ? flow->last : waves->behind(&pair->right, flow->log_ratio);
        const rp_state out = flow->outflow.state;
        const double p = out.p > 0 ? out.p : last.behind.state.p;
        share_pressure_and_velocity(&flow->outflow, gas, p, out.u);
        share_pressure_and_velocity(&last.behind, gas, p, out.u);
        last.behind = is_barotropic(posed->medium) ? flow->outflow : last.behind;

        add_waves_at_jump(solution, flow, inner);
        add_contact(solution, flow->outflow, last.behind);
        add_nonlinear_wave(solution, &pair->right, &last);
        return;
    }

    const curve_pair downstream = {one_wave_curve(flow->outflow, gas), pair->right,
                                   flow->log_ratio};
    star_region star;
    waves->star(&downstream, &star);
    add_waves_at_jump(solution, flow, inner);
    add_classical_waves(solution, &downstream, &star);
}

static void add_flowing_solution(solution_list *list, const jump_problem *posed, jump_flow *flow,
                                 const inner_shock *inner) {
    const jump_methods *methods = posed->jump->kind->methods;
    riemann_solution *solution = next_solution(list, flow->structure, posed->direction);
    add_rightward_waves(solution, posed, flow, inner);
    if (!relabel(solution, RP_STATIONARY, distance_to_stationary(solution)) && methods->label) {
        methods->label(solution, posed);
    }
    if (posed->direction == RP_FLOW_LEFT) {
        mirror_waves(solution);
    }

    /* A lake at rest has no direction, whatever the rounding of its depths. */
    if (solution->structure == RP_STATIONARY && posed->jump->kind->level &&
        posed->pair->left.ahead.state.u == 0 && posed->pair->right.ahead.state.u == 0) {
        solution->direction = RP_FLOW_NONE;
    }
}

static void add_flowing_solutions(solution_list *list, const jump_problem *posed, rp_error *error) {
    jump_flows flows;
    const int count = posed->jump->kind->methods->flows(posed, &flows, error);
    for (int i = 0; i < count && list->count < list->wanted; i++) {
        list->unstable =
            i > 0 && flows.each[i].structure >= RP_INNER_SHOCK ? list->count : list->unstable;
        add_flowing_solution(list, posed, &flows.each[i], &flows.inner);
    }
}

rp_status solve_at_jump(const riemann_problem *problem, riemann_solution *solutions, int wanted,
                        int *count, rp_error *error) {
    const medium *fluid = medium_of(problem, RP_LEFT);
    if (!methods_of(fluid)->rest_strengths) {
        return FAIL(error, RP_INVALID, "this fluid is not supported with a %s",
                    problem->jump.kind->name);
    }
    const curve_pair pair = curve_pair_of(problem);
    jump_problem posed = {fluid, &problem->jump, &pair, .direction = RP_FLOW_RIGHT};
    methods_of(fluid)->rest_strengths(&pair, posed.rest);
    if (!isfinite(pair.left.ahead.sound + pair.right.ahead.sound) ||
        posed.rest[RP_LEFT] > STRONGEST_SHOCK || posed.rest[RP_RIGHT] > STRONGEST_SHOCK) {
        return fail_overflow(error);
    }

    /* Leftward flow is solved as the mirror image of rightward flow. */
    const stationary_jump mirrored_jump = mirror_jump(&problem->jump);
    const curve_pair mirrored_pair = mirror_pair(&pair);
    const jump_problem mirrored = {fluid,
                                   &mirrored_jump,
                                   &mirrored_pair,
                                   {posed.rest[RP_RIGHT], posed.rest[RP_LEFT]},
                                   RP_FLOW_LEFT};
    const jump_problem *const by_direction[] = {NULL, &posed, &mirrored};

    rest_balance balance;
    problem->jump.kind->methods->balance(&posed, &balance);
    const rp_direction order[] = {balance.first, RP_FLOW_RIGHT, RP_FLOW_LEFT, RP_FLOW_NONE};
    solution_list list = {problem, solutions, wanted, .unstable = -1};
    for (int i = 0; i <= RP_MAX_SOLUTIONS && list.count < wanted; i++) {
        if ((i > 0 && order[i] == order[0]) || !balance.is_possible[order[i]]) {
            continue;
        }
        if (order[i] == RP_FLOW_NONE) {
            add_solution_at_rest(&list, &posed, balance.is_even);
        } else {
            add_flowing_solutions(&list, by_direction[order[i]], error);
        }
    }
    if (list.unstable >= 0 && list.unstable + 1 < list.count) {
        const riemann_solution unstable = solutions[list.unstable];
        solutions[list.unstable] = solutions[list.count - 1];
        solutions[list.count - 1] = unstable;
    }
    *count = list.count;
    return list.count > 0 ? RP_OK : RP_NO_SOLUTION;
}
