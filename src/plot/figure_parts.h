/* What several kinds of figure have in common. */
#ifndef PLOT_FIGURE_PARTS_H
#define PLOT_FIGURE_PARTS_H

#include "model/features.h"
#include "plot/panel.h"

/* The best height of a panel over its width. */
#define FIELD_ASPECT 1.05
#define DIAGRAM_ASPECT 0.75

/* The horizontal range: the zoom if there is one. */
interval zoomed(const script *out, interval whole);

axis x_axis(const script *out, const figure_data *data);

/* As mathematics, without the dollar signs. */
const char *field_symbol(field_id field);

/* Which of a run's three arrays a field is drawn from, or -1. */
int slot_of_field(field_id field);

static inline bool shows_water(const figure_data *data) {
    return data->exact && is_water(&data->exact->solution.problem);
}

/* The name of a profile or a series, short enough for the legend. */
caption run_caption(const script *out, const char *label, size_t panel_count);

/* Such as "t = 3". The symbol is mathematics, without the dollar signs. */
caption value_caption(const char *symbol, double value);

/* An entry for each profile and for the source, and then what holds for all: the time, and the cell
 * width if they share it. */
void add_profile_entries(const script *out, legend *key, sample_kind sample,
                         const figure_data *data, const axis *x);

/* U with a subscript. */
caption state_caption(const char *subscript);

/* The structure and the direction of flow, such as "Type3" and an arrow. */
caption structure_caption(rp_structure structure, rp_direction direction);

/* The line that marks the jump at x0 or the wall, if the problem has one in view. */
void add_source_entry(legend *key, const figure_data *data, const axis *x);
void write_source_line(const script *out, const panel *frame, const figure_data *data);

/* The solution without the waves that only the rounding of its data has made. */
riemann_solution visible_waves(const riemann_solution *solution);

#endif
