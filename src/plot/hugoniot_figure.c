/* The v-p plane, in which a shock is a chord and a fan a stretch of an isentrope. */
#include "exact/media/general/hugoniot.h"
#include "plot/figure_parts.h"
#include "plot/state_marks.h"

/* The view follows a fan into vacuum to this many times the largest other volume. */
#define VACUUM_REACH 4

enum { STEPS_ACROSS = 300, MOST_POINTS = 2000, WAVE_POINTS = 100 };

/* One side's material, the view that bounds its curves, and the points of one of them. */
typedef struct {
    const panel *frame;
    rp_material material;
    rp_state data;
    bool isothermal, cold;
    size_t count;
    plane_point points[MOST_POINTS];
} tracing;

static plane_point volume_point(const riemann_problem *problem, rp_state state) {
    (void)problem;
    return (plane_point){state.rho > 0 ? 1 / state.rho : NAN, state.p};
}

/* Returns whether there is room for more, and the point is in view. */
static bool extend(tracing *side, double volume, double p) {
    const interval v_range = side->frame->x.range, p_range = side->frame->y.range;
    if (!(volume > 0 && isfinite(p)) || (side->frame->y.logarithmic && p <= 0)) {
        return false;
    }
    side->points[side->count++] = (plane_point){volume, p};
    return side->count < MOST_POINTS &&
           (side->count == 1 || (volume >= v_range.low && volume <= v_range.high &&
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
static void trace_isentrope(tracing *side, double way) {
    double v = 1 / side->data.rho, p = side->data.p;
    while (extend(side, v, p)) {
        const double first = isentrope_slope(side, v, p);
        const double h = way * lesser(lesser(fine_step(&side->frame->x, v), v / 20),
                                      fine_step(&side->frame->y, p) / fabs(first));
        const double second = isentrope_slope(side, v + h / 2, p + h / 2 * first);
        const double third = isentrope_slope(side, v + h / 2, p + h / 2 * second);
        p += h / 6 * (first + 2 * (second + third) + isentrope_slope(side, v + h, p + h * third));
        v += h;
    }
}

static void trace_hugoniot(tracing *side, double way) {
    if (side->isothermal) {
        trace_isentrope(side, way);
        return;
    }
    const covolume_form form = form_of(&side->material);
    if (side->cold) {
        const double limit = (form.gamma - 1) / (form.gamma + 1) / side->data.rho;
        extend(side, limit, greater(side->frame->y.range.low, 0));
        extend(side, limit, side->frame->y.range.high);
        return;
    }

    material_state ahead;
    material_from_state(&side->material, side->data, &ahead);
    material_shock shock = weakest_shock(&ahead);
    while (extend(side, 1 / shock.behind.rho, shock.behind.p - form.pinf)) {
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
    tracing side = {cells->frame, as_material(medium_of(problem, which)), state_of(problem, which),
                    is_isothermal(problem, which), is_cold(problem, which)};
    for (int curve = 0; curve < 2; curve++) {
        block_begin(cells->frame, "%s_%s", side_name(which), curve ? "hugoniot" : "isentrope");
        for (int way = -1; way <= 1 && side.data.rho > 0; way += 2) {
            side.count = 0;
            (curve ? trace_hugoniot : trace_isentrope)(&side, way);
            add_line(cells, side.points, side.count);
        }
    }
}

/* On a shock's Rayleigh line, or in a fan. */
static plane_point point_in_wave(const reference *exact, int index, double share) {
    const rp_wave *wave = &exact->solution.waves[index];
    if (is_fan(wave->kind)) {
        const double speed = wave->speeds[0] + share * (wave->speeds[1] - wave->speeds[0]);
        const solution_view view = reference_view(exact);
        return volume_point(&exact->solution.problem, state_in_wave(&view, index, speed).state);
    }
    return (plane_point){(1 - share) / wave->left.rho + share / wave->right.rho,
                         (1 - share) * wave->left.p + share * wave->right.p};
}

static void write_waves(label_grid *cells, const reference *exact, bool fans) {
    block_begin(cells->frame, fans ? "fans" : "rayleigh");
    for (int i = 0; i < exact->solution.wave_count; i++) {
        const rp_wave_kind kind = exact->solution.waves[i].kind;
        plane_point points[WAVE_POINTS + 1];
        size_t count = 0;
        for (int j = 0; j <= WAVE_POINTS && (fans ? is_fan(kind) : kind == RP_WAVE_SHOCK); j++) {
            /* The points crowd towards the ends, where a logarithmic axis bends a line most. */
            points[count] = point_in_wave(exact, i, square(sin(M_PI / 2 * j / WAVE_POINTS)));
            count += points[count].across < VACUUM_REACH * cells->frame->x.range.high;
        }
        add_line(cells, points, count);
    }
}

static void add_frame(sheet *out, const riemann_solution *solution, state_list held) {
    const plane_point into_vacuum = {VACUUM_REACH * held.across.high, 0};
    for (int i = 0; i < solution->wave_count; i++) {
        const rp_wave *wave = &solution->waves[i];
        if (is_fan(wave->kind) && lesser(wave->left.rho, wave->right.rho) == 0) {
            make_room_for(&held, into_vacuum);
        }
    }

    const caption name = caption_of("$v$");
    interval padded = interval_padded(held.across, STATE_MARGIN);
    padded.low = greater(padded.low, held.across.low / 2);
    const axis v = spans_decades(held.across) ? axis_logarithmic(held.across, name)
                                              : axis_around(padded, 0, name);
    add_panel(out, v, upright_axis(held.up, FIELD_P));
}

static void fill_legend(const riemann_solution *solution, legend *key) {
    if (state_of(&solution->problem, RP_LEFT).rho > 0) {
        legend_add(key, SAMPLE_LINE, "LEFT_ISENTROPE", "isentrope of $U_{L}$");
        legend_add(key, SAMPLE_LINE, "LEFT_HUGONIOT", "Hugoniot of $U_{L}$");
    }
    if (state_of(&solution->problem, RP_RIGHT).rho > 0) {
        legend_add(key, SAMPLE_LINE, "RIGHT_ISENTROPE", "isentrope of $U_{R}$");
        legend_add(key, SAMPLE_LINE, "RIGHT_HUGONIOT", "Hugoniot of $U_{R}$");
    }
    for (int i = 0; i < solution->wave_count; i++) {
        if (is_fan(solution->waves[i].kind)) {
            legend_add(key, SAMPLE_LINE, "FAN_PATH", "fan");
        } else if (solution->waves[i].kind == RP_WAVE_SHOCK) {
            legend_add(key, SAMPLE_LINE, "RAYLEIGH", "Rayleigh line");
        }
    }
}

static void paint_plane(const panel *frame, const void *states) {
    const reference *exact = frame->sheet->data->exact;
    label_grid cells = {frame};
    write_side(&cells, &exact->solution.problem, RP_LEFT);
    write_side(&cells, &exact->solution.problem, RP_RIGHT);
    write_waves(&cells, exact, true);
    write_waves(&cells, exact, false);
    write_states(&cells, states);
}

rp_status compose_hugoniot(sheet *out, rp_error *error) {
    if (shows_water(out->data)) {
        return FAIL(error, RP_INVALID,
                    "the hugoniot figure is not supported with shallow water; draw curves");
    }
    const riemann_solution solution = visible_waves(&out->data->exact->solution);
    const state_list states = list_states(&solution, volume_point);
    if (states.count == 0) {
        return FAIL(error, RP_INVALID, "vacuum on both sides has no Hugoniot to draw");
    }

    add_frame(out, &solution, states);
    fill_legend(&solution, &out->key);
    return draw_panels(out, DIAGRAM_ASPECT, paint_plane, &states, error);
}
