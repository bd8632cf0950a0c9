#include "plot/state_marks.h"

#include "exact/regions.h"
#include "plot/figure_parts.h"

/* States nearer than this, in inches, share a label. */
#define SAME_SPOT 0.02

state_list list_states(const riemann_solution *solution) {
    state_list list = {0};
    for (int i = 0; i <= solution->wave_count; i++) {
        const flow_state flow = state_in_region(solution, i);
        if (!is_vacuum(flow)) {
            list.states[list.count] = flow.state;
            list.subscripts[list.count++] = region_subscript(solution, i);
        }
    }

    /* Without waves there is one region, which has the left name. */
    if (solution->wave_count == 0 && list.count == 1) {
        list.states[1] = state_of(&solution->problem, RP_RIGHT);
        list.subscripts[list.count++] = "R";
    }
    return list;
}

axis upright_axis(interval p, field_id field) {
    const caption name = caption_of("$%s$", field_symbol(field));
    interval padded = interval_padded(p, STATE_MARGIN);
    padded.low = p.low < 0 ? padded.low : greater(padded.low, 0);
    return spans_decades(p) ? axis_logarithmic(p, name) : axis_around(padded, 0, name);
}

static spot spot_of(const label_grid *cells, abscissa *across, rp_state state) {
    return panel_spot(cells->frame, across(state), state.p);
}

void add_points(label_grid *cells, abscissa *across, const rp_state *points, size_t count,
                bool joined) {
    for (size_t i = 0; i < count; i++) {
        data_point(cells->out, cells->frame, across(points[i]), points[i].p);
        if (!joined) {
            take_marker(cells, spot_of(cells, across, points[i]));
        } else if (i > 0 && !isnan(points[i - 1].p + points[i].p)) {
            take_line(cells, spot_of(cells, across, points[i - 1]),
                      spot_of(cells, across, points[i]));
        }
    }
}

void label_states(label_grid *cells, abscissa *across, const state_list *list) {
    const interval view = cells->frame->x.range;
    bool named[COUNT_OF(list->states)] = {false};
    spot marks[COUNT_OF(list->states)];
    for (size_t i = 0; i < list->count; i++) {
        marks[i] = spot_of(cells, across, list->states[i]);
    }

    for (size_t i = 0; i < list->count; i++) {
        if (named[i] || across(list->states[i]) < view.low || across(list->states[i]) > view.high) {
            continue;
        }
        caption names = state_caption(list->subscripts[i]);
        for (size_t j = i + 1; j < list->count; j++) {
            if (spot_distance(marks[i], marks[j]) < SAME_SPOT) {
                names = caption_of("%s, %s", names.text, state_caption(list->subscripts[j]).text);
                named[j] = true;
            }
        }
        label_point(cells, marks[i], &names, marks, list->count);
    }
}
