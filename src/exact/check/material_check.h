/* The part of the check that concerns materials. */
#ifndef EXACT_CHECK_MATERIAL_CHECK_H
#define EXACT_CHECK_MATERIAL_CHECK_H

#include "exact/check/residuals.h"

#include <rpkit/material.h>

/* A shock or a fan. A callback's fan is held to the accuracy that the solution states. */
void check_material_wave(worst_condition *worst, const rp_material *material, const rp_wave *wave,
                         double accuracy);

/* The pressures on the edges of the vacuum that is wave `index`, in a problem with a material. */
void check_free_surfaces(worst_condition *worst, const rp_solution *solution, int index);

#endif
