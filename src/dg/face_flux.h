/* Approximate fluxes at ordinary faces. Each gives F(U), to the bit, for two equal states, and NaN
 * for a negative pressure. */
#ifndef DG_FACE_FLUX_H
#define DG_FACE_FLUX_H

#include "dg/cell_lanes.h"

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

KERNEL triple approximate_flux(rp_flux kind, const gas_point *left, const gas_point *right,
                               double gamma) {
    return kind == RP_FLUX_LLF ? llf_flux(left, right, gamma) : hllc_flux(left, right, gamma);
}

#endif
