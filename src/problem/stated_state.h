/* One side as users write it: RHO,U,P; a named state, such as p=1e5,T=300; or wall[:SPEED]. */
#ifndef PROBLEM_STATED_STATE_H
#define PROBLEM_STATED_STATE_H

#include "model/problem.h"

typedef enum { STATED_RHO, STATED_U, STATED_P, STATED_E, STATED_T, STATED_COUNT } stated_quantity;

typedef struct {
    bool is_wall;
    bool is_derived;             /* rho or p must come from e or T */
    double values[STATED_COUNT]; /* NaN for what is not given; u is always there */
} stated_state;

rp_status state_parse(const char *text, stated_state *stated, rp_error *error);

/* Puts a side into a problem, as far as it does not depend on the material. */
void state_store(const stated_state *stated, rp_problem *problem, rp_side side);

/* Finds rho and p from the two quantities that are given, in the side's gas or material. The gas
 * constant is 0 if there is none. */
rp_status state_derive(const double values[STATED_COUNT], double gas_constant, rp_problem *problem,
                       rp_side side, rp_error *error);

/* The side's material, or its gas as one. */
rp_material material_on_side(const rp_problem *problem, rp_side side);

#endif
