/* Testing a solution against the equations. */
#ifndef EXACT_CHECK_CHECK_H
#define EXACT_CHECK_CHECK_H

#include <rpkit/exact.h>

/* The work of rp_check(). */
rp_status check_solution(const rp_solution *solution, double *residual, rp_error *error);

#endif
