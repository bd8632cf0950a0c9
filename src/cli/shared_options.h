/* What both programs do with the flags of a problem and of a figure. */
#ifndef CLI_SHARED_OPTIONS_H
#define CLI_SHARED_OPTIONS_H

#include "cli/arguments.h"
#include "plot/figure.h"

/* The preset or file `name`, unless NULL, and then the flags; with both states. */
rp_status read_problem(const arguments *args, const char *name, problem_spec *spec,
                       rp_error *error);

/* What a user should know of a solution, such as that it was taken from several. */
void remark_on_solution(const problem_spec *spec, const solution_set *set, const reference *exact);

/* The path is NULL if no figure was asked for. `has_runs` says whether there are numerical
 * solutions. */
rp_status read_figure_options(const arguments *args, bool has_runs, figure_request *request,
                              rp_error *error);

rp_status read_figure_size(const arguments *args, figure_size *size, rp_error *error);

#endif
