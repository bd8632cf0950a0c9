/* The domain, divided among the waves and the plateaus between them. */
#ifndef VERIFY_WAVE_INTERVALS_H
#define VERIFY_WAVE_INTERVALS_H

#include "verify/reference.h"

enum { MAX_ZONES = 2 * RP_MAX_WAVES + 1, ZONE_NAME_SIZE = 32 };

/* The source's zone is this many cells on each side of it. */
enum { SOURCE_ZONE_CELLS = 2 };

typedef struct {
    char name[ZONE_NAME_SIZE];
    double from, to;
} zone_span;

/* Left to right. But for the source's, zones are the same on every grid, so that each has an order.
 */
typedef struct {
    size_t count;
    zone_span zones[MAX_ZONES];
    int source; /* the source's zone, which has no width of its own; -1 if there is none */
} zone_map;

/* Each wave takes a third of the plateau on either side. The end zones reach to infinity. */
zone_map zones_of(const reference *exact, const double domain[2]);

#endif
