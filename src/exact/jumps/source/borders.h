/* The structures that are borders between others, which rounded data never hit exactly. */
#ifndef EXACT_JUMPS_SOURCE_BORDERS_H
#define EXACT_JUMPS_SOURCE_BORDERS_H

#include "exact/jumps/source/stationary_wave.h"

#include <rpkit/exact.h>

/* Relabels a solution as stationary, Type4 or Type6 if it is within the problem's tolerance of that
 * border. Its waves must be those of rightward flow. They are not changed. */
void label_border(rp_solution *solution, const stationary_wave *wave, double upstream_mach);

#endif
