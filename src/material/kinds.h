/* The equations of state. Each has a file, and a row in kinds.c. */
#ifndef MATERIAL_KINDS_H
#define MATERIAL_KINDS_H

#include "material/material.h"

extern const material_kind IDEAL_KIND, STIFFENED_KIND, NASG_KIND, VDW_KIND, JWL_KIND,
    COCHRAN_CHAN_KIND, MIE_GRUNEISEN_KIND, PENG_ROBINSON_KIND, CALLBACK_KIND, THERMAL_KIND;

/* For a law with a constant Grueneisen coefficient, about an isentrope that has this pressure,
 * energy and rho c^2 at the state's density. */
static inline void add_thermal_part(material_state *state, double gruneisen, double p, double e,
                                    double bulk) {
    const double thermal = state->p - p;
    state->e_p = 1 / (gruneisen * state->rho);
    state->e = e + thermal * state->e_p;
    state->bulk_p = 1 + gruneisen;
    state->bulk = bulk + thermal * state->bulk_p;
}

#endif
