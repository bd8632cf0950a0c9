/* The part of the check that concerns shocks and fans. */
#ifndef EXACT_CHECK_NONLINEAR_WAVES_H
#define EXACT_CHECK_NONLINEAR_WAVES_H

#include "model/medium.h"
#include "model/residuals.h"

/* `accuracy` is what the solution says that its material allows. */
void check_shock(worst_condition *worst, const medium *fluid, const wave_frame *wave,
                 double accuracy);
void check_fan(worst_condition *worst, const medium *fluid, const wave_frame *wave,
               rp_wave_kind kind, double accuracy);

/* The pressure at which a fan from this state ends in vacuum, and how well that is known. */
double vacuum_pressure(const medium *fluid, rp_state head, double *uncertainty);

#endif
