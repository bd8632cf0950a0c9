/* Random problems that are likely to have a structure. */
#ifndef EXACT_DESIGN_CANDIDATES_H
#define EXACT_DESIGN_CANDIDATES_H

#include "base/error.h"
#include "base/random.h"
#include "model/solution.h"

typedef struct {
    rp_structure structure;
    uint32_t seed;
    riemann_problem given; /* valid; its fluid, x0 and tolerance are always kept */
    bool keep_left, keep_jump;
} design_request;

enum { DRAWN_DIGITS = 3 };

/* The tests of a candidate, in their order. */
typedef enum { AT_SOURCE, AT_GAS, AT_LEFT, AT_RIGHT } design_stage;

/* source.c: returns the test that failed, with its reason; AT_RIGHT leaves the rest to the solver.
 */
design_stage draw_with_source(random_stream *random, const design_request *request,
                              riemann_problem *problem, rp_error *reason);

/* levels.c: why a structure cannot occur with flow to the right, or NULL; and a candidate whose
 * states range more widely as `spread` grows from 1. */
const char *obstacle_to(const design_request *request);
void draw_with_levels(random_stream *random, const design_request *request, double spread,
                      riemann_problem *problem);

/* limits.c: whether a source and a left state allow a structure, for rightward flow. Each returns
 * RP_OK, or RP_INVALID with the reason. */
rp_status require_source_for(rp_structure structure, const riemann_problem *problem,
                             rp_error *error);
rp_status require_left_for(rp_structure structure, const riemann_problem *problem, rp_error *error);

#endif
