/* The waves in the x-t plane, with the paper's names for the states between them. */
#include "exact/regions.h"
#include "plot/figure_parts.h"
#include "plot/label_placement.h"

#include <string.h>

/* In inches. */
#define RAY_SPACING 0.09
#define LEADER_HEIGHT 0.1
#define LABEL_GAP 0.04

enum { MOST_RAYS = 10, MOST_REGIONS = 2 * RP_MAX_WAVES + 1 };

typedef struct {
    const char *block, *style, *name;
} wave_look;

/* Vacuum is drawn as a region, not as a wave. */
static const wave_look WAVE_LOOKS[] = {
    [RP_WAVE_SHOCK] = {"shocks", "SHOCK", "shock"},
    [RP_WAVE_RAREFACTION] = {"fans", "FAN", "rarefaction"},
    [RP_WAVE_CONTACT] = {"contacts", "CONTACT", "contact"},
    [RP_WAVE_STATIONARY] = {"stationary", "STATIONARY", "stationary wave"},
    [RP_WAVE_COMPRESSION] = {"compressions", "COMPRESSION", "compression"},
    [RP_WAVE_WALL] = {"wall", "WALL", "wall"},
};

/* A constant state or vacuum, between two values of x at the final time. */
typedef struct {
    interval top;
    caption name;
} wedge;

typedef struct {
    riemann_solution solution;
    double time;
    size_t wedge_count;
    wedge wedges[MOST_REGIONS];
    caption unseen; /* the states beside the jump that have no width */
} diagram;

typedef struct {
    double x, t;
} event;

static double edge_at(const diagram *waves, int wave, int edge) {
    return edge_position(&waves->solution, wave, edge, waves->time);
}

/* A name for such a region would seem to be that of the stationary wave. */
static bool is_on_jump(const riemann_solution *solution, int region) {
    return region > 0 && region < solution->wave_count &&
           find_wave(solution, RP_WAVE_STATIONARY) >= 0 &&
           solution->waves[region - 1].speeds[1] == 0 && solution->waves[region].speeds[0] == 0;
}

static void list_wedges(diagram *waves) {
    const riemann_solution *solution = &waves->solution;
    const int last = solution->wave_count;
    const caption empty = caption_of(is_water(&solution->problem) ? "dry" : "vacuum");
    for (int i = 0; i <= last; i++) {
        const interval top = {i > 0 ? edge_at(waves, i - 1, 1) : -INFINITY,
                              i < last ? edge_at(waves, i, 0) : INFINITY};
        const char *subscript = region_subscript(solution, i);
        const bool named = !is_sonic_point(solution, i) && !is_behind_wall(solution, i);
        if (named && is_on_jump(solution, i)) {
            if (strchr("+-ab", *subscript)) {
                waves->unseen = caption_of("%s%s$U_{%s}$", waves->unseen.text,
                                           *waves->unseen.text ? ", " : "", subscript);
            }
        } else if (named && !is_vacuum(state_in_region(solution, i))) {
            waves->wedges[waves->wedge_count++] = (wedge){top, caption_of("$U_{%s}$", subscript)};
        } else if (named && top.low < top.high) {
            waves->wedges[waves->wedge_count++] = (wedge){top, empty};
        }

        if (i < last && solution->waves[i].kind == RP_WAVE_VACUUM &&
            top.high < edge_at(waves, i, 1)) {
            const interval gap = {top.high, edge_at(waves, i, 1)};
            waves->wedges[waves->wedge_count++] = (wedge){gap, empty};
        }
    }
}

/* An end of a segment, moved along it into view. */
static void write_end(const panel *frame, event end, event other) {
    const double seen = clamp(end.x, frame->x.range.low, frame->x.range.high);
    const double share = seen == end.x ? 1 : (seen - other.x) / (end.x - other.x);
    block_point(frame, seen, other.t + share * (end.t - other.t));
}

/* Clipped here, since gnuplot's own clipping overflows in a deep zoom. */
static void write_segment(const panel *frame, event from, event to) {
    const interval view = frame->x.range;
    if (greater(from.x, to.x) >= view.low && lesser(from.x, to.x) <= view.high) {
        write_end(frame, from, to);
        write_end(frame, to, from);
    }
}

static void write_ray(const panel *frame, const diagram *waves, double top) {
    write_segment(frame, (event){waves->solution.problem.x0, 0}, (event){top, waves->time});
    block_gap(frame);
}

static void write_rays(const panel *frame, const diagram *waves, int wave) {
    const double left = edge_at(waves, wave, 0), right = edge_at(waves, wave, 1);
    const double spread = axis_place(&frame->x, right) - axis_place(&frame->x, left);
    const int gaps = spread > 0 ? (int)clamp(round(spread / RAY_SPACING), 1, MOST_RAYS) : 0;

    for (int i = 0; i <= gaps; i++) {
        write_ray(frame, waves, i > 0 ? left + (right - left) * i / gaps : left);
    }
}

/* A free surface is drawn as a contact. */
static bool is_drawn_as(const rp_wave *wave, size_t kind) {
    const bool surface = wave->kind == RP_WAVE_VACUUM && wave->left.rho + wave->right.rho > 0;
    return (wave->kind == kind && kind != RP_WAVE_VACUUM) || (surface && kind == RP_WAVE_CONTACT);
}

static void write_waves(const panel *frame, const diagram *waves) {
    for (size_t kind = 0; kind < COUNT_OF(WAVE_LOOKS); kind++) {
        if (kind == RP_WAVE_VACUUM) {
            continue;
        }
        block_begin(frame, "%s", WAVE_LOOKS[kind].block);
        for (int i = 0; i < waves->solution.wave_count; i++) {
            const rp_wave *wave = &waves->solution.waves[i];
            if (wave->kind == kind) {
                write_rays(frame, waves, i);
            } else if (is_drawn_as(wave, kind)) {
                write_ray(frame, waves, edge_at(waves, i, wave->left.rho > 0 ? 0 : 1));
                if (wave->left.rho > 0 && wave->right.rho > 0) {
                    write_ray(frame, waves, edge_at(waves, i, 1));
                }
            }
        }
    }
}

/* A tint under the rays of each fan sets it off from a narrow gap of vacuum. */
static void write_fan_areas(const panel *frame, const diagram *waves) {
    const event origin = {waves->solution.problem.x0, 0};
    block_begin(frame, "tints");
    for (int i = 0; i < waves->solution.wave_count; i++) {
        const event left = {edge_at(waves, i, 0), waves->time};
        const event right = {edge_at(waves, i, 1), waves->time};
        if (is_fan(waves->solution.waves[i].kind)) {
            write_segment(frame, origin, left);
            write_segment(frame, left, right);
            write_segment(frame, right, origin);
            block_gap(frame);
        }
    }
}

static void divide_label_grid(label_grid *cells, const diagram *waves) {
    const double x0 = waves->solution.problem.x0;
    for (int column = 0; column < LABEL_GRID_SIDE; column++) {
        for (int row = 0; row < LABEL_GRID_SIDE; row++) {
            const spot at = cell_centre(cells, column, row);
            const double age = axis_value(&cells->frame->y, at.y) / waves->time;
            const double top = x0 + (axis_value(&cells->frame->x, at.x) - x0) / age;

            cells->regions[column][row] = TAKEN;
            for (size_t i = 0; i < waves->wedge_count; i++) {
                if (top > waves->wedges[i].top.low && top < waves->wedges[i].top.high) {
                    cells->regions[column][row] = (signed char)i;
                }
            }
        }
    }
    if (has_jump(&waves->solution.problem)) {
        take_line(cells, panel_spot(cells->frame, x0, 0),
                  panel_spot(cells->frame, x0, waves->time));
    }
}

/* The names of wedges that are too narrow stand in a row above the frame, each with a leader. */
static void label_above(const panel *frame, const wedge *wedges, size_t count) {
    const sheet *out = frame->sheet;
    double tips[MOST_REGIONS], places[MOST_REGIONS], reaches[MOST_REGIONS];
    for (size_t i = 0; i < count; i++) {
        places[i] = tips[i] = axis_place(&frame->x, wedges[i].top.low / 2 + wedges[i].top.high / 2);
        reaches[i] = (caption_width(&wedges[i].name, out->language) + LABEL_GAP) / 2;
    }

    for (size_t i = 1; i < count; i++) {
        places[i] = greater(places[i], places[i - 1] + reaches[i - 1] + reaches[i]);
    }
    const double top = frame->y.start + frame->y.length;
    double limit = out->size.width;
    for (size_t i = count; i-- > 0;) {
        const double x = lesser((places[i] + tips[i]) / 2, limit - reaches[i]);
        put_line(out, (spot){tips[i], top}, (spot){x, top + LEADER_HEIGHT}, "LEADER");
        put_text(out, &wedges[i].name, (spot){x, top + LEADER_HEIGHT + LINE_HEIGHT / 2}, "center");
        limit = x - reaches[i];
    }
}

static void label_wedges(const panel *frame, const diagram *waves) {
    label_grid cells = {frame};
    divide_label_grid(&cells, waves);

    wedge narrow[MOST_REGIONS];
    size_t count = 0;
    for (size_t i = 0; i < waves->wedge_count; i++) {
        wedge part = waves->wedges[i];
        part.top.low = greater(part.top.low, frame->x.range.low);
        part.top.high = lesser(part.top.high, frame->x.range.high);
        if (!label_region(&cells, (int)i, &part.name, "center") && part.top.low <= part.top.high) {
            narrow[count++] = part;
        }
    }
    label_above(frame, narrow, count);
}

/* The source is drawn only where no stationary wave stands on it. */
static bool has_bare_source(const riemann_solution *solution) {
    return find_wave(solution, RP_WAVE_STATIONARY) < 0 && !has_wall(&solution->problem);
}

static void paint_waves(const panel *frame, const void *subject) {
    const diagram *waves = subject;
    write_waves(frame, waves);
    write_fan_areas(frame, waves);
    write_source_line(frame);
    fprintf(frame->sheet->commands, "bare_source = %d\n", has_bare_source(&waves->solution));
    label_wedges(frame, waves);
}

static void fill_legend(const diagram *waves, legend *key) {
    for (size_t kind = 0; kind < COUNT_OF(WAVE_LOOKS); kind++) {
        for (int i = 0; i < waves->solution.wave_count; i++) {
            if (is_drawn_as(&waves->solution.waves[i], kind)) {
                legend_add(key, SAMPLE_LINE, WAVE_LOOKS[kind].style, WAVE_LOOKS[kind].name);
            }
        }
    }
    if (is_inner_shock(&waves->solution, find_wave(&waves->solution, RP_WAVE_STATIONARY) + 1)) {
        legend_add(key, SAMPLE_NONE, "", "inner shock at $x_{0}$");
    }
}

rp_status compose_xt(sheet *out, rp_error *error) {
    const figure_data *data = out->data;
    diagram waves = {visible_waves(&data->exact->solution), data->exact->time};
    if (!(waves.time > 0)) {
        return FAIL(error, RP_INVALID, "the xt figure needs a time above 0");
    }
    list_wedges(&waves);

    /* A piston starts outside a domain that ends at it. */
    interval across = {data->domain[0], data->domain[1]};
    if (has_wall(&waves.solution.problem)) {
        interval_include(&across, waves.solution.problem.x0);
    }
    panel *frame = add_panel(out, axis_over(across, caption_of("$x$")),
                             axis_over((interval){0, waves.time}, caption_of("$t$")));
    frame->headroom = LINE_HEIGHT + 2 * LABEL_GAP;

    fill_legend(&waves, &out->key);
    if (has_bare_source(&waves.solution)) {
        add_source_entry(out);
    }
    if (*waves.unseen.text) {
        legend_add(&out->key, SAMPLE_NONE, "", caption_of("no width: %s", waves.unseen.text).text);
    }
    return draw_panels(out, DIAGRAM_ASPECT, paint_waves, &waves, error);
}
