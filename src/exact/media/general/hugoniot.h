/* The states that a jump can reach in any material: H = e - e0 - (p + p0)(v0 - v)/2 = 0.
 * They are found for a given p, in which the Hugoniot has no pole and does not turn back. */
#ifndef EXACT_MEDIA_GENERAL_HUGONIOT_H
#define EXACT_MEDIA_GENERAL_HUGONIOT_H

#include "exact/media/curve_end.h"

typedef struct {
    material_state ahead, behind;
    double flux_squared;   /* m^2 */
    double slope;          /* dv/dp along the Hugoniot */
    double transversality; /* dH/dv over its value in a weak shock; 0 where Hugoniots cross */
} material_shock;

/* (rho c)^2. */
static inline double impedance_squared(const material_state *state) {
    return state->rho * state->bulk;
}

material_shock weakest_shock(const material_state *ahead);

/* The larger relative jump, of v or of p in units of rho c^2. */
double shock_strength_of(const material_shock *shock);

/* A weak shock's speed comes from rho c^2 along its chord. How much of that a kink at one end
 * spoils. */
double share_near_kink(const rp_material *material, const material_shock *shock);

/* Newton's method from a guess of v, and a state near it in `shock->behind`.
 * The cause is END_NONE on success. */
curve_end shock_at_pressure(const rp_material *material, const material_state *ahead, double p,
                            double volume, material_shock *shock);

#endif
