/* Choosing the points of a fine grid that can be told apart on paper. */
#ifndef PLOT_THINNING_H
#define PLOT_THINNING_H

#include "plot/sheet.h"

/* Numerical and exact values at ascending x. */
typedef struct {
    size_t count;
    const double *x, *values, *exact;
    bool as_error;                      /* whether their distance is drawn, instead of the values */
    const riemann_problem *over_bed_of; /* if they are depths, drawn as the surface; else NULL */
} grid_values;

/* What a panel shows of a profile. It is empty if the profile lacks the field. */
grid_values values_in(const panel *frame, size_t run_index);

/* Widens a range to hold those values. */
void include_values(const panel *frame, size_t run_index, interval *range);

/* Every point is marked while that many can be told apart on this width, if need be by smaller
 * markers. The second gives their share of the usual size. */
bool is_thinned(size_t points, double width);
double marker_share(size_t points, double width);

/* Those of a thinned grid are chosen so. Along the exact line, the runs take turns, so that
 * none hides the others. Off the line, markers are as dense as they can be without touching.
 * Overshoots and the two points beside a jump at x0 are always marked. */
void write_markers(const panel *frame, size_t run_index);

/* A line that keeps the extremes. It leaves the frame where they are under the axis. */
void write_envelope(const panel *frame, size_t run_index);

/* A few of the highest points of that line, for markers. */
void write_peaks(const panel *frame, size_t run_index);

#endif
