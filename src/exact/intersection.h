/* Where the wave curves of any two sides meet, or part. star.h is the quick way for two gases. */
#ifndef EXACT_INTERSECTION_H
#define EXACT_INTERSECTION_H

#include "exact/media/side_curve.h"

typedef struct {
    flow_state behind[2]; /* by side */
    bool vacuum;
} meeting;

/* Leaves each curve at the wave that it ends in. Returns RP_OK, or the status of fail_at_end(). */
rp_status find_meeting(side_curve curves[2], meeting *found, rp_error *error);

#endif
