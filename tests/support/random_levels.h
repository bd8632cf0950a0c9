/* Seeded problems in a duct and over a step, and what must hold of each. */
#ifndef SUPPORT_RANDOM_LEVELS_H
#define SUPPORT_RANDOM_LEVELS_H

#include "base/random.h"

#include <rpkit/exact.h>

/* Half are ordinary. The others have ratios to 1e12, Mach numbers from 1e-8 to 300, jumps from
 * 1e-12 to 1e6, gamma from 1.001 to 10, vacuum and rest. */
rp_problem random_level_problem(random_stream *random, bool is_water);

typedef struct {
    long by_count[RP_MAX_SOLUTIONS + 1], by_structure[RP_INNER_SHOCK_CHOKED + 1];
    double largest_residual, largest_asymmetry;
} level_counts;

/* RP_OK if it has one or three solutions that pass the check and can be sampled, and its mirror
 * image has the same. */
rp_status try_level_problem(const rp_problem *problem, level_counts *counts, rp_error *error);

#endif
