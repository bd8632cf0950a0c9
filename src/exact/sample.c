#include "exact/sample.h"

#include "exact/media/wave_methods.h"

flow_state state_in_wave(const solution_view *view, int index, double speed) {
    return methods_of(medium_in_fan(view, index))->fan_state(view, index, speed);
}

static inline flow_state flow_at(const solution_view *view, double x, double time, rp_side *side) {
    int region = 0;
    while (region < view->wave_count && x >= edge_in_view(view, region, 1, time)) {
        region++;
    }

    /* A point on a wall is not behind it. */
    if (region == view->wave_count && is_wall(view->problem, RP_RIGHT) &&
        x == edge_in_view(view, region - 1, 0, time)) {
        *side = RP_LEFT;
        return flow_in_view(view, time > 0 ? region - 1 : 0);
    }

    const flow_state vacuum = {{0, 0, 0}, 0};
    *side = side_in_view(view, region);
    if (region == view->wave_count || x < edge_in_view(view, region, 0, time)) {
        return flow_in_view(view, region);
    }
    if (view->waves[region].kind == RP_WAVE_VACUUM) {
        return vacuum;
    }

    *side = side_in_view(view, region + 1);
    const flow_state flow = state_in_wave(view, region, (x - view->problem->x0) / time);
    return is_vacuum(flow) ? vacuum : flow;
}

local_state sample_at(const solution_view *view, double x, double time) {
    const riemann_problem *problem = view->problem;
    rp_side side;
    const flow_state flow = flow_at(view, x, time, &side);
    if (is_empty(problem, side) && (has_material(problem) || has_wall(problem))) {
        side = other_side(side);
    }
    return (local_state){flow, medium_of(problem, side), side, level_at_position(problem, x)};
}

double internal_energy_density(const local_state *local) {
    const rp_state state = local->flow.state;
    return local->has_mean_energy ? state.rho * local->mean_energy
                                  : internal_energy_in(local->medium, state);
}

rp_conserved local_conserved(const local_state *local) {
    const rp_state state = local->flow.state;
    const double momentum = state.rho == 0 ? 0 : state.rho * state.u;
    return (rp_conserved){state.rho, momentum,
                          internal_energy_density(local) + momentum * state.u / 2};
}

rp_state state_at(const solution_view *view, double x, double time) {
    if (isnan(x) || !(time >= 0 && isfinite(time))) {
        return (rp_state){NAN, NAN, NAN};
    }
    rp_side side;
    return flow_at(view, x, time, &side).state;
}

const rp_state *constant_state_over(const rp_solution *solution, double a, double b, double time) {
    const double x0 = solution->problem.x0;
    const rp_wave *wave = solution->waves, *end = wave + solution->wave_count;
    const rp_state *state = wave < end && solution->problem.left.rho > 0 ? &wave->left : NULL;
    for (; wave < end && a > x0 + wave->speeds[1] * time; wave++) {
        state = &wave->right;
    }
    const bool is_clear = wave == end || b < x0 + wave->speeds[0] * time;
    const bool is_valid = a <= b && time > 0 && isfinite(b - a + time);
    return is_clear && is_valid && state && state->rho > 0 ? state : NULL;
}

size_t states_at(solution_view view, const double *x, size_t count, double time, rp_state *states) {
    fan_table fans;
    fill_fan_table(&fans, view);
    view.fans = &fans;
    size_t numbers = 0;
    for (size_t i = 0; i < count; i++) {
        states[i] = state_at(&view, x[i], time);
        numbers += !isnan(states[i].rho);
    }
    return count - numbers;
}
