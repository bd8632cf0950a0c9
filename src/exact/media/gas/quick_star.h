/* The star region of the common problem: one ideal gas, moderate ratios, and at least one shock. */
#ifndef EXACT_MEDIA_GAS_QUICK_STAR_H
#define EXACT_MEDIA_GAS_QUICK_STAR_H

#include "exact/media/wave_curve.h"

/* Returns false for any other problem, or if the iteration does not converge. */
bool find_star_quickly(const curve_pair *pair, star_region *star);

#endif
