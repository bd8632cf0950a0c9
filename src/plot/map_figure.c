/* The structures that the left state, the jump and the right-hand density allow. */
#include "plot/figure_parts.h"
#include "plot/kinds.h"
#include "plot/label_placement.h"
#include "plot/outline.h"

#include <stdlib.h>

/* The map reaches this many sound speeds, and this factor in pressure, beyond the data. */
#define VELOCITY_REACH 3
#define PRESSURE_REACH 30

/* Depths reach from this share of the largest, since a dry bed has no velocity, to this multiple.
 */
#define SHALLOWEST 1e-4
#define DEPTH_REACH 2.5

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

static const char *shade_of(outcome found) {
    return LOOKS[found].shade;
}

static caption outcome_caption(int found) {
    if (LOOKS[found].name) {
        return caption_of("%s", LOOKS[found].name);
    }
    return found > OUTCOME_LEFTWARD
               ? structure_caption((rp_structure)(found - OUTCOME_LEFTWARD), RP_FLOW_LEFT)
               : structure_caption((rp_structure)found, RP_FLOW_RIGHT);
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

static panel frame_around(const script *out, const riemann_problem *problem) {
    const double sound =
        greater(side_data(problem, RP_LEFT).sound, side_data(problem, RP_RIGHT).sound);
    interval u = {0, 0}, p = EMPTY_INTERVAL;
    interval_include(&u, state_of(problem, RP_LEFT).u);
    interval_include(&u, state_of(problem, RP_RIGHT).u);
    interval_include(&p, state_of(problem, RP_RIGHT).p);
    interval_include(&p, state_of(problem, RP_LEFT).p > 0 ? state_of(problem, RP_LEFT).p : NAN);

    const double reach = greater(VELOCITY_REACH * sound, (u.high - u.low) / 2);
    const interval wide = {u.low - reach, u.high + reach};
    panel frame = {.x = axis_over(zoomed(out, wide), caption_of("$u_{R}$"))};

    if (is_water(problem)) {
        frame.y = depth_axis(problem);
        return frame;
    }

    /* A stiffened gas can be under tension, which no logarithmic axis shows. */
    const caption name = caption_of("$p_{R}$");
    const double pinf = gas_of_side(problem, RP_RIGHT).pinf, nearly_all = 1 - 1.0 / PRESSURE_REACH;
    const interval tense = {p.low - nearly_all * (p.low + pinf), 2 * greater(p.high, pinf)};
    frame.y =
        p.low > 0
            ? axis_logarithmic((interval){p.low / PRESSURE_REACH, p.high * PRESSURE_REACH}, name)
            : axis_over(tense, name);
    return frame;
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
            legend_add(key, SAMPLE_SWATCH, LOOKS[found].shade, outcome_caption(found));
        }
    }
    legend_add(key, SAMPLE_MARKER, "OWN_POINT", caption_of("this problem"));
    if (!is_water(problem)) {
        legend_add(key, SAMPLE_NONE, "",
                   value_caption("\\rho_{R}", state_of(problem, RP_RIGHT).rho));
    }
}

static void label_outcomes(const script *out, const panel *frame, const riemann_problem *problem) {
    label_grid cells = {out, frame};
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

rp_status compose_map(script *out, const figure_data *data, rp_error *error) {
    const riemann_problem *problem = &data->exact->solution.problem;
    TRY(require_support(problem, FEATURE_MAP, error));
    if (is_water(problem) && is_empty(problem, RP_LEFT) && is_empty(problem, RP_RIGHT)) {
        return FAIL(error, RP_INVALID, "a dry bed on both sides gives the map no scale");
    }
    if (!is_water(problem) && is_empty(problem, RP_RIGHT)) {
        return FAIL(
            error, RP_INVALID,
            "the map varies the right-hand velocity and pressure, which vacuum does not have");
    }
    outcome_map *map = malloc(sizeof *map);
    if (!map) {
        return FAIL_MEMORY(error);
    }

    /* The legend is needed for the layout, so the outcomes are mapped first, on axes of any length.
     */
    panel frame = frame_around(out, problem);
    frame.x.length = frame.y.length = 1;
    map_outcomes(problem, &frame.x, &frame.y, map);
    legend key = {0};
    fill_legend(map, problem, &key);

    const rp_status status = arrange_panels(out, &frame, 1, &key, FIELD_ASPECT, error);
    if (status == RP_OK) {
        data_begin(out, &frame, "problem");
        data_point(out, &frame, state_of(problem, RP_RIGHT).u,
                   greater(own_height(problem), frame.y.range.low));
        data_end(out);

        panel_begin(out, &frame);
        write_outlines(out, &frame, map, shade_of);
        label_outcomes(out, &frame, problem);
        panel_end(out);
    }
    free(map);
    return status;
}
