#include "plot/state_marks.h"

#include "exact/regions.h"

/* States nearer than this, in inches, share a label. */
#define SAME_SPOT 0.02

void make_room_for(state_list *list, plane_point point) {
    interval_include(&list->across, point.across);
    interval_include(&list->up, point.up);
}

static void add_state(state_list *list, plane_point point, const char *subscript) {
    if (!isnan(point.across)) {
        list->points[list->count] = point;
        list->subscripts[list->count++] = subscript;
        make_room_for(list, point);
    }
}

state_list list_states(const riemann_solution *solution,
                       plane_point (*project)(const riemann_problem *, rp_state)) {
    const riemann_problem *problem = &solution->problem;
    state_list list = {.across = EMPTY_INTERVAL, .up = EMPTY_INTERVAL};
    for (int i = 0; i <= solution->wave_count; i++) {
        const flow_state flow = state_in_region(solution, i);
        if (!is_vacuum(flow)) {
            add_state(&list, project(problem, flow.state), region_subscript(solution, i));
        }
    }

    /* Without waves there is one region, which has the left name. */
    if (solution->wave_count == 0 && list.count == 1) {
        add_state(&list, project(problem, state_of(problem, RP_RIGHT)), "R");
    }
    return list;
}

axis upright_axis(interval p, field_id field) {
    const caption name = caption_of("$%s$", FIELD_ROWS[field].symbol);
    interval padded = interval_padded(p, STATE_MARGIN);
    padded.low = p.low < 0 ? padded.low : greater(padded.low, 0);
    return spans_decades(p) ? axis_logarithmic(p, name) : axis_around(padded, 0, name);
}

static spot spot_of(const label_grid *cells, plane_point point) {
    return panel_spot(cells->frame, point.across, point.up);
}

void add_markers(label_grid *cells, const plane_point *points, size_t count) {
    for (size_t i = 0; i < count; i++) {
        block_point(cells->frame, points[i].across, points[i].up);
        take_marker(cells, spot_of(cells, points[i]));
    }
}

void add_line(label_grid *cells, const plane_point *points, size_t count) {
    for (size_t i = 0; i < count; i++) {
        block_point(cells->frame, points[i].across, points[i].up);
        if (i > 0 && !isnan(points[i - 1].up + points[i].up)) {
            take_line(cells, spot_of(cells, points[i - 1]), spot_of(cells, points[i]));
        }
    }
    block_gap(cells->frame);
}

void write_states(label_grid *cells, const state_list *list) {
    block_begin(cells->frame, "states");
    add_markers(cells, list->points, list->count);

    const interval view = cells->frame->x.range;
    bool named[COUNT_OF(list->points)] = {false};
    spot marks[COUNT_OF(list->points)];
    for (size_t i = 0; i < list->count; i++) {
        marks[i] = spot_of(cells, list->points[i]);
    }

    for (size_t i = 0; i < list->count; i++) {
        if (named[i] || list->points[i].across < view.low || list->points[i].across > view.high) {
            continue;
        }
        caption names = caption_of("$U_{%s}$", list->subscripts[i]);
        for (size_t j = i + 1; j < list->count; j++) {
            if (spot_distance(marks[i], marks[j]) < SAME_SPOT) {
                names = caption_of("%s, $U_{%s}$", names.text, list->subscripts[j]);
                named[j] = true;
            }
        }
        label_point(cells, marks[i], &names, marks, list->count);
    }
}
