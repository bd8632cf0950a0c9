/* The paper's names for the constant states between the waves. */
#ifndef EXACT_REGIONS_H
#define EXACT_REGIONS_H

#include <rpkit/exact.h>

/* The subscript of U in a region (see wave_list.h): "L", "R", "-" and "+" beside the source, "1" to
 * "4" beside the contact, "*L" and "*R" in a classical solution, or "0" for vacuum. */
const char *region_subscript(const rp_solution *solution, int region);

#endif
