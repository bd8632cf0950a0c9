/* The u-p plane, which shows why a solution has its structure. */
#include "exact/regions.h"
#include "plot/figure_parts.h"
#include "plot/kinds.h"
#include "plot/label_placement.h"
#include "plot/phase_plane.h"

/* Room around the states for their names, as a share of their spread. */
#define STATE_MARGIN 0.15

/* States nearer than this, in inches, share a label. */
#define SAME_SPOT 0.02

static const char *const CURVE_BLOCKS[CURVE_COUNT] = {"left", "right", "image", "outflow"};

typedef struct {
    size_t count;
    rp_state states[RP_MAX_WAVES + 1];
    const char *subscripts[RP_MAX_WAVES + 1];
} state_list;

/* Vacuum has no velocity, and so no place in the plane. */
static state_list list_states(const rp_solution *solution) {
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
        list.states[1] = solution->problem.right;
        list.subscripts[list.count++] = "R";
    }
    return list;
}

static void include_state(interval *u, interval *p, rp_state state) {
    interval_include(u, state.u);
    interval_include(p, state.p);
}

static panel frame_around(const script *out, const reference *exact, const phase_plane *plane) {
    const rp_solution *solution = &exact->solution;
    interval u = EMPTY_INTERVAL, p = EMPTY_INTERVAL;
    const state_list list = list_states(solution);
    for (size_t i = 0; i < list.count; i++) {
        include_state(&u, &p, list.states[i]);
    }
    for (int i = 0; i < solution->wave_count; i++) {
        include_state(&u, &p, solution->waves[i].left);
        include_state(&u, &p, solution->waves[i].right);
    }
    if (plane->has_curve[CURVE_IMAGE]) {
        rp_state limits[2];
        limit_states(plane, limits);
        include_state(&u, &p, limits[0]);
        include_state(&u, &p, limits[1]);
    }

    const caption u_name = caption_of("$u$"), p_name = caption_of("$p$");
    panel frame = {
        .x = axis_around(interval_padded(u, STATE_MARGIN), reference_top_speed(exact), u_name)};
    if (out->request->has_zoom) {
        frame.x = axis_over(zoomed(out, u), u_name);
    }

    interval padded = interval_padded(p, STATE_MARGIN);
    padded.low = greater(padded.low, lesser(p.low, 0));
    frame.y = spans_decades(p) ? axis_logarithmic(p, p_name) : axis_around(padded, 0, p_name);
    return frame;
}

static void fill_legend(const phase_plane *plane, const rp_solution *solution, legend *key) {
    const char *downstream = plane->leftward ? "3-wave of $U_{-}$" : "1-wave of $U_{+}$";
    const char *image = plane->leftward ? "$\\mathcal{D}$(3-wave)" : "$\\mathcal{D}$(1-wave)";
    const char *const names[CURVE_COUNT] = {"1-wave of $U_{L}$", "3-wave of $U_{R}$", image,
                                            downstream};
    const char *const styles[CURVE_COUNT] = {"LEFT_CURVE", "RIGHT_CURVE", "IMAGE", "OUTFLOW"};

    for (int curve = 0; curve < CURVE_COUNT; curve++) {
        if (plane->has_curve[curve]) {
            legend_add(key, SAMPLE_LINE, styles[curve], caption_of("%s", names[curve]));
        }
    }
    if (plane->has_curve[CURVE_IMAGE]) {
        legend_add(key, SAMPLE_MARKER, "LIMIT", caption_of("%s", limit_name(plane)));
        legend_add(key, SAMPLE_MARKER, "LIMIT_IMAGE",
                   caption_of("$\\mathcal{D}$(%s)", limit_name(plane)));
    }
    if (find_wave(solution, RP_WAVE_STATIONARY) >= 0) {
        legend_add(key, SAMPLE_LINE, "JUMP", caption_of("stationary wave"));
    }
}

static spot spot_of(const label_grid *cells, rp_state state) {
    return panel_spot(cells->frame, state.u, state.p);
}

/* Writes a block of points, and keeps labels off them and, if they are joined, off their line. */
static void write_points(label_grid *cells, const char *block, const rp_state *points, size_t count,
                         bool joined) {
    data_begin(cells->out, cells->frame, block);
    for (size_t i = 0; i < count; i++) {
        data_point(cells->out, cells->frame, points[i].u, points[i].p);
        if (!joined) {
            take_marker(cells, spot_of(cells, points[i]));
        } else if (i > 0) {
            take_line(cells, spot_of(cells, points[i - 1]), spot_of(cells, points[i]));
        }
    }
    data_end(cells->out);
}

static void write_plane(label_grid *cells, const phase_plane *plane, const rp_solution *solution) {
    rp_state points[CURVE_POINTS] = {{0}};
    for (int curve = 0; curve < CURVE_COUNT; curve++) {
        if (plane->has_curve[curve]) {
            trace_curve(plane, (curve_id)curve, &cells->frame->y, points);
        }
        write_points(cells, CURVE_BLOCKS[curve], points, plane->has_curve[curve] ? CURVE_POINTS : 0,
                     true);
    }

    limit_states(plane, points);
    write_points(cells, "limit", &points[0], plane->has_curve[CURVE_IMAGE], false);
    write_points(cells, "limit_image", &points[1], plane->has_curve[CURVE_IMAGE], false);

    const int source = find_wave(solution, RP_WAVE_STATIONARY);
    if (source >= 0) {
        points[0] = solution->waves[source].left;
        points[1] = solution->waves[source].right;
    }
    write_points(cells, "jump", points, source >= 0 ? 2 : 0, true);
}

/* The states beside a contact share a point, and so a label. */
static void label_states(label_grid *cells, const state_list *list) {
    const interval view = cells->frame->x.range;
    bool named[COUNT_OF(list->states)] = {false};

    for (size_t i = 0; i < list->count; i++) {
        if (named[i] || list->states[i].u < view.low || list->states[i].u > view.high) {
            continue;
        }
        const spot at = spot_of(cells, list->states[i]);
        caption names = state_caption(list->subscripts[i]);
        for (size_t j = i + 1; j < list->count; j++) {
            if (spot_distance(at, spot_of(cells, list->states[j])) < SAME_SPOT) {
                names = caption_of("%s, %s", names.text, state_caption(list->subscripts[j]).text);
                named[j] = true;
            }
        }
        label_point(cells, at, &names);
    }
}

rp_status compose_curves(script *out, const figure_data *data, rp_error *error) {
    const rp_solution solution = visible_waves(&data->exact->solution);
    const state_list list = list_states(&solution);
    if (list.count == 0) {
        return FAIL(error, RP_INVALID, "vacuum on both sides has no wave curves to draw");
    }

    const phase_plane plane = phase_plane_of(&data->exact->solution);
    panel frame = frame_around(out, data->exact, &plane);
    legend key = {0};
    fill_legend(&plane, &solution, &key);
    if (arrange_panels(out, &frame, 1, &key, DIAGRAM_ASPECT, error) != RP_OK) {
        return RP_INVALID;
    }

    label_grid cells = {out, &frame};
    write_plane(&cells, &plane, &solution);
    write_points(&cells, "states", list.states, list.count, false);
    panel_begin(out, &frame);
    label_states(&cells, &list);
    panel_end(out);
    return RP_OK;
}
