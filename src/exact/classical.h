/* The Riemann problem of any two fluids, with nothing at x0. */
#ifndef EXACT_CLASSICAL_H
#define EXACT_CLASSICAL_H

#include "model/solution.h"

enum { NO_IMAGE = -1 };

/* For a valid problem without a wall; `image` is the side that stands for one, if any. The waves
 * may have overflowed. */
rp_status solve_classical(const riemann_problem *problem, int image, riemann_solution *solution,
                          rp_error *error);

rp_status fail_overflow(rp_error *error);

#endif
