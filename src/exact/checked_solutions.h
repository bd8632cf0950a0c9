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

/* The first solution that meets both. All zeros ask for the default. */
typedef struct {
    bool has_direction;
    rp_direction direction;
    int number; /* from 1; 0 for any */
} solution_choice;

/* `wanted` may be NULL. If no solution meets it, that is RP_NO_SOLUTION. */
rp_status solve_and_check(const riemann_problem *problem, const solution_choice *wanted,
                          checked_solutions *solved);

#endif
