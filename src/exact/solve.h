/* Which solutions a problem has, and in what order. */
#ifndef EXACT_SOLVE_H
#define EXACT_SOLVE_H

#include <rpkit/exact.h>

/* The work of rp_solve() and rp_solve_all(). */
rp_status solve_default(const rp_problem *problem, rp_solution *solution, rp_error *error);
rp_status solve_all(const rp_problem *problem, rp_solution_set *set, rp_error *error);

#endif
