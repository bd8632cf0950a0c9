/* The middle of a classical Riemann solution, where the 1-wave and the 3-wave end. */
#ifndef EXACT_MEDIA_GAS_STAR_H
#define EXACT_MEDIA_GAS_STAR_H

#include "exact/media/wave_curve.h"

#include <rpkit/exact.h>

/* The first guess of P* starts from the acoustic estimate, makes this many passes as if for two
 * shocks, and is at least this share of the data's P. */
enum { GUESS_PASSES = 2 };
#define LOWEST_GUESS 0.3

/* Two curves that face each other. Either may start from vacuum. */
typedef struct {
    wave_curve left, right;
    double log_ratio; /* ln(P_left/P_right), which outlasts an underflow; used if pinf is shared */
} curve_pair;

typedef struct {
    wave_end left, right;
    bool vacuum; /* the two ends do not meet */
} star_region;

curve_pair curve_pair_of(const rp_problem *problem);

/* The image under x -> -x. */
curve_pair mirror_pair(const curve_pair *pair);

void solve_star(const curve_pair *pair, star_region *star);

/* Makes two ends that meet up to rounding share their pressure and velocity exactly. */
void join_at_contact(const curve_pair *pair, star_region *star);

#endif
