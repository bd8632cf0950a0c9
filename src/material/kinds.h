/* The equations of state. Each has a file, and a row in material.c. */
#ifndef MATERIAL_KINDS_H
#define MATERIAL_KINDS_H

#include "material/material.h"

extern const material_kind IDEAL_KIND, STIFFENED_KIND, NASG_KIND, VDW_KIND, JWL_KIND,
    COCHRAN_CHAN_KIND, MIE_GRUNEISEN_KIND, CALLBACK_KIND;

/* The law of every material with a covolume_form. */
state_fault covolume_law(const rp_material *material, material_state *state);

typedef struct {
    double value, step; /* the step is relative to rho */
} bulk_estimate;

/* rho c^2 from differences of a callback's pressure. */
bulk_estimate bulk_from_differences(const rp_material *material, double rho, double e, double p);

/* Scans the energies about a state of a callback. */
bool rises_with_energy(const rp_material *material, const material_state *state);

#endif
