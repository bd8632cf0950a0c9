/* Figures, drawn by gnuplot from the templates in plots/. */
#ifndef PLOT_FIGURE_H
#define PLOT_FIGURE_H

#include "compare/comparison.h"
#include "problem/fields.h"

typedef enum {
    FIGURE_PROFILE,
    FIGURE_XT,
    FIGURE_CURVES,
    FIGURE_MAP,
    FIGURE_HUGONIOT,
    FIGURE_CONVERGENCE, /* from here on they need numerical solutions */
    FIGURE_ERROR
} figure_kind;

/* Indexed by figure_kind. */
extern const choice_list FIGURE_KINDS;

/* In inches. Zeros ask for the default of the kind. */
typedef struct {
    double width, height;
} figure_size;

#define COLUMN_WIDTH 3.4
#define PAGE_WIDTH 6.5

/* "column", "page", or a width and a height. */
rp_status figure_size_parse(const char *text, figure_size *size, rp_error *error);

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

/* Numerical values at ascending x, which may repeat, and what they were compared with. */
typedef struct {
    size_t count;
    double *x, *values, *exact;
} plotted_values;

/* One numerical solution. */
typedef struct {
    const char *label;
    plotted_values fields[RP_FIELD_COUNT]; /* rho, u and p, or h, u and q; empty if missing */
    double h;                              /* for the legend; 0 if the label says enough */
} plotted_run;

/* plots/style.gp has a style for each. */
enum { MOST_RUNS = 24 };

typedef struct {
    const reference *exact;
    double domain[2];
    field_list fields; /* a panel for each; with numerical solutions, only the measured ones */

    /* The convergence figure has so many series, and the others so many profiles. */
    size_t run_count;
    const plotted_run *profiles;
    const series *series;
    int norm;             /* of the series */
    const size_t *styles; /* below MOST_RUNS; NULL for 0, 1, ... */
} figure_data;

/* RP_INVALID if the type is unknown, so that this shows before a long run. */
rp_status figure_check_path(const char *path, rp_error *error);

/* RP_SYSTEM if gnuplot is missing or fails; an older file is then untouched. RP_INVALID if this
 * kind of figure cannot show this problem. */
rp_status figure_draw(const figure_request *request, const figure_data *data, rp_error *error);

/* Several schemes are drawn on the coarsest grid, as in the paper; one scheme, or a set of files,
 * on every grid. `norm` is for the convergence figure. */
rp_status draw_comparison(const figure_request *request, const comparison *compared, int norm,
                          rp_error *error);

/* Whether a figure needs the runs to keep their profiles. */
static inline bool needs_profiles(const figure_request *request) {
    return request->path && (request->kind == FIGURE_PROFILE || request->kind == FIGURE_ERROR);
}

/* The text of a file in plots/, by its name without the extension. */
const char *template_text(const char *name);

#endif
