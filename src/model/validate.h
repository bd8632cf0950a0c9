/* What makes a problem valid. Each returns RP_OK, or RP_INVALID with the cause. */
#ifndef MODEL_VALIDATE_H
#define MODEL_VALIDATE_H

#include "model/features.h"

rp_status validate_problem(const riemann_problem *problem, rp_error *error);

/* Its parts: one side, whose message does not name it, and the jump in the problem's fluid. */
rp_status validate_side(const riemann_problem *problem, rp_side side, rp_error *error);
rp_status validate_jump(const riemann_problem *problem, rp_error *error);

#endif
