#include "gas/gas.h"

rp_conserved to_conserved(rp_state state, rp_gas gas) {
    if (state.rho == 0) {
        return (rp_conserved){0, 0, 0};
    }

    const double momentum = state.rho * state.u;
    const double internal =
        gas.gamma == 1 ? NAN : (state.p + gas.gamma * gas.pinf) / (gas.gamma - 1);
    return (rp_conserved){state.rho, momentum, internal + momentum * state.u / 2};
}

rp_state to_state(rp_conserved conserved, rp_gas gas) {
    if (conserved.mass == 0) {
        return (rp_state){0, 0, 0};
    }

    const double u = conserved.momentum / conserved.mass;
    const double internal = conserved.energy - conserved.momentum * u / 2;
    return (rp_state){conserved.mass, u, (gas.gamma - 1) * internal - gas.gamma * gas.pinf};
}

rp_conserved euler_flux(rp_state state, rp_gas gas) {
    const rp_conserved conserved = to_conserved(state, gas);
    return (rp_conserved){conserved.momentum, conserved.momentum * state.u + state.p,
                          (conserved.energy + state.p) * state.u};
}

double sound_speed_of(rp_state state, rp_gas gas) {
    return sound_speed(state, gas);
}
