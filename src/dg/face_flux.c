#include "dg/face_flux.h"

#include "gas/gas.h"

#include <rpkit/exact.h>

static const rp_conserved NO_FLUX = {NAN, NAN, NAN};

rp_conserved godunov_flux(rp_state left, rp_state right, double gamma) {
    const rp_gas gas = ideal_gas(gamma);
    const rp_problem problem = {.left = left, .right = right, .left_gas = gas, .right_gas = gas};

    rp_solution solution;
    if (rp_solve(&problem, &solution, NULL) != RP_OK) {
        return NO_FLUX;
    }
    return rp_euler_flux(rp_sample(&solution, 0, 1), gas);
}

static triple triple_of(rp_state state, double gamma) {
    const rp_conserved conserved = rp_to_conserved(state, ideal_gas(gamma));
    return (triple){{conserved.mass, conserved.momentum, conserved.energy}};
}

rp_conserved rp_numerical_flux(rp_flux flux, rp_state left, rp_state right, double gamma) {
    if (!(left.rho > 0 && left.p > 0 && right.rho > 0 && right.p > 0 && gamma > 1)) {
        return NO_FLUX;
    }
    const triple result = face_flux(flux, triple_of(left, gamma), triple_of(right, gamma), gamma);
    return (rp_conserved){result.of[0], result.of[1], result.of[2]};
}
