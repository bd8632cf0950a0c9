/* The paper's names for the constant states between the waves. */
#ifndef EXACT_REGIONS_H
#define EXACT_REGIONS_H

#include "model/solution.h"

bool is_behind_wall(const riemann_solution *solution, int region);

/* Whether a region has no width, between two pieces of a composite wave. */
bool is_sonic_point(const riemann_solution *solution, int region);

/* The subscript of U in a region : "L", "R", "-" and "+" beside the source, "1" to
 * "4" beside the contact, "*L" and "*R" in a classical solution, "0" for vacuum, "s1" and so on at
 * sonic points, "a" and "b" beside an inner shock, "*" between two waves in water, or "wall". */
const char *region_subscript(const riemann_solution *solution, int region);

#endif
