/* Where and why a wave curve ends. */
#ifndef EXACT_MEDIA_CURVE_END_H
#define EXACT_MEDIA_CURVE_END_H

#include "material/material.h"

typedef enum {
    END_NONE,
    END_VACUUM,
    END_INFLECTION,     /* of a fan only: its characteristics stop spreading */
    END_NO_SOUND,       /* c^2 falls to 0 */
    END_FAULT,          /* the material has no next state */
    END_SUPERSONIC,     /* rho c falls below the mass flux behind a shock while that still rises */
    END_COLLAPSE,       /* v falls to 0 at a finite pressure */
    END_ROUGH,          /* no step is short enough */
    END_TOO_MANY_WAVES, /* for an rp_solution */
} end_cause;

typedef struct {
    end_cause cause;
    state_fault fault; /* with END_FAULT */
} curve_end;

/* Whether the curve itself ends here, and not just what can be computed of it. */
static inline bool is_physical_end(curve_end end) {
    return end.cause == END_VACUUM || end.cause == END_NO_SOUND || end.cause == END_SUPERSONIC ||
           end.cause == END_COLLAPSE || (end.cause == END_FAULT && end.fault == STATE_OUT_OF_RANGE);
}

/* A pressure p = base + exp(log_excess). If `base` is the pressure of a side's vacuum, that side
 * reads the logarithm, which outlasts an underflow. */
typedef struct {
    double p, base, log_excess;
    double uncertainty; /* of `base`, if that is the extrapolated vacuum of a callback */
} pressure_level;

static inline pressure_level level_at(double p) {
    return (pressure_level){p, p, -INFINITY};
}

#endif
