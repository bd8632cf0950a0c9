#include "plot/outcome_map.h"

#include "exact/solve.h"
#include "model/features.h"

#include <string.h>

/* The even grid, and how often a step of it is halved to find a change. */
enum { COLUMNS = 160, ROWS = 96, COLUMN_HALVINGS = 7, ROW_HALVINGS = 9 };

/* A border that rises by more than this share of the height between sections would show corners. */
#define LARGEST_RISE 0.04

typedef struct {
    const riemann_problem *problem;
    const axis *u, *p;
} state_plane;

/* At a share of the height of the map. */
typedef struct {
    double share;
    outcome found;
} probe;

static outcome classical_outcome(const riemann_solution *solution) {
    if (find_wave(solution, RP_WAVE_VACUUM) >= 0 ||
        state_of(&solution->problem, RP_LEFT).rho == 0) {
        return is_water(&solution->problem) ? OUTCOME_DRY : OUTCOME_VACUUM;
    }

    /* Gas at rest on both sides of a jump is a mere border of Type1. */
    if (has_jump(&solution->problem)) {
        return (outcome)RP_TYPE1;
    }

    int found = OUTCOME_FAN_FAN;
    for (int i = 0; i < solution->wave_count; i++) {
        const rp_wave *wave = &solution->waves[i];
        if (wave->kind == RP_WAVE_SHOCK) {
            found += (wave->family == 1 ? OUTCOME_SHOCK_FAN : OUTCOME_FAN_SHOCK) - OUTCOME_FAN_FAN;
        }
    }
    return (outcome)found;
}

outcome outcome_at(const riemann_problem *problem, double u, double p) {
    riemann_problem varied = *problem;
    varied.side[RP_RIGHT].state = is_water(problem)
                                      ? water_state(medium_of(problem, RP_RIGHT), p, u)
                                      : (rp_state){state_of(problem, RP_RIGHT).rho, u, p};
    varied.tolerance = 0;

    solution_set set;
    const rp_status status = solve_all(&varied, &set, NULL);
    if (status != RP_OK) {
        return status == RP_NO_SOLUTION ? OUTCOME_NONE : OUTCOME_OVERFLOW;
    }
    if (set.count > 1) {
        return level_name(problem) ? OUTCOME_THREE : OUTCOME_TWO;
    }

    const riemann_solution *only = &set.solutions[0];
    if (only->direction != RP_FLOW_NONE) {
        const int shift = only->direction == RP_FLOW_LEFT ? OUTCOME_LEFTWARD : 0;
        return (outcome)((int)only->strict_structure + shift);
    }
    const outcome blocked = is_water(problem) ? OUTCOME_BLOCKED_BY_STEP : OUTCOME_BLOCKED;
    return only->structure == RP_BLOCKED ? blocked : classical_outcome(only);
}

static double value_at_share(const axis *line, double share) {
    return axis_value(line, line->start + share * line->length);
}

static probe probe_at(const state_plane *plane, double u, double share) {
    return (probe){share, outcome_at(plane->problem, u, value_at_share(plane->p, share))};
}

/* Halving finds a thin band between two others too. */
static void find_borders(const state_plane *plane, probe low, probe high, int halvings,
                         section *cut) {
    if (low.found == high.found || cut->count == MOST_BANDS) {
        return;
    }

    const probe middle = probe_at(plane, cut->u, (low.share + high.share) / 2);
    if (halvings == 0) {
        cut->borders[cut->count] = value_at_share(plane->p, middle.share);
        cut->bands[cut->count++] = high.found;
        return;
    }
    find_borders(plane, low, middle, halvings - 1, cut);
    find_borders(plane, middle, high, halvings - 1, cut);
}

static section section_at(const state_plane *plane, double u) {
    probe low = probe_at(plane, u, 0);
    section cut = {u, 1, {low.found}, {plane->p->range.low}};
    for (int row = 1; row <= ROWS; row++) {
        const probe high = probe_at(plane, u, (double)row / ROWS);
        find_borders(plane, low, high, ROW_HALVINGS, &cut);
        low = high;
    }
    cut.borders[cut.count] = plane->p->range.high;
    return cut;
}

bool same_bands(const section *a, const section *b) {
    return a->count == b->count && memcmp(a->bands, b->bands, a->count * sizeof a->bands[0]) == 0;
}

static bool join_smoothly(const axis *p, const section *a, const section *b) {
    bool smooth = same_bands(a, b);
    for (int i = 1; i < a->count && smooth; i++) {
        const double rise = axis_place(p, b->borders[i]) - axis_place(p, a->borders[i]);
        smooth = fabs(rise) <= LARGEST_RISE * p->length;
    }
    return smooth;
}

/* Adds sections up to `next`. There is always room left for those of the even grid. */
static void advance(const state_plane *plane, const section *next, int halvings, outcome_map *map) {
    const section *last = &map->sections[map->count - 1];
    const bool has_room = map->count + COLUMNS + COLUMN_HALVINGS < MOST_SECTIONS;
    if (halvings > 0 && has_room && !join_smoothly(plane->p, last, next)) {
        const section middle = section_at(plane, last->u / 2 + next->u / 2);
        advance(plane, &middle, halvings - 1, map);
        advance(plane, next, halvings - 1, map);
    } else {
        map->sections[map->count++] = *next;
    }
}

void map_outcomes(const riemann_problem *problem, const axis *u, const axis *p, outcome_map *map) {
    const state_plane plane = {problem, u, p};
    map->sections[0] = section_at(&plane, u->range.low);
    map->count = 1;

    for (int column = 1; column <= COLUMNS; column++) {
        const section next = section_at(&plane, value_at_share(u, (double)column / COLUMNS));
        advance(&plane, &next, COLUMN_HALVINGS, map);
    }
}
