/* The check's own way along an isentrope, dp/ds = -rho c^2 with s = ln(v/v_head). */
#ifndef EXACT_CHECK_ISENTROPE_H
#define EXACT_CHECK_ISENTROPE_H

#include "material/material.h"

/* Pressures and energies count from the material's datum. */
typedef struct {
    material_state state;
    double depth, sound;
    double gain, gain_error; /* the integral of c ds, and what the material's noise leaves open */
    double pressure_error;
    double expansion_work;  /* the integral of p dv */
    double steepening;      /* the largest relative rise of rho c on the way, beyond noise */
    double exponent, drift; /* of rho in rho c^2, and how fast that changes with s */
    double noise;           /* of rho c^2, with what the error of p makes of it */
    int steady_steps;       /* the last ones, in which the exponent changed by no more than noise */
    bool is_stuck;          /* the material has no next state */
} isentrope;

/* From a state with a sound speed to a depth, which is negative in a compression. It stops short
 * once the material has thinned so far that rho c^2 is a power of rho, or is lost in noise. */
isentrope follow_isentrope(const rp_material *material, const material_state *head, double depth);

#endif
