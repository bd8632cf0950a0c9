/* Problems made to have a given structure. */
#ifndef EXACT_DESIGN_H
#define EXACT_DESIGN_H

#include "exact/design/search.h"

/* A problem whose designed_solution() has the structure, flows to the right and has clearly
 * separated waves. An impossible request is RP_INVALID, with the reason. */
rp_status design_problem(const design_request *request, riemann_problem *problem, rp_error *error);

#endif
