/* Solving as the programs do: every solution is checked before anyone sees it. */
#ifndef EXACT_CHECKED_SOLUTIONS_H
#define EXACT_CHECKED_SOLUTIONS_H

#include "model/solution.h"

typedef struct {
    rp_status status;
    rp_error error;
    solution_set set; /* empty unless the status is RP_OK */
    double residuals[RP_MAX_SOLUTIONS];
    int chosen; /* the solution that was asked for, or the default */
} checked_solutions;

/* `direction` is NULL for the default. If no solution flows that way, that is RP_NO_SOLUTION. */
rp_status solve_and_check(const riemann_problem *problem, const rp_direction *direction,
                          checked_solutions *solved);

#endif
