/* Testing a solution against the equation of state and the conservation laws. Nothing in this
 * folder includes anything of the solver. */
#ifndef EXACT_CHECK_CHECK_H
#define EXACT_CHECK_CHECK_H

#include "model/solution.h"

/* The work of rp_check(). */
rp_status check_solution(const riemann_solution *solution, double *residual, rp_error *error);

#endif
