/* Choosing the points of a fine grid that can be told apart on paper. */
#ifndef PLOT_THINNING_H
#define PLOT_THINNING_H

#include "plot/panel.h"

/* Numerical and exact values at ascending x. */
typedef struct {
    size_t count;
    const double *x, *values, *exact;
    bool as_error;                      /* whether their distance is drawn, instead of the values */
    const riemann_problem *over_bed_of; /* if they are depths, drawn as the surface; else NULL */
} grid_values;

/* The part of a profile within a range of x. It is empty if the profile lacks the field. */
grid_values values_within(const plot_profile *profile, field_id field, interval range);

double value_at(const grid_values *grid, size_t index);

/* Every point is marked while that many can be told apart on this width, if need be by smaller
 * markers. The second gives their share of the usual size. */
bool is_thinned(size_t points, double width);
double marker_share(size_t points, double width);

/* Those of a thinned grid are chosen so. Along the exact line, `run_count` runs take turns, so that
 * none hides the others. Off the line, markers are as dense as they can be without touching.
 * Overshoots and the two points beside `source` (NaN if there is none) are always marked. */
void write_markers(const script *out, const panel *frame, const grid_values *grid, double source,
                   size_t run, size_t run_count);

/* A line that keeps the extremes. It leaves the frame where they are under the axis. */
void write_envelope(const script *out, const panel *frame, const grid_values *grid);

/* A few of the highest points of that line, for markers. */
void write_peaks(const script *out, const panel *frame, const grid_values *grid, size_t run,
                 size_t run_count);

#endif
