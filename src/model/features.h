/* The one table of what goes with what. */
#ifndef MODEL_FEATURES_H
#define MODEL_FEATURES_H

#include "model/problem.h"

/* What a problem has beyond one warm ideal gas, and what can be asked of it. They combine into
 * sets. */
enum {
    FEATURE_WATER = 1 << 0,
    FEATURE_DUCT = 1 << 1,
    FEATURE_STEP = 1 << 2,
    FEATURE_SOURCE = 1 << 3,
    FEATURE_WALL = 1 << 4,
    FEATURE_PISTON = 1 << 5,
    FEATURE_MATERIAL = 1 << 6,
    FEATURE_ISOTHERMAL = 1 << 7,
    FEATURE_COLD = 1 << 8,
    FEATURE_STIFFENED = 1 << 9,
    FEATURE_TWO_FLUIDS = 1 << 10,
    FEATURE_VACUUM = 1 << 11,
    FEATURE_PULSE = 1 << 12,
    FEATURE_DESIGN = 1 << 13,
    FEATURE_MAP = 1 << 14,
    FEATURE_DG = 1 << 15,
    FEATURE_COUNT = 16
};

typedef struct {
    const char *name;
    unsigned excludes;
    const char *needs;  /* why, or NULL */
    const char *advice; /* how to do without it, or NULL */
} feature_row;

/* In the order of the bits. */
extern const feature_row FEATURES[FEATURE_COUNT];

unsigned features_of(const riemann_problem *problem);

/* What one feature does not go with. */
static inline unsigned excluded_by(unsigned feature) {
    return FEATURES[__builtin_ctz(feature)].excludes;
}

/* RP_INVALID, with both names, if two features of a set do not go together. */
rp_status require_compatible(unsigned features, rp_error *error);

static inline rp_status require_support(const riemann_problem *problem, unsigned use,
                                        rp_error *error) {
    return require_compatible(features_of(problem) | use, error);
}

static inline bool is_water(const riemann_problem *problem) {
    return medium_of(problem, RP_LEFT)->kind->feature == FEATURE_WATER;
}

static inline bool is_duct(const riemann_problem *problem) {
    return problem->jump.kind && problem->jump.kind->feature == FEATURE_DUCT;
}

static inline bool is_isothermal(const riemann_problem *problem, rp_side side) {
    return medium_of(problem, side)->kind->feature == FEATURE_ISOTHERMAL;
}

/* validate.c: what makes a problem valid. Each returns RP_OK, or RP_INVALID with the cause. */
rp_status validate_problem(const riemann_problem *problem, rp_error *error);

/* Its parts: one side, whose message does not name it, and the jump in the problem's fluid. */
rp_status validate_side(const riemann_problem *problem, rp_side side, rp_error *error);
rp_status validate_jump(const riemann_problem *problem, rp_error *error);

#endif
