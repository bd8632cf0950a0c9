/* What stands at x0. Each kind of jump is a file in exact/jumps. */
#ifndef MODEL_JUMP_H
#define MODEL_JUMP_H

#include "model/medium.h"

typedef struct stationary_jump stationary_jump;
struct wave_frame;
struct worst_condition;

/* Tests a stationary wave (see residuals.h), by forms of its laws that the solver does not use. */
typedef void jump_law(const stationary_jump *at, const medium *fluid, const struct wave_frame *wave,
                      struct worst_condition *worst);

typedef struct {
    const char *name;
    unsigned feature; /* of model/features.h */
    rp_status (*validate)(const stationary_jump *at, const medium *fluid, rp_error *error);
    jump_law *check_flow, *check_rest;
    const struct jump_methods *methods; /* the solver's, which the check cannot see */
    const char *level;                  /* what changes at x0, or NULL */
    bool weighs_means;                  /* a cell's mean is weighted by the level */
} jump_kind;

struct stationary_jump {
    const jump_kind *kind; /* NULL if there is none */
    rp_source source;
    double levels[2]; /* by side; 0 for a kind without a level */
};

/* Whether it acts on the flow. */
static inline bool is_active(const stationary_jump *at) {
    return has_source(at->source) || at->levels[0] != at->levels[1];
}

static inline stationary_jump mirror_jump(const stationary_jump *at) {
    return (stationary_jump){at->kind, at->source, {at->levels[1], at->levels[0]}};
}

#endif
