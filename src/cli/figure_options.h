/* The flags of a figure. */
#ifndef CLI_FIGURE_OPTIONS_H
#define CLI_FIGURE_OPTIONS_H

#include "cli/arguments.h"
#include "plot/figure.h"

/* The path is NULL if no figure was asked for. `has_runs` says whether there are numerical
 * solutions. */
rp_status read_figure_options(const arguments *args, bool has_runs, figure_request *request,
                              rp_error *error);

rp_status read_figure_size(const arguments *args, figure_size *size, rp_error *error);

/* The problem's title, or NULL. */
const char *figure_title(const problem_spec *spec);

#endif
