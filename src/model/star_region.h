/* The states beside the contact of any solution. */
#ifndef MODEL_STAR_REGION_H
#define MODEL_STAR_REGION_H

#include "model/solution.h"

#include <rpkit/schemes.h>

/* They lie downstream of a stationary wave. In a gap, u is its middle. At a wall, both densities
 * are the one on it. RP_INVALID if a stationary wave parts two sides at rest. */
rp_status star_of(const riemann_solution *solution, rp_star *star, rp_error *error);

#endif
