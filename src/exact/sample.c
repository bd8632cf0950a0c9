#include "exact/sample.h"

flow_state state_in_fan(const rp_wave *fan, rp_gas gas, double speed) {
    const int head = fan->family == 1 ? 0 : 1;
    const flow_state ahead = {head == 0 ? fan->left : fan->right, fan->sounds[head]};
    const wave_curve curve = head == 0 ? one_wave_curve(ahead, gas) : three_wave_curve(ahead, gas);

    /* c falls linearly with the distance from the head. */
    const double depth = fabs(clamp(speed, fan->speeds[0], fan->speeds[1]) - fan->speeds[head]);
    const double growth = -(gas.gamma - 1) / (gas.gamma + 1) * (depth / ahead.sound);
    if (growth <= -1) {
        return (flow_state){head == 0 ? fan->right : fan->left, fan->sounds[1 - head]};
    }
    return wave_behind(&curve, log1p(growth) / fan_exponent(gas.gamma)).behind;
}

local_state sample_at(const rp_solution *solution, double x, double time) {
    int region = 0;
    while (region < solution->wave_count && x >= edge_position(solution, region, 1, time)) {
        region++;
    }

    const rp_gas gas = gas_in_region(solution, region);
    const flow_state vacuum = {{0, 0, 0}, 0};
    if (region == solution->wave_count || x < edge_position(solution, region, 0, time)) {
        return (local_state){state_in_region(solution, region), gas};
    }

    const rp_wave *wave = &solution->waves[region];
    if (wave->kind == RP_WAVE_VACUUM) {
        return (local_state){vacuum, gas};
    }
    const rp_gas fan_gas = gas_in_region(solution, region + 1);
    const flow_state flow = state_in_fan(wave, fan_gas, (x - solution->problem.x0) / time);
    return (local_state){is_vacuum(flow) ? vacuum : flow, fan_gas};
}

rp_state state_at(const rp_solution *solution, double x, double time) {
    if (isnan(x) || !(time >= 0 && isfinite(time))) {
        return (rp_state){NAN, NAN, NAN};
    }
    return sample_at(solution, x, time).flow.state;
}

void states_at(const rp_solution *solution, const double *x, size_t count, double time,
               rp_state *states) {
    for (size_t i = 0; i < count; i++) {
        states[i] = state_at(solution, x[i], time);
    }
}
