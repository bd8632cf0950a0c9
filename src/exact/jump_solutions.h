/* The solutions of a problem with a jump, of whatever kind. */
#ifndef EXACT_JUMP_SOLUTIONS_H
#define EXACT_JUMP_SOLUTIONS_H

#include "model/solution.h"

/* Up to `wanted` of them, in order. Fills in all but their problems. */
rp_status solve_at_jump(const riemann_problem *problem, riemann_solution *solutions, int wanted,
                        int *count, rp_error *error);

#endif
