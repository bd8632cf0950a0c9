/* What makes a problem valid, and its mirror image. */
#ifndef EXACT_PROBLEM_H
#define EXACT_PROBLEM_H

#include <rpkit/exact.h>

/* Returns RP_OK, or RP_INVALID with the cause. */
rp_status validate_problem(const rp_problem *problem, rp_error *error);

/* The part of that test which concerns the source together with the gases. */
rp_status validate_source_in_gas(const rp_problem *problem, rp_error *error);

/* The image under x - x0 -> x0 - x. */
rp_problem mirror_problem(const rp_problem *problem);

#endif
