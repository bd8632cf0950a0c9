/* Numerical fluxes at ordinary faces. Each gives F(U), to the bit, for two equal states, and NaN
 * for a negative pressure. */
#ifndef DG_FACE_FLUX_H
#define DG_FACE_FLUX_H

#include "dg/cell_lanes.h"

/* F(U) of the exact solution at x/t = 0. */
rp_conserved godunov_flux(rp_state left, rp_state right, double gamma);

/* (F_l + F_r - a (U_r - U_l))/2, where a is the largest |u| + c. */
KERNEL triple llf_flux(const gas_point *left, const gas_point *right, double gamma) {
    const real left_speed = magnitude(left->u) + sound_of(left, gamma);
    const real right_speed = magnitude(right->u) + sound_of(right, gamma);
    const real speed = maximum(left_speed, right_speed) + 0 * left_speed; /* keeps either NaN */

    const triple left_flux = flux_of(left), right_flux = flux_of(right);
    const triple jump = difference(right->conserved, left->conserved);
    triple flux;
    for (int v = 0; v < VARIABLES; v++) {
        flux.of[v] = 0.5 * (left_flux.of[v] + right_flux.of[v] - speed * jump.of[v]);
    }
    return flux;
}

typedef struct {
    real slowest, fastest;
} signal_speeds;

/* Einfeldt's bounds, from the data and their Roe average. They keep the pressure positive. */
KERNEL signal_speeds einfeldt_speeds(const gas_point *left, const gas_point *right, double gamma) {
    const real left_sound = sound_of(left, gamma), right_sound = sound_of(right, gamma);
    const real left_root = square_root(left->conserved.of[0]);
    const real right_root = square_root(right->conserved.of[0]);
    const real per_sum = 1 / (left_root + right_root), slip = right->u - left->u;
    const real a = left_root * per_sum, b = right_root * per_sum;

    const real u = a * left->u + b * right->u;
    const real sound = square_root(a * (left_sound * left_sound) + b * (right_sound * right_sound) +
                                   (gamma - 1) / 2 * (a * b) * (slip * slip));
    return (signal_speeds){minimum(left->u - left_sound, u - sound),
                           maximum(right->u + right_sound, u + sound)};
}

/* F_K + S_K (U*_K - U_K) on the side K of the contact where x/t = 0 lies, with
 * U*_K - U_K = (S* - u)/(S - S*) (rho, rho S, E + p + rho (S - u) S*). */
KERNEL triple hllc_flux(const gas_point *left, const gas_point *right, double gamma) {
    const signal_speeds speeds = einfeldt_speeds(left, right, gamma);
    const real left_mass = left->conserved.of[0] * (speeds.slowest - left->u);
    const real right_mass = right->conserved.of[0] * (speeds.fastest - right->u);
    const real push = right->p - left->p, slip = left->u - right->u;
    const real per_mass = 1 / (left_mass - right_mass);
    const real left_lag = (push + right_mass * slip) * per_mass;
    const real right_lag = (push + left_mass * slip) * per_mass;
    const real contact = 0.5 * ((left->u + left_lag) + (right->u + right_lag));

    const mask on_left = contact >= 0;
    const real speed = choose(on_left, speeds.slowest, speeds.fastest), zero = broadcast(0);
    const real upwind = choose(on_left, minimum(speed, zero), maximum(speed, zero));
    const real factor = upwind * choose(on_left, left_lag, right_lag) / (speed - contact);
    const real rho = choose(on_left, left->conserved.of[0], right->conserved.of[0]);
    const real enthalpy =
        choose(on_left, left->conserved.of[2] + left->p, right->conserved.of[2] + right->p);
    const triple star = {
        {rho, rho * speed, enthalpy + choose(on_left, left_mass, right_mass) * contact}};

    const triple left_flux = flux_of(left), right_flux = flux_of(right);
    triple flux;
    for (int v = 0; v < VARIABLES; v++) {
        flux.of[v] = choose(on_left, left_flux.of[v], right_flux.of[v]) + factor * star.of[v];
    }
    return flux;
}

KERNEL rp_state state_in_lane(const gas_point *gas, int lane) {
    return (rp_state){(real_lanes){gas->conserved.of[0]}.each[lane],
                      (real_lanes){gas->u}.each[lane], (real_lanes){gas->p}.each[lane]};
}

KERNEL triple godunov_lanes(const gas_point *left, const gas_point *right, double gamma) {
    const triple plain = flux_of(left);
    real_lanes flux[VARIABLES] = {{plain.of[0]}, {plain.of[1]}, {plain.of[2]}};

    for (int i = 0; i < LANES; i++) {
        const rp_state a = state_in_lane(left, i), b = state_in_lane(right, i);
        if (a.rho != b.rho || a.u != b.u || a.p != b.p) {
            const rp_conserved exact = godunov_flux(a, b, gamma);
            flux[0].each[i] = exact.mass;
            flux[1].each[i] = exact.momentum;
            flux[2].each[i] = exact.energy;
        }
    }
    return (triple){{flux[0].all, flux[1].all, flux[2].all}};
}

KERNEL triple flux_between(rp_flux kind, const gas_point *left, const gas_point *right,
                           double gamma) {
    if (kind == RP_FLUX_LLF) {
        return llf_flux(left, right, gamma);
    }
    return kind == RP_FLUX_HLLC ? hllc_flux(left, right, gamma) : godunov_lanes(left, right, gamma);
}

KERNEL triple face_flux(rp_flux kind, triple left_value, triple right_value, double gamma) {
    const gas_point left = gas_of(left_value, gamma), right = gas_of(right_value, gamma);
    return flux_between(kind, &left, &right, gamma);
}

#endif
