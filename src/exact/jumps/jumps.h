/* The kinds of jump, and how one of each is made. */
#ifndef EXACT_JUMPS_JUMPS_H
#define EXACT_JUMPS_JUMPS_H

#include "model/jump.h"

extern const jump_kind SOURCE_JUMP;

static inline stationary_jump source_jump(rp_source source) {
    return (stationary_jump){has_source(source) ? &SOURCE_JUMP : NULL, source};
}

#endif
