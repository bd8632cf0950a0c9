/* A fluid beside a wall or a piston: one half of the problem of that fluid and its mirror image. */
#ifndef EXACT_WALL_H
#define EXACT_WALL_H

#include "model/solution.h"

rp_status solve_at_wall(const riemann_problem *problem, riemann_solution *solution,
                        rp_error *error);

#endif
