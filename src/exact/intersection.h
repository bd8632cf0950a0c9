/* Where the wave curves of any two sides intersect, or part in vacuum. */
#ifndef EXACT_INTERSECTION_H
#define EXACT_INTERSECTION_H

#include "exact/media/wave_methods.h"

typedef struct {
    flow_state behind[2]; /* by side */
    bool vacuum;
} intersection;

/* Leaves each curve at the wave that it ends in. If one ends too soon, the status says whether the
 * problem has no solution, or none that can be computed. */
rp_status intersect_curves(side_curve curves[2], intersection *found, rp_error *error);

#endif
