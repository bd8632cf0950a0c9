/* The domain, divided among the waves and the plateaus between them. */
#ifndef VERIFY_WAVE_INTERVALS_H
#define VERIFY_WAVE_INTERVALS_H

#include "verify/reference.h"

enum { MAX_INTERVALS = 2 * RP_MAX_WAVES + 1, INTERVAL_NAME_SIZE = 32 };

/* The source's interval is this many cells on each side of it. */
enum { SOURCE_INTERVAL_CELLS = 2 };

typedef struct {
    char name[INTERVAL_NAME_SIZE];
    double from, to;
} wave_interval;

/* Left to right. But for the source's, intervals are the same on every grid, so that each has an
 * order.
 */
typedef struct {
    size_t count;
    wave_interval intervals[MAX_INTERVALS];
    int source; /* the source's interval, which has no width of its own; -1 if there is none */
} wave_intervals;

/* Each wave takes a third of the plateau on either side. The end intervals reach to infinity. */
wave_intervals wave_intervals_of(const reference *exact, const double domain[2]);

#endif
