/* Which solutions a problem has. */
#ifndef EXACT_SOLVE_H
#define EXACT_SOLVE_H

#include "model/solution.h"

/* The work of rp_solve() and rp_solve_all(). The first may be given the solution's own problem,
 * which saves a copy. */
rp_status solve_default(const riemann_problem *problem, riemann_solution *solution,
                        rp_error *error);
rp_status solve_all(const riemann_problem *problem, solution_set *set, rp_error *error);

#endif
