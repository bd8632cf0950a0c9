/* Problems made to have a given structure. */
#ifndef EXACT_DESIGN_H
#define EXACT_DESIGN_H

#include "model/problem.h"

#include <stdint.h>

typedef struct {
    rp_structure structure;
    uint32_t seed;
    riemann_problem given; /* valid; its gas, x0 and tolerance are always kept */
    bool keep_left, keep_source;
} design_request;

/* A problem whose default solution has the structure, flows to the right and has clearly separated
 * waves. An impossible request is RP_INVALID, with the reason. */
rp_status design_problem(const design_request *request, riemann_problem *problem, rp_error *error);

#endif
