/* Which sources and left states allow a structure, for rightward flow. */
#ifndef EXACT_DESIGN_LIMITS_H
#define EXACT_DESIGN_LIMITS_H

#include "model/problem.h"

/* Each returns RP_OK, or RP_INVALID with the reason. */
rp_status require_source_for(rp_structure structure, const riemann_problem *problem,
                             rp_error *error);
rp_status require_left_for(rp_structure structure, const riemann_problem *problem, rp_error *error);

#endif
