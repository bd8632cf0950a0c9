/* Steady isentropic flow from the left level to the right one, in a duct or over a step. It keeps
 * the mass flux a rho u, and Bernoulli's sum c^2/(gamma - 1) + u^2/2 + g z. An inflow moves to the
 * right. */
#ifndef EXACT_JUMPS_LEVEL_LEVEL_METHODS_H
#define EXACT_JUMPS_LEVEL_LEVEL_METHODS_H

#include "exact/jumps/jump_methods.h"

#include <rpkit/stationary.h>

typedef struct {
    const medium *fluid;
    const double *levels;
    double log_area;                   /* of the ratio of the cross-sections */
    double potential, potential_error; /* the rise of g z, and what the levels' rounding is in it */
} level_change;

/* A state at another level, and the logarithm of its pressure over that of the inflow. */
typedef struct {
    flow_state flow;
    double log_pressure;
} carried_flow;

/* A flow's margin says how far it is from choking. It is 0 at M = 1, changes linearly with a share
 * of the change of level, and falls in a standing shock by an amount that the level does not
 * affect. */
typedef struct level_methods {
    level_change (*change)(const stationary_jump *at, const medium *fluid);
    double (*margin)(const level_change *change, double mach);

    /* The state at the right level, of an inflow that may be at rest. Returns its margin. If that
     * is negative the flow does not get there, and the state is that of at_mach() for M = 1. */
    double (*carry)(const level_change *change, flow_state inflow, rp_branch branch,
                    carried_flow *carried);

    /* The flow with this Mach number and the inflow's mass flux, a share of the change short of the
     * right level. A gas keeps its enthalpy, and water its relation of p and h. */
    carried_flow (*at_mach)(const level_change *change, flow_state inflow, double mach,
                            double short_by);
    double (*level_short_by)(const level_change *change, double short_by);

    /* The Mach number of the standing shock that lowers the margin by this much. */
    double (*mach_for_loss)(const level_change *change, double loss);

    /* The subsonic state on a 1-wave curve that just passes a narrowing. `at_rest` lies above it.
     */
    wave_end (*choked_inflow)(const level_change *change, const wave_curve *curve,
                              flow_state at_rest);
} level_methods;

static inline const level_methods *level_methods_of(const stationary_jump *at) {
    return at->kind->methods->level;
}

/* structures.c: the jump_methods of every change of level. */
void level_balance(const jump_problem *posed, rest_balance *found);
int level_flows(const jump_problem *posed, jump_flows *found, rp_error *error);

/* quick_type1.c: Type1 for moderate data, by Newton's method from the strengths of the 1-wave and
 * the 3-wave. Returns false unless it converges to a flow that is clearly subsonic on both sides,
 * and whose 1-wave clearly moves left. */
bool find_level_type1(const curve_pair *pair, const level_change *change, double left, double right,
                      jump_flow *found);

#endif
