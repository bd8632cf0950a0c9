/* The structures that the left state, the jump and the right-hand density allow. */
#include "base/allocation.h"
#include "plot/figure_parts.h"
#include "plot/label_placement.h"
#include "plot/outcome_map.h"

/* The map reaches this many sound speeds, and this factor in pressure, beyond the data. */
#define VELOCITY_REACH 3
#define PRESSURE_REACH 30

/* Depths reach from this share of the largest, since a dry bed has no velocity, to this multiple.
 */
#define SHALLOWEST 1e-4
#define DEPTH_REACH 2.5

/* A polygon reaches this many inches under the next, or viewers would show a seam. */
#define OVERLAP 0.015

/* Consecutive sections with the same bands, in which each band is one polygon. */
typedef struct {
    const section *first;
    size_t count;
} slab;

typedef struct {
    const char *name;  /* NULL for a flowing solution, which is named by its structure */
    const char *shade; /* a colour in plots/style.gp */
    bool dark;
} outcome_look;

/* A left state allows one rightward structure besides Type1 and the inner shocks, and a jump one of
 * Types 3, 5 and 7, so that no two outcomes on a map share a shade. */
static const outcome_look LOOKS[OUTCOME_COUNT] = {
    [RP_TYPE1] = {NULL, "RIGHT_SUBSONIC"},
    [RP_TYPE2] = {NULL, "RIGHT_FAST"},
    [RP_TYPE3] = {NULL, "RIGHT_FAST"},
    [RP_TYPE5] = {NULL, "RIGHT_FAST"},
    [RP_TYPE7] = {NULL, "RIGHT_FAST"},
    [RP_INNER_SHOCK] = {NULL, "RIGHT_INNER"},
    [RP_INNER_SHOCK_CHOKED] = {NULL, "RIGHT_INNER"},
    [OUTCOME_LEFTWARD + RP_TYPE1] = {NULL, "LEFT_SUBSONIC"},
    [OUTCOME_LEFTWARD + RP_TYPE2] = {NULL, "LEFT_SUPERSONIC", true},
    [OUTCOME_LEFTWARD + RP_TYPE3] = {NULL, "LEFT_CHOKED"},
    [OUTCOME_LEFTWARD + RP_TYPE5] = {NULL, "LEFT_CHOKED"},
    [OUTCOME_LEFTWARD + RP_TYPE7] = {NULL, "LEFT_CHOKED"},
    [OUTCOME_LEFTWARD + RP_INNER_SHOCK] = {NULL, "LEFT_INNER"},
    [OUTCOME_LEFTWARD + RP_INNER_SHOCK_CHOKED] = {NULL, "LEFT_INNER"},
    [OUTCOME_BLOCKED] = {"blocked", "AMBIVALENT", true},
    [OUTCOME_BLOCKED_BY_STEP] = {"blocked", "UNSOLVED"},
    [OUTCOME_TWO] = {"two solutions", "AMBIVALENT", true},
    [OUTCOME_THREE] = {"three solutions", "AMBIVALENT", true},
    [OUTCOME_NONE] = {"no solution", "UNSOLVED"},
    [OUTCOME_OVERFLOW] = {"overflow", "EMPTY", true},
    [OUTCOME_VACUUM] = {"vacuum", "EMPTY", true},
    [OUTCOME_DRY] = {"dry bed", "EMPTY", true},
    [OUTCOME_FAN_FAN] = {"two fans", "RIGHT_SUBSONIC"},
    [OUTCOME_FAN_SHOCK] = {"fan, shock", "RIGHT_FAST"},
    [OUTCOME_SHOCK_FAN] = {"shock, fan", "LEFT_SUBSONIC"},
    [OUTCOME_SHOCK_SHOCK] = {"two shocks", "LEFT_CHOKED"},
};

static caption outcome_caption(int found) {
    if (LOOKS[found].name) {
        return caption_of("%s", LOOKS[found].name);
    }
    return found > OUTCOME_LEFTWARD
               ? caption_of("$\\leftarrow$ %s",
                            rp_structure_name((rp_structure)(found - OUTCOME_LEFTWARD)))
               : caption_of("%s $\\rightarrow$", rp_structure_name((rp_structure)found));
}

static double own_height(const riemann_problem *problem) {
    return is_water(problem) ? state_of(problem, RP_RIGHT).rho : state_of(problem, RP_RIGHT).p;
}

static axis depth_axis(const riemann_problem *problem) {
    const double *beds = problem->jump.levels, left = state_of(problem, RP_LEFT).rho;
    const double deepest =
        greater(own_height(problem), left + greater(beds[RP_LEFT] - beds[RP_RIGHT], 0));
    return axis_over((interval){SHALLOWEST * deepest, DEPTH_REACH * deepest},
                     caption_of("$h_{R}$"));
}

static axis pressure_axis(const riemann_problem *problem) {
    const caption name = caption_of("$p_{R}$");
    interval p = EMPTY_INTERVAL;
    interval_include(&p, state_of(problem, RP_RIGHT).p);
    interval_include(&p, state_of(problem, RP_LEFT).p > 0 ? state_of(problem, RP_LEFT).p : NAN);
    if (p.low > 0) {
        return axis_logarithmic((interval){p.low / PRESSURE_REACH, p.high * PRESSURE_REACH}, name);
    }

    /* A stiffened gas can be under tension, which no logarithmic axis shows. */
    const double pinf = gas_of_side(problem, RP_RIGHT).pinf, nearly_all = 1 - 1.0 / PRESSURE_REACH;
    return axis_over((interval){p.low - nearly_all * (p.low + pinf), 2 * greater(p.high, pinf)},
                     name);
}

static axis velocity_axis(const riemann_problem *problem) {
    const double sound =
        greater(side_data(problem, RP_LEFT).sound, side_data(problem, RP_RIGHT).sound);
    interval u = {0, 0};
    interval_include(&u, state_of(problem, RP_LEFT).u);
    interval_include(&u, state_of(problem, RP_RIGHT).u);
    const double reach = greater(VELOCITY_REACH * sound, (u.high - u.low) / 2);
    return axis_over((interval){u.low - reach, u.high + reach}, caption_of("$u_{R}$"));
}

static void fill_legend(const outcome_map *map, const riemann_problem *problem, legend *key) {
    bool occurs[OUTCOME_COUNT] = {false};
    for (size_t i = 0; i < map->count; i++) {
        for (int band = 0; band < map->sections[i].count; band++) {
            occurs[map->sections[i].bands[band]] = true;
        }
    }

    for (int found = 0; found < OUTCOME_COUNT; found++) {
        if (occurs[found]) {
            legend_add(key, SAMPLE_SWATCH, LOOKS[found].shade, outcome_caption(found).text);
        }
    }
    legend_add(key, SAMPLE_MARKER, "OWN_POINT", "this problem");
    if (!is_water(problem)) {
        legend_add(key, SAMPLE_NONE, "",
                   value_caption("\\rho_{R}", state_of(problem, RP_RIGHT).rho).text);
    }
}

static slab slab_from(const outcome_map *map, size_t first) {
    slab found = {&map->sections[first], 1};
    while (first + found.count < map->count && same_bands(found.first, found.first + found.count)) {
        found.count++;
    }
    return found;
}

/* A level stretch keeps only its ends. */
static void write_border(const panel *frame, slab part, int border, bool back) {
    for (size_t i = 0; i < part.count; i++) {
        const section *cut = &part.first[back ? part.count - 1 - i : i];
        const double p = cut->borders[border];
        const bool inner = i > 0 && i + 1 < part.count;
        if (!inner || cut[-1].borders[border] != p || cut[1].borders[border] != p) {
            block_point(frame, cut->u, p);
        }
    }
}

static void write_polygon(const panel *frame, slab part, int band) {
    const section *last = &part.first[part.count - 1];
    const double reach = axis_value(&frame->x, axis_place(&frame->x, last->u) + OVERLAP);
    const double edge = lesser(reach, frame->x.range.high);

    write_border(frame, part, band, false);
    block_point(frame, edge, last->borders[band]);
    block_point(frame, edge, last->borders[band + 1]);
    write_border(frame, part, band + 1, true);
}

/* The upright borders between two slabs, wherever their outcomes differ. */
static void write_steps(const panel *frame, const section *left, const section *right) {
    for (int i = 0; i < left->count; i++) {
        for (int j = 0; j < right->count; j++) {
            const double low = greater(left->borders[i], right->borders[j]);
            const double high = lesser(left->borders[i + 1], right->borders[j + 1]);
            if (low < high && left->bands[i] != right->bands[j]) {
                block_point(frame, right->u, low);
                block_point(frame, right->u, high);
                block_gap(frame);
            }
        }
    }
}

static void write_borders(const panel *frame, const outcome_map *map) {
    block_begin(frame, "borders");
    for (size_t next = 0; next < map->count; next += slab_from(map, next).count) {
        const slab part = slab_from(map, next);
        for (int border = 1; border < part.first->count; border++) {
            write_border(frame, part, border, false);
            block_gap(frame);
        }
        if (next > 0) {
            write_steps(frame, part.first - 1, part.first);
        }
    }
}

/* The regions as a few polygons. */
static void write_regions(const panel *frame, const outcome_map *map) {
    FILE *commands = frame->sheet->commands;
    size_t count = 0;
    fputs("shades = \"", commands);
    for (size_t next = 0; next < map->count; next += slab_from(map, next).count) {
        const slab part = slab_from(map, next);
        for (int band = 0; band < part.first->count; band++) {
            fprintf(commands, "%s%s", count > 0 ? " " : "", LOOKS[part.first->bands[band]].shade);
            count++;
            block_begin(frame, "region%zu", count);
            write_polygon(frame, part, band);
        }
    }
    fputs("\"\n", commands);
}

static void label_outcomes(const panel *frame, const riemann_problem *problem) {
    label_grid cells = {frame};
    for (int column = 0; column < LABEL_GRID_SIDE; column++) {
        for (int row = 0; row < LABEL_GRID_SIDE; row++) {
            const spot at = cell_centre(&cells, column, row);
            cells.regions[column][row] = (signed char)outcome_at(
                problem, axis_value(&frame->x, at.x), axis_value(&frame->y, at.y));
        }
    }
    take_marker(&cells, panel_spot(frame, state_of(problem, RP_RIGHT).u, own_height(problem)));

    for (int found = 0; found < OUTCOME_COUNT; found++) {
        if (LOOKS[found].shade) {
            const caption name = outcome_caption(found);
            label_region(&cells, found, &name,
                         LOOKS[found].dark ? "center textcolor rgb \"white\"" : "center");
        }
    }
}

static void paint_map(const panel *frame, const void *map) {
    const riemann_problem *problem = &frame->sheet->data->exact->solution.problem;
    block_begin(frame, "problem");
    block_point(frame, state_of(problem, RP_RIGHT).u,
                greater(own_height(problem), frame->y.range.low));
    write_regions(frame, map);
    write_borders(frame, map);
    label_outcomes(frame, problem);
}

rp_status compose_map(sheet *out, rp_error *error) {
    const riemann_problem *problem = &out->data->exact->solution.problem;
    TRY(require_support(problem, FEATURE_MAP, error));
    if (is_water(problem) && is_empty(problem, RP_LEFT) && is_empty(problem, RP_RIGHT)) {
        return FAIL(error, RP_INVALID, "a dry bed on both sides gives the map no scale");
    }
    if (!is_water(problem) && is_empty(problem, RP_RIGHT)) {
        return FAIL(
            error, RP_INVALID,
            "the map varies the right-hand velocity and pressure, which vacuum does not have");
    }
    panel *frame = add_panel(out, velocity_axis(problem),
                             is_water(problem) ? depth_axis(problem) : pressure_axis(problem));

    /* The layout needs the legend, so the outcomes are mapped first, on axes of any length. */
    SCOPED(free_array) outcome_map *map = NULL;
    TRY(allocate_array(&map, 1, sizeof *map, error));
    frame->x.length = frame->y.length = 1;
    map_outcomes(problem, &frame->x, &frame->y, map);
    fill_legend(map, problem, &out->key);
    return draw_panels(out, FIELD_ASPECT, paint_map, map, error);
}
