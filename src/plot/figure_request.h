/* Which figure is asked for, and what it is to show. */
#ifndef PLOT_FIGURE_REQUEST_H
#define PLOT_FIGURE_REQUEST_H

#include "plot/plotted_runs.h"
#include "problem/fields.h"
#include "verify/reference.h"

typedef enum {
    FIGURE_PROFILE,
    FIGURE_XT,
    FIGURE_CURVES,
    FIGURE_MAP,
    FIGURE_HUGONIOT,
    FIGURE_CONVERGENCE, /* from here on they need numerical solutions */
    FIGURE_ERROR
} figure_kind;

/* In inches. Zeros ask for the default of the kind. */
typedef struct {
    double width, height;
} figure_size;

typedef struct {
    const char *path; /* the extension picks the type; "-" draws in the terminal */
    figure_kind kind;
    const char *title; /* or NULL */
    figure_size size;
    bool has_zoom;
    double zoom[2];
    const char *axis_labels; /* X,Y1,Y2,... in place of the usual names; or NULL */
    char **kept_in; /* if not NULL, this gets a figure of text in place of the file; free it */
} figure_request;

typedef struct {
    const reference *exact;
    double domain[2];
    field_list fields; /* a panel for each; with profiles or series, only the measured ones */
    const plot_profile *profiles;
    size_t profile_count;
    const plot_series *series;
    size_t series_count;
    const char *norm;     /* of the series: "l1", "l2" or "linf" */
    const size_t *styles; /* of each profile or series, below MOST_RUNS; NULL for 0, 1, ... */
} figure_data;

/* Indexed by figure_kind. */
extern const choice_list FIGURE_KINDS;

/* "column", "page", or a width and a height. */
rp_status figure_size_parse(const char *text, figure_size *size, rp_error *error);

#endif
