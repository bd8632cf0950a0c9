/* The kinds of figure, and what several of them have in common. */
#ifndef PLOT_FIGURE_PARTS_H
#define PLOT_FIGURE_PARTS_H

#include "plot/sheet.h"

/* Each adds its panels and its legend and draws them, or returns RP_INVALID with the reason. */
typedef rp_status figure_composer(sheet *out, rp_error *error);
figure_composer compose_profile, compose_error, compose_convergence, compose_xt, compose_curves,
    compose_hugoniot, compose_map;

/* The best height of a panel over its width. */
#define FIELD_ASPECT 1.05
#define DIAGRAM_ASPECT 0.75

/* Over the domain. */
axis x_axis(const sheet *out);

/* One for each of the data's fields. */
void add_field_panels(sheet *out, axis x, axis (*y_axis_of)(const panel *frame));

/* Which of a run's three fields a field is drawn from. */
int measured_field_of(field_id field);

static inline bool shows_water(const figure_data *data) {
    return data->exact && is_water(&data->exact->solution.problem);
}

/* The name of a profile or a series, short enough for the legend. */
caption run_caption(const sheet *out, const char *label);

/* Such as "t = 3". The symbol is mathematics, without the dollar signs. */
caption value_caption(const char *symbol, double value);

/* An entry for each profile and for the source, and then what holds for all: the time, and the cell
 * width if they share it. */
void add_profile_entries(sheet *out, sample_kind sample);

/* The line that marks the jump at x0 or the wall, if the problem has one in view. */
void add_source_entry(sheet *out);
void write_source_line(const panel *frame);

/* The solution without the waves that only the rounding of its data has made. */
riemann_solution visible_waves(const riemann_solution *solution);

#endif
