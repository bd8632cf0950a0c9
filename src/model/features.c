#include "model/features.h"

#include "base/error.h"

enum {
    NOT_WARM_GASES = FEATURE_WALL | FEATURE_MATERIAL | FEATURE_ISOTHERMAL | FEATURE_COLD,
    NOT_ONE_IDEAL_GAS = (NOT_WARM_GASES & ~FEATURE_WALL) | FEATURE_STIFFENED | FEATURE_TWO_FLUIDS,
};

const feature_row FEATURES[FEATURE_COUNT] = {
    {"shallow water", FEATURE_MATERIAL | FEATURE_DUCT | FEATURE_SOURCE | FEATURE_PULSE},
    {"a duct", NOT_ONE_IDEAL_GAS | FEATURE_SOURCE | FEATURE_WALL | FEATURE_PULSE, "one ideal gas"},
    {"a step in the bed", FEATURE_WALL},
    {"a source", NOT_ONE_IDEAL_GAS | FEATURE_WALL, "one ideal gas"},
    {"a wall"},
    {"a moving piston", .advice = "give the gas the opposite velocity, and a wall at rest"},
    {"a general material"},
    {"an isothermal gas (gamma = 1)", FEATURE_STIFFENED | FEATURE_TWO_FLUIDS | FEATURE_VACUUM},
    {"a cold gas (p = 0)", .advice = "give it a tiny pressure"},
    {"a stiffened gas (a pinf)"},
    {"a gas or material of another kind on the other side"},
    {"vacuum", .advice = "give it a tiny density and pressure"},
    {"a pulse", (NOT_WARM_GASES & ~FEATURE_COLD) | FEATURE_TWO_FLUIDS},
    {"a designed problem", NOT_WARM_GASES},
    {"the map", NOT_WARM_GASES},
    {"a DG run", NOT_ONE_IDEAL_GAS | FEATURE_WATER | FEATURE_PISTON | FEATURE_VACUUM,
     "one ideal gas"},
};

static unsigned side_features(const riemann_problem *problem, rp_side side) {
    const medium *fluid = medium_of(problem, side);
    const unsigned stiffened = !fluid->has_material && fluid->gas.pinf != 0 ? FEATURE_STIFFENED : 0;
    if (is_wall(problem, side)) {
        return FEATURE_WALL | (wall_speed(problem, side) != 0 ? FEATURE_PISTON : 0);
    }
    if (is_empty(problem, side) && !is_empty(problem, other_side(side))) {
        return FEATURE_VACUUM;
    }
    const bool is_void = is_empty(problem, side) && !is_isothermal(problem, side);
    return fluid->kind->feature | stiffened | (is_cold(problem, side) ? FEATURE_COLD : 0) |
           (is_void ? FEATURE_VACUUM : 0);
}

unsigned features_of(const riemann_problem *problem) {
    const stationary_jump *at = &problem->jump;
    return side_features(problem, RP_LEFT) | side_features(problem, RP_RIGHT) |
           (has_one_material(problem) ? 0 : FEATURE_TWO_FLUIDS) |
           (has_source(at->source) ? FEATURE_SOURCE : 0) |
           (at->kind && is_active(at) ? at->kind->feature : 0);
}

static rp_status refuse(const feature_row *row, unsigned clashes, rp_error *error) {
    const feature_row *other = &FEATURES[__builtin_ctz(clashes)];
    return FAIL(error, RP_INVALID, "%s%s%s%s is not supported with %s%s%s", row->name,
                row->needs ? " needs " : "", row->needs ? row->needs : "",
                row->needs ? ", and" : "", other->name, other->advice ? "; " : "",
                other->advice ? other->advice : "");
}

rp_status require_compatible(unsigned features, rp_error *error) {
    for (unsigned i = 0; features >> i != 0; i++) {
        if ((features >> i & 1) && (features & FEATURES[i].excludes)) {
            return refuse(&FEATURES[i], features & FEATURES[i].excludes, error);
        }
    }
    return RP_OK;
}
