/* h, the resolution along the axis. Halving a mesh halves it, however the values are stored. */
#ifndef RESULTS_REDUCTION_RESOLUTION_H
#define RESULTS_REDUCTION_RESOLUTION_H

#include "results/reduction/samples.h"

typedef struct {
    double h;          /* NaN for a single point */
    bool is_scattered; /* neither in layers, nor along a line */
} resolution;

/* Once the stations are merged, and while the blocks still have their coordinates. */
rp_status find_resolution(block_list run, const run_samples *samples, resolution *found,
                          rp_error *error);

#endif
