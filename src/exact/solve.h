/* Which solutions a problem has. */
#ifndef EXACT_SOLVE_H
#define EXACT_SOLVE_H

#include "model/solution.h"

/* The work of rp_solve() and rp_solve_all(). The first may be given the solution's own problem,
 * which saves a copy. */
rp_status solve_default(const riemann_problem *problem, riemann_solution *solution,
                        rp_error *error);
rp_status solve_all(const riemann_problem *problem, solution_set *set, rp_error *error);

/* Solving as the programs do: every solution is checked before anyone sees it. */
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
