/* The v-p plane, in which a shock is a chord and a fan a stretch of an isentrope. */
#include "exact/media/general/hugoniot.h"
#include "plot/figure_parts.h"
#include "plot/kinds.h"
#include "plot/state_marks.h"
#include "problem/stated_state.h"

/* The view follows a fan into vacuum to this many times the largest other volume. */
#define VACUUM_REACH 4

enum { STEPS_ACROSS = 300, MOST_POINTS = 2000, WAVE_POINTS = 100 };

typedef struct {
    size_t count;
    rp_state points[MOST_POINTS];
} trace;

/* One side's material, and the view that bounds its curves. */
typedef struct {
    rp_material material;
    rp_state data;
    bool isothermal, cold;
    const panel *frame;
} tracing;

static double volume_of(rp_state state) {
    return 1 / state.rho;
}

/* Returns whether there is room for more, and the point is in view. */
static bool extend(trace *line, const tracing *side, double volume, double p) {
    const interval v_range = side->frame->x.range, p_range = side->frame->y.range;
    if (!(volume > 0 && isfinite(p)) || (side->frame->y.logarithmic && p <= 0)) {
        return false;
    }
    line->points[line->count++] = (rp_state){1 / volume, 0, p};
    return line->count < MOST_POINTS &&
           (line->count == 1 || (volume >= v_range.low && volume <= v_range.high &&
                                 p >= p_range.low && p <= p_range.high));
}

/* A step along an axis that is too short to be seen as a corner. */
static double fine_step(const axis *line, double value) {
    const interval range = line->range;
    return (line->logarithmic ? value * log(range.high / range.low) : range.high - range.low) /
           STEPS_ACROSS;
}

/* dp/dv along an isentrope; NaN where the material has no sound speed. */
static double isentrope_slope(const tracing *side, double volume, double p) {
    if (side->isothermal || side->cold) {
        return -p / volume;
    }
    return -square(material_sound_speed(&side->material, 1 / volume, p) / volume);
}

/* By Runge and Kutta's method, since this curve goes on where a fan would end. */
static void trace_isentrope(const tracing *side, double way, trace *line) {
    double v = volume_of(side->data), p = side->data.p;
    while (extend(line, side, v, p)) {
        const double first = isentrope_slope(side, v, p);
        const double h = way * lesser(lesser(fine_step(&side->frame->x, v), v / 20),
                                      fine_step(&side->frame->y, p) / fabs(first));
        const double second = isentrope_slope(side, v + h / 2, p + h / 2 * first);
        const double third = isentrope_slope(side, v + h / 2, p + h / 2 * second);
        p += h / 6 * (first + 2 * (second + third) + isentrope_slope(side, v + h, p + h * third));
        v += h;
    }
}

static void trace_hugoniot(const tracing *side, double way, trace *line) {
    if (side->isothermal) {
        trace_isentrope(side, way, line);
        return;
    }
    const covolume_form form = form_of(&side->material);
    if (side->cold) {
        const double limit = volume_of(side->data) * (form.gamma - 1) / (form.gamma + 1);
        extend(line, side, limit, greater(side->frame->y.range.low, 0));
        extend(line, side, limit, side->frame->y.range.high);
        return;
    }

    material_state ahead;
    material_from_state(&side->material, side->data, &ahead);
    material_shock shock = weakest_shock(&ahead);
    while (extend(line, side, 1 / shock.behind.rho, shock.behind.p - form.pinf)) {
        const double v = 1 / shock.behind.rho, p = shock.behind.p;
        const double by_volume = lesser(fine_step(&side->frame->x, v), v / 20) / fabs(shock.slope);
        const double step =
            -way * lesser(lesser(fine_step(&side->frame->y, p - form.pinf), by_volume),
                          shock.behind.bulk / 10);
        if (shock_at_pressure(&side->material, &ahead, p + step, v + step * shock.slope, &shock)
                .cause != END_NONE) {
            return;
        }
    }
}

static void write_side(label_grid *cells, const riemann_problem *problem, rp_side which) {

    const tracing side = {as_material(medium_of(problem, which)), state_of(problem, which),
                          is_isothermal(problem, which), is_cold(problem, which), cells->frame};
    for (int curve = 0; curve < 2; curve++) {
        data_begin(cells->out, cells->frame,
                   caption_of("%s_%s", side_name(which), curve ? "hugoniot" : "isentrope").text);
        for (int way = -1; way <= 1 && side.data.rho > 0; way += 2) {
            trace line;
            line.count = 0;
            (curve ? trace_hugoniot : trace_isentrope)(&side, way, &line);
            add_points(cells, volume_of, line.points, line.count, true);
            data_gap(cells->out);
        }
        data_end(cells->out);
    }
}

/* On a shock's Rayleigh line, or in a fan. */
static rp_state point_in_wave(const reference *exact, int index, double share) {
    const rp_wave *wave = &exact->solution.waves[index];
    if (is_fan(wave->kind)) {
        const double speed = wave->speeds[0] + share * (wave->speeds[1] - wave->speeds[0]);
        const solution_view view = reference_view(exact);
        return state_in_wave(&view, index, speed).state;
    }
    return (rp_state){1 / ((1 - share) / wave->left.rho + share / wave->right.rho), 0,
                      (1 - share) * wave->left.p + share * wave->right.p};
}

static void write_waves(label_grid *cells, const reference *exact, bool fans) {
    data_begin(cells->out, cells->frame, fans ? "fans" : "rayleigh");
    for (int i = 0; i < exact->solution.wave_count; i++) {
        const rp_wave_kind kind = exact->solution.waves[i].kind;
        rp_state points[WAVE_POINTS + 1];
        size_t count = 0;
        for (int j = 0; j <= WAVE_POINTS && (fans ? is_fan(kind) : kind == RP_WAVE_SHOCK); j++) {
            /* The points crowd towards the ends, where a logarithmic axis bends a line most. */
            points[count] = point_in_wave(exact, i, square(sin(M_PI / 2 * j / WAVE_POINTS)));
            count += points[count].rho * cells->frame->x.range.high * VACUUM_REACH > 1;
        }
        add_points(cells, volume_of, points, count, true);
        data_gap(cells->out);
    }
    data_end(cells->out);
}

static panel frame_around(const script *out, const riemann_solution *solution,
                          const state_list *list) {
    interval v = EMPTY_INTERVAL, p = EMPTY_INTERVAL;
    for (size_t i = 0; i < list->count; i++) {
        interval_include(&v, volume_of(list->states[i]));
        interval_include(&p, list->states[i].p);
    }
    const double largest = v.high;
    for (int i = 0; i < solution->wave_count; i++) {
        const rp_wave *wave = &solution->waves[i];
        if (is_fan(wave->kind) && lesser(wave->left.rho, wave->right.rho) == 0) {
            interval_include(&v, VACUUM_REACH * largest);
            interval_include(&p, 0);
        }
    }

    const caption name = caption_of("$v$");
    interval padded = interval_padded(v, STATE_MARGIN);
    padded.low = greater(padded.low, v.low / 2);
    panel frame = {.x = spans_decades(v) ? axis_logarithmic(v, name) : axis_around(padded, 0, name),
                   .y = upright_axis(p, FIELD_P)};
    if (out->request->has_zoom) {
        frame.x = axis_over(zoomed(out, v), name);
    }
    return frame;
}

static void fill_legend(const riemann_solution *solution, legend *key) {
    if (state_of(&solution->problem, RP_LEFT).rho > 0) {
        legend_add(key, SAMPLE_LINE, "LEFT_ISENTROPE", caption_of("isentrope of $U_{L}$"));
        legend_add(key, SAMPLE_LINE, "LEFT_HUGONIOT", caption_of("Hugoniot of $U_{L}$"));
    }
    if (state_of(&solution->problem, RP_RIGHT).rho > 0) {
        legend_add(key, SAMPLE_LINE, "RIGHT_ISENTROPE", caption_of("isentrope of $U_{R}$"));
        legend_add(key, SAMPLE_LINE, "RIGHT_HUGONIOT", caption_of("Hugoniot of $U_{R}$"));
    }
    for (int i = 0; i < solution->wave_count; i++) {
        if (is_fan(solution->waves[i].kind)) {
            legend_add(key, SAMPLE_LINE, "FAN_PATH", caption_of("fan"));
        } else if (solution->waves[i].kind == RP_WAVE_SHOCK) {
            legend_add(key, SAMPLE_LINE, "RAYLEIGH", caption_of("Rayleigh line"));
        }
    }
}

rp_status compose_hugoniot(script *out, const figure_data *data, rp_error *error) {
    if (shows_water(data)) {
        return FAIL(error, RP_INVALID,
                    "the hugoniot figure is not supported with shallow water; draw curves");
    }
    const riemann_solution solution = visible_waves(&data->exact->solution);
    state_list list = list_states(&solution);
    size_t kept = 0;
    for (size_t i = 0; i < list.count; i++) {
        list.subscripts[kept] = list.subscripts[i];
        list.states[kept] = list.states[i];
        kept += list.states[i].rho > 0;
    }
    list.count = kept;
    if (list.count == 0) {
        return FAIL(error, RP_INVALID, "vacuum on both sides has no Hugoniot to draw");
    }

    panel frame = frame_around(out, &solution, &list);
    legend key = {0};
    fill_legend(&solution, &key);
    TRY(arrange_panels(out, &frame, 1, &key, DIAGRAM_ASPECT, error));

    label_grid cells = {out, &frame};
    write_side(&cells, &solution.problem, RP_LEFT);
    write_side(&cells, &solution.problem, RP_RIGHT);
    write_waves(&cells, data->exact, true);
    write_waves(&cells, data->exact, false);
    data_begin(out, &frame, "states");
    add_points(&cells, volume_of, list.states, list.count, false);
    data_end(out);

    panel_begin(out, &frame);
    label_states(&cells, volume_of, &list);
    panel_end(out);
    return RP_OK;
}
