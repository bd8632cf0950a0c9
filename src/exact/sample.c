#include "exact/sample.h"

flow_state state_in_fan(const rp_wave *fan, rp_gas gas, double speed) {
    const int head = fan->family == 1 ? 0 : 1;
    const flow_state ahead = {head == 0 ? fan->left : fan->right, fan->sounds[head]};
    const wave_curve curve = head == 0 ? one_wave_curve(ahead, gas) : three_wave_curve(ahead, gas);

    const double depth = fabs(clamp(speed, fan->speeds[0], fan->speeds[1]) - fan->speeds[head]);
    if (gas.gamma == 1) {
        const double y = -depth / ahead.sound;
        return (flow_state){{flush_underflow(times_exp(ahead.state.rho, y)),
                             ahead.state.u - curve.heading * depth,
                             flush_underflow(times_exp(ahead.state.p, y))},
                            ahead.sound};
    }

    /* c falls linearly with the distance from the head. */
    const double growth = -(gas.gamma - 1) / (gas.gamma + 1) * (depth / ahead.sound);
    if (growth <= -1) {
        return (flow_state){head == 0 ? fan->right : fan->left, fan->sounds[1 - head]};
    }
    return wave_behind(&curve, log1p(growth) / fan_exponent(gas.gamma)).behind;
}

flow_state state_in_wave(const rp_solution *solution, const fan_table *fans, int index,
                         double speed) {
    const rp_side side = side_of_region(solution, index + 1);
    return material_of(&solution->problem, side)
               ? state_in_material_fan(solution, fans, index, speed)
               : state_in_fan(&solution->waves[index], gas_of_side(&solution->problem, side),
                              speed);
}

static inline flow_state flow_at(const rp_solution *solution, const fan_table *fans, double x,
                                 double time, rp_side *side) {
    int region = 0;
    while (region < solution->wave_count && x >= edge_position(solution, region, 1, time)) {
        region++;
    }

    /* A point on a wall is not behind it. */
    if (region == solution->wave_count && is_wall(&solution->problem, RP_RIGHT) &&
        x == edge_position(solution, region - 1, 0, time)) {
        region = time > 0 ? region - 1 : 0;
        *side = RP_LEFT;
        return state_in_region(solution, region);
    }

    const flow_state vacuum = {{0, 0, 0}, 0};
    *side = side_of_region(solution, region);
    if (region == solution->wave_count || x < edge_position(solution, region, 0, time)) {
        return state_in_region(solution, region);
    }
    if (solution->waves[region].kind == RP_WAVE_VACUUM) {
        return vacuum;
    }

    *side = side_of_region(solution, region + 1);
    const flow_state flow =
        state_in_wave(solution, fans, region, (x - solution->problem.x0) / time);
    return is_vacuum(flow) ? vacuum : flow;
}

local_state sample_with(const rp_solution *solution, const fan_table *fans, double x, double time) {
    const rp_problem *problem = &solution->problem;
    rp_side side;
    const flow_state flow = flow_at(solution, fans, x, time, &side);
    if (has_material_or_wall(problem) && state_of(problem, side).rho == 0) {
        side = other_side(side);
    }
    return (local_state){flow, gas_of_side(problem, side), material_of(problem, side), side};
}

double internal_energy_density(const local_state *local) {
    const rp_state state = local->flow.state;
    if (state.rho == 0) {
        return 0;
    }
    if (local->material) {
        return local->has_mean_energy
                   ? state.rho * local->mean_energy
                   : material_energy_density(local->material, state.rho, state.p);
    }
    return local->gas.gamma == 1
               ? NAN
               : to_conserved((rp_state){state.rho, 0, state.p}, local->gas).energy;
}

rp_conserved local_conserved(const local_state *local) {
    if (!local->material && local->gas.gamma != 1) {
        return to_conserved(local->flow.state, local->gas);
    }
    const rp_state state = local->flow.state;
    const double momentum = state.rho == 0 ? 0 : state.rho * state.u;
    return (rp_conserved){state.rho, momentum,
                          internal_energy_density(local) + momentum * state.u / 2};
}

rp_state state_with(const rp_solution *solution, const fan_table *fans, double x, double time) {
    if (isnan(x) || !(time >= 0 && isfinite(time))) {
        return (rp_state){NAN, NAN, NAN};
    }
    rp_side side;
    return flow_at(solution, fans, x, time, &side).state;
}

rp_state state_at(const rp_solution *solution, double x, double time) {
    return state_with(solution, NULL, x, time);
}

void states_at(const rp_solution *solution, const double *x, size_t count, double time,
               rp_state *states) {
    fan_table fans;
    fill_fan_table(&fans, solution);
    for (size_t i = 0; i < count; i++) {
        states[i] = state_with(solution, &fans, x[i], time);
    }
}
