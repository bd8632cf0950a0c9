/* Problems made to have a given structure. */
#ifndef EXACT_DESIGN_DESIGN_H
#define EXACT_DESIGN_DESIGN_H

#include "exact/design/candidates.h"

/* A problem whose designed_solution() has the structure, flows to the right and has clearly
 * separated waves. An impossible request is RP_INVALID, with the reason. */
rp_status design_problem(const design_request *request, riemann_problem *problem, rp_error *error);

/* The number, from 1, of the solution that has the structure: the default, or else an inner shock
 * in a narrowing. 0 if there is none. */
int designed_solution(const solution_set *set, rp_structure structure);

#endif
