/* The kinds of jump, and how one of each is made. */
#ifndef EXACT_JUMPS_JUMPS_H
#define EXACT_JUMPS_JUMPS_H

#include "model/jump.h"

extern const jump_kind SOURCE_JUMP, DUCT_JUMP, STEP_JUMP;

static inline void make_source(stationary_jump *at, rp_source source) {
    at->kind = has_source(source) ? &SOURCE_JUMP : NULL;
    at->source = source;
    at->levels[RP_LEFT] = at->levels[RP_RIGHT] = 0;
}

/* A duct or a step. The source stays, for validation to refuse. */
static inline void make_levels(stationary_jump *at, const jump_kind *kind, double left,
                               double right) {
    at->kind = kind;
    at->levels[RP_LEFT] = left;
    at->levels[RP_RIGHT] = right;
}

#endif
