/* The equations of state. Each has a file, and a row in kinds.c. */
#ifndef MATERIAL_KINDS_H
#define MATERIAL_KINDS_H

#include "material/material.h"

extern const material_kind IDEAL_KIND, STIFFENED_KIND, NASG_KIND, VDW_KIND, JWL_KIND,
    COCHRAN_CHAN_KIND, MIE_GRUNEISEN_KIND, PENG_ROBINSON_KIND, CALLBACK_KIND, THERMAL_KIND;

/* The law of every material with a covolume_form. */
state_fault covolume_law(const rp_material *material, material_state *state);

#endif
