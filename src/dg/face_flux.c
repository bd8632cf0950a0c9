#include "dg/face_flux.h"

#include "dg/source_face.h"
#include "exact/star_array.h"
#include "gas/gas.h"

static const rp_conserved NO_FLUX = {NAN, NAN, NAN};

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
    if (flux == RP_FLUX_GODUNOV) {
        return same_state(left, right) ? euler_flux(left, ideal_gas(gamma))
                                       : godunov_flux(left, right, ideal_gas(gamma));
    }

    const gas_point left_point = point_of(left, gamma), right_point = point_of(right, gamma);
    const triple result = approximate_flux(flux, &left_point, &right_point, gamma);
    return (rp_conserved){result.of[0], result.of[1], result.of[2]};
}
