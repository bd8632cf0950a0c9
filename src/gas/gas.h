/* Helpers on states beyond the public ones. */
#ifndef GAS_GAS_H
#define GAS_GAS_H

#include "base/strict_float.h"

#include <rpkit/gas.h>

#include <float.h>
#include <math.h>
#include <stdbool.h>

static inline rp_gas ideal_gas(double gamma) {
    return (rp_gas){.gamma = gamma, .pinf = 0};
}

static inline bool same_gas(rp_gas a, rp_gas b) {
    return a.gamma == b.gamma && a.pinf == b.pinf;
}

static inline bool same_state(rp_state a, rp_state b) {
    return a.rho == b.rho && a.u == b.u && a.p == b.p;
}

static inline bool is_finite_state(rp_state state) {
    return isfinite(state.rho) && isfinite(state.u) && isfinite(state.p);
}

static inline bool has_source(rp_source source) {
    return source.k1 != 0 || source.k2 != 0 || source.k3 != 0;
}

static inline double sound_speed(rp_state state, rp_gas gas) {
    if (state.rho == 0) {
        return 0;
    }

    /* In odd units c^2 leaves the range of doubles long before c does. */
    const double pressure = state.p + gas.pinf;
    const double square = gas.gamma * (pressure / state.rho);
    if (square > DBL_MIN / DBL_EPSILON && square < DBL_MAX) {
        return sqrt(square);
    }
    return sqrt(gas.gamma) * (sqrt(pressure) / sqrt(state.rho));
}

/* The image under x -> -x. Subtracting from zero, unlike negation, never makes a -0. */
static inline rp_state mirror_state(rp_state state) {
    return (rp_state){.rho = state.rho, .u = 0 - state.u, .p = state.p};
}

static inline rp_conserved mirror_flux(rp_conserved flux) {
    return (rp_conserved){0 - flux.mass, flux.momentum, 0 - flux.energy};
}

/* Each returns RP_OK, or RP_INVALID with the cause. */
rp_status validate_gas(rp_gas gas, rp_error *error);
rp_status validate_any_gas(rp_gas gas, rp_error *error);     /* it may be isothermal */
rp_status validate_density(rp_state state, rp_error *error); /* any finite p will do with it */
rp_status validate_state(rp_state state, rp_gas gas, rp_error *error);
rp_status validate_source(rp_source source, rp_error *error);

/* The work of rp_to_conserved(), rp_to_state(), rp_euler_flux() and rp_sound_speed(). */
rp_conserved to_conserved(rp_state state, rp_gas gas);
rp_state to_state(rp_conserved conserved, rp_gas gas);
rp_conserved euler_flux(rp_state state, rp_gas gas);
double sound_speed_of(rp_state state, rp_gas gas);

#endif
