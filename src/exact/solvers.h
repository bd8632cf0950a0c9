/* The three ways to a solution, of which solve.c picks one for a valid problem. */
#ifndef EXACT_SOLVERS_H
#define EXACT_SOLVERS_H

#include "model/solution.h"

enum { NO_IMAGE = -1 };

/* classical.c: any two fluids, with nothing at x0. `image` is the side that stands for a wall, if
 * any. The waves may have overflowed. */
rp_status solve_classical(const riemann_problem *problem, int image, riemann_solution *solution,
                          rp_error *error);

rp_status fail_overflow(rp_error *error);

/* wall.c: a fluid beside a wall or a piston, as half of the problem of it and its mirror image. */
rp_status solve_at_wall(const riemann_problem *problem, riemann_solution *solution,
                        rp_error *error);

/* jump_solutions.c: up to `wanted` solutions at a jump of any kind, in order. */
rp_status solve_at_jump(const riemann_problem *problem, riemann_solution *solutions, int wanted,
                        int *count, rp_error *error);

#endif
