/* What the solver asks of a kind of jump. */
#ifndef EXACT_JUMPS_JUMP_METHODS_H
#define EXACT_JUMPS_JUMP_METHODS_H

#include "exact/media/wave_methods.h"
#include "model/residuals.h"

/* A problem, or its mirror image if the flow is to go left. */
typedef struct {
    const medium *medium;
    const stationary_jump *jump;
    const curve_pair *pair;
    double rest[2];         /* by side: the strength of the wave that brings it to rest */
    rp_direction direction; /* of the flow, before any mirroring */
} jump_problem;

/* What follows from the two sides at their wall pressures. */
typedef struct {
    bool is_possible[RP_MAX_SOLUTIONS]; /* by rp_direction: whether to look for such a solution */
    rp_direction first;                 /* which of them is listed first */
    bool is_even; /* at rest the jump holds no difference, so that the solution is classical */
} rest_balance;

/* Rightward flow through the jump: its structure, and the states U- and U+. */
typedef struct {
    rp_structure structure; /* never a border between others, as Type4 is */
    bool exists;            /* if not, the states are those of the fastest subsonic flow */
    wave_end inflow;        /* U-, on the 1-wave curve of the left state */
    flow_state outflow;     /* U+ */
    double log_ratio;       /* ln(p+/p_R) */
    bool knows_last;
    wave_end last; /* of Type1, the state behind the 3-wave, if it was found on the way */
} jump_flow;

typedef struct {
    flow_state ahead, behind;
    double level;
} inner_shock;

/* At most one of them has an inner shock. */
typedef struct {
    jump_flow each[RP_MAX_SOLUTIONS];
    inner_shock inner;
} jump_flows;

typedef struct jump_methods {
    void (*balance)(const jump_problem *posed, rest_balance *found);

    /* Every rightward flow, in order, for a left side that reaches the jump. Returns how many; if
     * none, `error` may say why. */
    int (*flows)(const jump_problem *posed, jump_flows *flows, rp_error *error);

    /* Gives a rightward solution the name of a border of this kind's own, if it is near one. */
    void (*label)(riemann_solution *solution, const jump_problem *posed); /* or NULL */

    const struct level_methods *level; /* of a kind with a level; see level/level_methods.h */
} jump_methods;

/* ln(pL0/pR0), of the wall pressures; 0 if both are 0. */
static inline double wall_pressure_ratio(const jump_problem *posed) {
    const double *rest = posed->rest;
    return rest[RP_LEFT] > -INFINITY || rest[RP_RIGHT] > -INFINITY
               ? posed->pair->log_ratio + (rest[RP_LEFT] - rest[RP_RIGHT])
               : 0;
}

/* Whether the solution is within the problem's tolerance of a border, whose name it then takes. */
static inline bool relabel(riemann_solution *solution, rp_structure border, double distance) {
    if (!(distance <= solution->problem.tolerance)) {
        return false;
    }
    solution->structure = border;
    solution->border_distance = distance;
    return true;
}

#endif
