/* One side as users write it: RHO,U,P; a named state, such as p=1e5,T=300; or wall[:SPEED]. */
#ifndef PROBLEM_STATED_STATE_H
#define PROBLEM_STATED_STATE_H

#include "model/features.h"
#include "text/choice.h"

typedef enum { STATED_RHO, STATED_U, STATED_P, STATED_E, STATED_T, STATED_COUNT } stated_quantity;

typedef struct {
    bool is_wall;
    bool is_derived;             /* rho or p must come from e or T */
    double values[STATED_COUNT]; /* NaN for what is not given; u is always there */
} stated_state;

/* Indexed by stated_quantity. */
extern const choice_list QUANTITIES;

rp_status state_parse(const char *text, stated_state *stated, rp_error *error);

/* Gives a side that has its medium the state. The gas constant is 0 if there is none. */
rp_status state_build(const stated_state *stated, double gas_constant, problem_side *side,
                      rp_error *error);

/* The medium's material, or its gas as one. */
rp_material as_material(const medium *fluid);

#endif
