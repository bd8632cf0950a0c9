/* Problems in a duct or in water that have a given structure. */
#ifndef EXACT_DESIGN_LEVELS_H
#define EXACT_DESIGN_LEVELS_H

#include "exact/design_search.h"

rp_status design_with_levels(const design_request *request, riemann_problem *problem,
                             rp_error *error);

#endif
