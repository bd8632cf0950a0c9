/* Numerical results, as a figure takes them. */
#ifndef PLOT_PLOTTED_RUNS_H
#define PLOT_PLOTTED_RUNS_H

#include <stddef.h>

enum { MOST_RUNS = 24 };

/* One numerical solution. The arrays are for rho, u and p, or h, u and q; NULL where a field is
 * missing. */
typedef struct {
    const char *label;
    size_t count;
    const double *x;
    const double *values[3];
    const double *exact[3]; /* what the values were compared with */
    double h;               /* for the legend; 0 if the label says enough */

    /* For a field that has positions of its own, which may repeat; otherwise NULL. */
    const double *own_x[3];
    size_t own_counts[3];
} plot_profile;

/* One series of grids. An error that is NaN (a failed run or a missing field) or 0 is not drawn. */
typedef struct {
    const char *label;
    size_t count;
    const double *h;
    const double *errors[3];
    double orders[3]; /* fitted; NaN where there is none */
} plot_series;

#endif
