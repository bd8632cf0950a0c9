/* Choosing the points of a fine grid that can be told apart on paper. */
#ifndef PLOT_THINNING_H
#define PLOT_THINNING_H

#include "plot/panel.h"

/* Values at ascending x. With a baseline, they are the distances from it. */
typedef struct {
    size_t count;
    const double *x, *values, *baseline;
} grid_values;

/* The part within a range of x. It is empty if there are no values. */
grid_values values_within(grid_values all, interval range);

double value_at(const grid_values *grid, size_t index);

/* Evenly spaced markers, and besides them overshoots, points inside jumps and the two points beside
 * `x0`. Each of `run_count` runs starts at another place, so that none hides the others. */
void write_markers(const script *out, const panel *frame, const grid_values *grid, double x0,
                   size_t run, size_t run_count);

/* A line that keeps the extremes. Values under the axis are drawn on its end. */
void write_envelope(const script *out, const panel *frame, const grid_values *grid);

/* A few of the highest points of that line, for markers. */
void write_peaks(const script *out, const panel *frame, const grid_values *grid, size_t run,
                 size_t run_count);

#endif
