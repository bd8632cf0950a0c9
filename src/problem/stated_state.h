/* One side as users write it: RHO,U,P or H,U; a named state, such as p=1e5,T=300 or h=2,q=1; or
 * wall[:SPEED]. */
#ifndef PROBLEM_STATED_STATE_H
#define PROBLEM_STATED_STATE_H

#include "model/features.h"
#include "text/choice.h"

/* A gas's, of which u is water's too, and then water's. */
typedef enum {
    STATED_RHO,
    STATED_U,
    STATED_P,
    STATED_E,
    STATED_T,
    STATED_H,
    STATED_SURFACE,
    STATED_Q,
    STATED_COUNT
} stated_quantity;

/* A bare H,U does not say that it is water, since it may be a gas's state that lacks a number. */
typedef enum { GAS_STATE, WALL_STATE, WATER_PAIR, WATER_BY_NAME } state_form;

typedef struct {
    state_form form;
    bool is_derived;             /* rho or p must come from e or T */
    double values[STATED_COUNT]; /* NaN for what is not given; u is there unless q is */
} stated_state;

/* Indexed by stated_quantity. */
extern const choice_list QUANTITIES;

rp_status state_parse(const char *text, stated_state *stated, rp_error *error);

/* Gives a side that has its medium the state. The gas constant is 0 if there is none. */
rp_status state_build(const stated_state *stated, double gas_constant, double bed,
                      problem_side *side, rp_error *error);

/* The medium's material, or its gas as one. */
rp_material as_material(const medium *fluid);

#endif
