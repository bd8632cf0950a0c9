/* Looking for the commonest mistakes in a comparison: the wrong time, x0 or problem. */
#ifndef VERIFY_BETTER_FIT_H
#define VERIFY_BETTER_FIT_H

#include "verify/profile.h"

typedef struct {
    bool time_differs, x0_differs;
    double time, x0;
    double gain; /* how many times smaller the error would be */
} better_fit;

/* Neither differs unless another time or x0 fits at least twice as well. Each is the simplest
 * number that the grid cannot tell from the best one. */
better_fit find_better_fit(const reference *exact, const profile *cells, bool knows_time);

/* The mean difference on a sample of the cells, relative to the fields of `scaled_by`. */
double profile_misfit(const reference *exact, const reference *scaled_by, const profile *cells);

/* The first field in which an end (0 left, 1 right) that no wave has reached is level, and far from
 * the exact state there; or -1. */
int mismatched_end_field(const reference *exact, const profile *cells, int end);

#endif
