#include "dg/face_flux.h"

#include "dg/options.h"
#include "dg/source_face.h"
#include "exact/sample.h"
#include "exact/solve.h"
#include "gas/gas.h"

#include <rpkit/exact.h>

static const rp_conserved NO_FLUX = {NAN, NAN, NAN};

rp_conserved godunov_flux(rp_state left, rp_state right, double gamma) {
    const rp_gas gas = ideal_gas(gamma);
    const rp_problem problem = {.left = left, .right = right, .left_gas = gas, .right_gas = gas};

    rp_solution solution;
    if (solve_default(&problem, &solution, NULL) != RP_OK) {
        return NO_FLUX;
    }
    return euler_flux(state_at(&solution, 0, 1), gas);
}

/* The pressure is kept as given, since E - rho u^2/2 loses it in fast flow. */
static gas_point point_of(rp_state state, double gamma) {
    const rp_conserved held = to_conserved(state, ideal_gas(gamma));
    return (gas_point){{{held.mass, held.momentum, held.energy}}, 1 / state.rho, state.u, state.p};
}

static bool is_gas(rp_state state) {
    return state.rho > 0 && state.p > 0 && is_finite_state(state);
}

rp_conserved numerical_flux(rp_flux flux, rp_state left, rp_state right, double gamma) {
    if (!(is_known_flux(flux) && is_gas(left) && is_gas(right) && gamma > 1 && isfinite(gamma))) {
        return NO_FLUX;
    }
    const gas_point left_point = point_of(left, gamma), right_point = point_of(right, gamma);
    const triple result = flux_between(flux, &left_point, &right_point, gamma);
    return (rp_conserved){result.of[0], result.of[1], result.of[2]};
}
