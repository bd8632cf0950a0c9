/* What the searches for a designed problem share. */
#ifndef EXACT_DESIGN_SEARCH_H
#define EXACT_DESIGN_SEARCH_H

#include "base/random.h"
#include "model/solution.h"

typedef struct {
    rp_structure structure;
    uint32_t seed;
    riemann_problem given; /* valid; its fluid, x0 and tolerance are always kept */
    bool keep_left, keep_jump;
} design_request;

enum { DRAWN_DIGITS = 3 };

/* Good enough: every plateau is this share of the whole pattern, and every jump this large. */
#define CLEAR_SEPARATION 0.07

double round_to_digits(double value, int digits);

/* Uniform, to DRAWN_DIGITS. */
double draw(random_stream *random, double low, double high);

/* The number, from 1, of the solution that has the structure: the default, or else an inner shock
 * in a narrowing. 0 if there is none. */
int designed_solution(const solution_set *set, rp_structure structure);

/* Up to CLEAR_SEPARATION. It is 0 unless there is such a solution, and it flows to the right. */
double merit_of(const riemann_problem *problem, rp_structure structure);

rp_status design_with_levels(const design_request *request, riemann_problem *problem,
                             rp_error *error);

/* limits.c: which sources and left states allow a structure, for rightward flow. */
/* Each returns RP_OK, or RP_INVALID with the reason. */
rp_status require_source_for(rp_structure structure, const riemann_problem *problem,
                             rp_error *error);
rp_status require_left_for(rp_structure structure, const riemann_problem *problem, rp_error *error);

#endif
