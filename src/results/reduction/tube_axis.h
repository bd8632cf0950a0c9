/* The direction of the tube. */
#ifndef RESULTS_REDUCTION_TUBE_AXIS_H
#define RESULTS_REDUCTION_TUBE_AXIS_H

#include "results/dataset/point_cloud.h"
#include "results/reduction/reduction.h"

enum { MOST_PROBES = 2048, AXIS_TEXT_SIZE = 64 };

/* The coordinate along which the fields mainly vary. */
rp_status find_axis(block_list run, location where, double axis[SPACE], rp_error *error);

/* Two unit vectors across the axis. */
void cross_directions(const double axis[SPACE], double across[2][SPACE]);

/* "x", or "0.6,0.8,0". */
void format_axis(const double axis[SPACE], char text[AXIS_TEXT_SIZE]);

/* A sample of a run's states. */
typedef struct {
    size_t count;
    double places[MOST_PROBES][SPACE]; /* along the axis, and the two cross directions */
    rp_state states[MOST_PROBES];      /* NaN for a missing field */
} state_probes;

/* How many times smaller the error is along the best nearby axis, each with its best shift. */
double find_better_axis(const reference *exact, const state_probes *probes,
                        const double axis[SPACE], double better[SPACE]);

#endif
