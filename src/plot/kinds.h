/* The kinds of figure. Each writes its data and its panels, or returns RP_INVALID with the reason.
 */
#ifndef PLOT_KINDS_H
#define PLOT_KINDS_H

#include "plot/panel.h"

rp_status compose_profile(script *out, const figure_data *data, rp_error *error);
rp_status compose_error(script *out, const figure_data *data, rp_error *error);
rp_status compose_convergence(script *out, const figure_data *data, rp_error *error);
rp_status compose_xt(script *out, const figure_data *data, rp_error *error);
rp_status compose_curves(script *out, const figure_data *data, rp_error *error);
rp_status compose_hugoniot(script *out, const figure_data *data, rp_error *error);
rp_status compose_map(script *out, const figure_data *data, rp_error *error);

#endif
