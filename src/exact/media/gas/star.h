/* The star region of two ideal or stiffened gases, in closed form up to one root. */
#ifndef EXACT_MEDIA_GAS_STAR_H
#define EXACT_MEDIA_GAS_STAR_H

#include "exact/media/wave_curve.h"

/* The first guess of P* starts from the acoustic estimate, makes this many passes as if for two
 * shocks, and is at least this share of the data's P. */
enum { GUESS_PASSES = 2 };
#define LOWEST_GUESS 0.3

/* For gases that have a sound speed, or vacuum. */
void solve_star(const curve_pair *pair, star_region *star);

/* quick_star.c: for one ideal gas, moderate ratios, and at least one shock. Returns false for any
 * other problem, or if the iteration does not converge. */
bool find_star_quickly(const curve_pair *pair, star_region *star);

#endif
