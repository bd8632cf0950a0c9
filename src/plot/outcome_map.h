/* Which structure occurs where in the plane of the right-hand velocity and pressure. For water, p
 * is the depth. */
#ifndef PLOT_OUTCOME_MAP_H
#define PLOT_OUTCOME_MAP_H

#include "model/problem.h"
#include "plot/axis.h"

#include <rpkit/exact.h>

/* With a jump, the outcome of a single flowing solution is its rp_structure, plus
 * OUTCOME_LEFTWARD if it flows to the left. */
typedef enum {
    OUTCOME_LEFTWARD = RP_INNER_SHOCK_CHOKED,
    OUTCOME_BLOCKED = 2 * OUTCOME_LEFTWARD + 1,
    OUTCOME_BLOCKED_BY_STEP,
    OUTCOME_TWO,
    OUTCOME_THREE,
    OUTCOME_NONE,
    OUTCOME_OVERFLOW,
    OUTCOME_VACUUM,
    OUTCOME_DRY,
    OUTCOME_FAN_FAN,
    OUTCOME_FAN_SHOCK,
    OUTCOME_SHOCK_FAN,
    OUTCOME_SHOCK_SHOCK,
    OUTCOME_COUNT
} outcome;

enum { MOST_BANDS = 12, MOST_SECTIONS = 1024 };

/* The outcomes along one vertical line. Band i lies between borders i and i + 1. */
typedef struct {
    double u;
    int count;
    outcome bands[MOST_BANDS];
    double borders[MOST_BANDS + 1];
} section;

/* Sections from left to right. They crowd where their bands change or a border is steep. */
typedef struct {
    size_t count;
    section sections[MOST_SECTIONS];
} outcome_map;

outcome outcome_at(const riemann_problem *problem, double u, double p);

void map_outcomes(const riemann_problem *problem, const axis *u, const axis *p, outcome_map *map);

bool same_bands(const section *a, const section *b);

#endif
