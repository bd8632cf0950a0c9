/* The u-p or u-h plane, which shows why a solution has its structure. */
#include "plot/figure_parts.h"
#include "plot/kinds.h"
#include "plot/phase_plane.h"
#include "plot/state_marks.h"

enum { MOST_AT_JUMP = 4 };

static const char *const CURVE_BLOCKS[CURVE_COUNT] = {"left", "right", "image", "outflow", "inner"};

static void include_state(interval *u, interval *p, rp_state state) {
    interval_include(u, state.u);
    interval_include(p, state.p);
}

static state_list plotted_states(const riemann_solution *solution) {
    state_list list = list_states(solution);
    for (size_t i = 0; i < list.count; i++) {
        list.states[i] = plotted_state(&solution->problem, list.states[i]);
    }
    return list;
}

static panel frame_around(const script *out, const reference *exact, const phase_plane *plane) {
    const riemann_solution *solution = &exact->solution;
    interval u = EMPTY_INTERVAL, p = EMPTY_INTERVAL;
    const state_list list = plotted_states(solution);
    for (size_t i = 0; i < list.count; i++) {
        include_state(&u, &p, list.states[i]);
    }
    for (int i = 0; i < solution->wave_count; i++) {
        include_state(&u, &p, plotted_state(plane->problem, solution->waves[i].left));
        include_state(&u, &p, plotted_state(plane->problem, solution->waves[i].right));
    }
    if (plane->has_curve[CURVE_IMAGE]) {
        rp_state limits[2];
        limit_states(plane, limits);
        include_state(&u, &p, limits[0]);
        include_state(&u, &p, limits[1]);
    }

    const caption u_name = caption_of("$u$");
    panel frame = {
        .x = axis_around(interval_padded(u, STATE_MARGIN), reference_top_speed(exact), u_name)};
    if (out->request->has_zoom) {
        frame.x = axis_over(zoomed(out, u), u_name);
    }

    frame.y = upright_axis(p, is_water(plane->problem) ? FIELD_H : FIELD_P);
    return frame;
}

/* From left to right, without a dry side. Returns how many. */
static size_t states_at_jump(const riemann_solution *solution, rp_state points[MOST_AT_JUMP]) {
    const int source = find_wave(solution, RP_WAVE_STATIONARY),
              last = source + (is_inner_shock(solution, source + 1) ? 3 : 1);
    size_t count = 0;
    for (int region = source; source >= 0 && region <= last; region++) {
        const flow_state flow = state_in_region(solution, region);
        points[count] = plotted_state(&solution->problem, flow.state);
        count += !is_vacuum(flow);
    }
    return count;
}

static void fill_legend(const phase_plane *plane, const riemann_solution *solution, legend *key) {
    const char *downstream = plane->leftward ? "3-wave of $U_{-}$" : "1-wave of $U_{+}$";
    const char *image = plane->leftward ? "$\\mathcal{D}$(3-wave)" : "$\\mathcal{D}$(1-wave)";
    const char *const names[CURVE_COUNT] = {"1-wave of $U_{L}$", "3-wave of $U_{R}$", image,
                                            downstream, "by an inner shock"};
    const char *const styles[CURVE_COUNT] = {"LEFT_CURVE", "RIGHT_CURVE", "IMAGE", "OUTFLOW",
                                             "INNER"};

    for (int curve = 0; curve < CURVE_COUNT; curve++) {
        if (plane->has_curve[curve]) {
            const bool wall = curve <= CURVE_RIGHT && is_wall(&solution->problem, (rp_side)curve);
            legend_add(key, SAMPLE_LINE, styles[curve],
                       caption_of("%s", wall ? "wall" : names[curve]));
        }
    }
    legend_add(key, SAMPLE_LINE, "BY_SHOCK", caption_of("by a shock"));
    legend_add(key, SAMPLE_LINE, "BY_FAN", caption_of("by a fan"));
    if (plane->has_curve[CURVE_IMAGE]) {
        legend_add(key, SAMPLE_MARKER, "LIMIT", caption_of("%s", plane->limit_name));
        legend_add(key, SAMPLE_MARKER, "LIMIT_IMAGE",
                   caption_of("$\\mathcal{D}$(%s)", plane->limit_name));
    }
    rp_state points[MOST_AT_JUMP];
    if (states_at_jump(solution, points) > 1) {
        legend_add(key, SAMPLE_LINE, "JUMP", caption_of("stationary wave"));
    }
}

static double velocity_of(rp_state state) {
    return state.u;
}

static void write_points(label_grid *cells, const char *block, const rp_state *points, size_t count,
                         bool joined) {
    data_begin(cells->out, cells->frame, block);
    add_points(cells, velocity_of, points, count, joined);
    data_end(cells->out);
}

/* Each step of a curve goes to the block of its shocks or to that of its fans. */
static void write_curve(label_grid *cells, const phase_plane *plane, curve_id curve) {
    curve_trace trace = {0};
    if (plane->has_curve[curve]) {
        trace_curve(plane, curve, &cells->frame->y, &trace);
    }
    for (int fans = 0; fans <= 1; fans++) {
        data_begin(cells->out, cells->frame,
                   caption_of("%s%s", CURVE_BLOCKS[curve], fans ? "_fans" : "").text);
        for (size_t first = 0, last = 0; plane->has_curve[curve] && first + 1 < CURVE_POINTS;
             first = last) {
            while (last + 1 < CURVE_POINTS && trace.by_fan[last] == trace.by_fan[first]) {
                last++;
            }
            if (trace.by_fan[first] == fans) {
                add_points(cells, velocity_of, trace.points + first, last - first + 1, true);
                data_gap(cells->out);
            }
        }
        data_end(cells->out);
    }
}

static void write_plane(label_grid *cells, const phase_plane *plane,
                        const riemann_solution *solution) {
    for (int curve = 0; curve < CURVE_COUNT; curve++) {
        write_curve(cells, plane, (curve_id)curve);
    }

    rp_state points[MOST_AT_JUMP];
    limit_states(plane, points);
    write_points(cells, "limit", &points[0], plane->has_curve[CURVE_IMAGE], false);
    write_points(cells, "limit_image", &points[1], plane->has_curve[CURVE_IMAGE], false);

    write_points(cells, "jump", points, states_at_jump(solution, points), true);
}

rp_status compose_curves(script *out, const figure_data *data, rp_error *error) {
    const riemann_solution solution = visible_waves(&data->exact->solution);
    const state_list list = plotted_states(&solution);
    if (list.count == 0) {
        return FAIL(error, RP_INVALID, "%s on both sides has no wave curves to draw",
                    shows_water(data) ? "a dry bed" : "vacuum");
    }

    const phase_plane plane = phase_plane_of(&data->exact->solution);
    panel frame = frame_around(out, data->exact, &plane);
    legend key = {0};
    fill_legend(&plane, &solution, &key);
    TRY(arrange_panels(out, &frame, 1, &key, DIAGRAM_ASPECT, error));

    label_grid cells = {out, &frame};
    write_plane(&cells, &plane, &solution);
    write_points(&cells, "states", list.states, list.count, false);
    panel_begin(out, &frame);
    label_states(&cells, velocity_of, &list);
    panel_end(out);
    return RP_OK;
}
