/* Figures, drawn by gnuplot from the templates in plots/. */
#ifndef PLOT_FIGURE_H
#define PLOT_FIGURE_H

#include "plot/figure_request.h"

/* RP_INVALID if the type is unknown, so that this shows before a long run. */
rp_status figure_check_path(const char *path, rp_error *error);

/* RP_SYSTEM if gnuplot is missing or fails; an older file is then untouched. RP_INVALID if this
 * kind of figure cannot show this problem. */
rp_status figure_draw(const figure_request *request, const figure_data *data, rp_error *error);

#endif
