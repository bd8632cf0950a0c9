/* The u-p or u-h plane, which shows why a solution has its structure. */
#include "plot/figure_parts.h"
#include "plot/phase_plane.h"

enum { MOST_AT_JUMP = 4 };

static const char *const CURVE_BLOCKS[CURVE_COUNT] = {"left", "right", "image", "outflow", "inner"};

typedef struct {
    riemann_solution solution; /* its visible waves */
    phase_plane plane;
    state_list states;
} phase_diagram;

static void add_frame(sheet *out, const phase_diagram *shown) {
    const phase_plane *plane = &shown->plane;
    const riemann_solution *solution = &out->data->exact->solution;
    state_list held = shown->states;
    for (int i = 0; i < solution->wave_count; i++) {
        make_room_for(&held, phase_point(plane->problem, solution->waves[i].left));
        make_room_for(&held, phase_point(plane->problem, solution->waves[i].right));
    }
    if (plane->has_curve[CURVE_IMAGE]) {
        make_room_for(&held, plane->limits[0]);
        make_room_for(&held, plane->limits[1]);
    }

    const axis u = axis_around(interval_padded(held.across, STATE_MARGIN),
                               reference_top_speed(out->data->exact), caption_of("$u$"));
    add_panel(out, u, upright_axis(held.up, is_water(plane->problem) ? FIELD_H : FIELD_P));
}

/* From left to right, without a dry side. Returns how many. */
static size_t states_at_jump(const riemann_solution *solution, plane_point points[MOST_AT_JUMP]) {
    const int source = find_wave(solution, RP_WAVE_STATIONARY),
              last = source + (is_inner_shock(solution, source + 1) ? 3 : 1);
    size_t count = 0;
    for (int region = source; source >= 0 && region <= last; region++) {
        const flow_state flow = state_in_region(solution, region);
        points[count] = phase_point(&solution->problem, flow.state);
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
            legend_add(key, SAMPLE_LINE, styles[curve], wall ? "wall" : names[curve]);
        }
    }
    legend_add(key, SAMPLE_LINE, "BY_SHOCK", "by a shock");
    legend_add(key, SAMPLE_LINE, "BY_FAN", "by a fan");
    if (plane->has_curve[CURVE_IMAGE]) {
        legend_add(key, SAMPLE_MARKER, "LIMIT", plane->limit_name);
        legend_add(key, SAMPLE_MARKER, "LIMIT_IMAGE",
                   caption_of("$\\mathcal{D}$(%s)", plane->limit_name).text);
    }
    plane_point points[MOST_AT_JUMP];
    if (states_at_jump(solution, points) > 1) {
        legend_add(key, SAMPLE_LINE, "JUMP", "stationary wave");
    }
}

/* Each step of a curve goes to the block of its shocks or to that of its fans. */
static void write_curve(label_grid *cells, const phase_plane *plane, curve_id curve) {
    const size_t count = plane->has_curve[curve] ? CURVE_POINTS : 0;
    curve_trace trace = {0};
    if (count > 0) {
        trace_curve(plane, curve, &cells->frame->y, &trace);
    }
    for (int fans = 0; fans <= 1; fans++) {
        block_begin(cells->frame, "%s%s", CURVE_BLOCKS[curve], fans ? "_fans" : "");
        for (size_t first = 0, last = 0; first + 1 < count; first = last) {
            while (last + 1 < count && trace.by_fan[last] == trace.by_fan[first]) {
                last++;
            }
            if (trace.by_fan[first] == fans) {
                add_line(cells, trace.points + first, last - first + 1);
            }
        }
    }
}

static void paint_curves(const panel *frame, const void *subject) {
    const phase_diagram *shown = subject;
    label_grid cells = {frame};
    for (curve_id curve = 0; curve < CURVE_COUNT; curve++) {
        write_curve(&cells, &shown->plane, curve);
    }

    plane_point at_jump[MOST_AT_JUMP];
    block_begin(frame, "limit");
    add_markers(&cells, &shown->plane.limits[0], shown->plane.has_curve[CURVE_IMAGE]);
    block_begin(frame, "limit_image");
    add_markers(&cells, &shown->plane.limits[1], shown->plane.has_curve[CURVE_IMAGE]);
    block_begin(frame, "jump");
    add_line(&cells, at_jump, states_at_jump(&shown->solution, at_jump));
    write_states(&cells, &shown->states);
}

rp_status compose_curves(sheet *out, rp_error *error) {
    phase_diagram shown = {visible_waves(&out->data->exact->solution)};
    shown.states = list_states(&shown.solution, phase_point);
    if (shown.states.count == 0) {
        return FAIL(error, RP_INVALID, "%s on both sides has no wave curves to draw",
                    shows_water(out->data) ? "a dry bed" : "vacuum");
    }

    shown.plane = phase_plane_of(&out->data->exact->solution);
    add_frame(out, &shown);
    fill_legend(&shown.plane, &shown.solution, &out->key);
    return draw_panels(out, DIAGRAM_ASPECT, paint_curves, &shown, error);
}
