/* The layout of rp_problem is fixed, so what came later lives in its reserved members. The last
 * holds a mark with flags, and the first two the addresses of the materials, or else the two
 * levels. Without the mark all three are ignored, so it does not matter what an older program left
 * there. Water has gravity in place of each pinf, and no gamma, so that no call mistakes it for a
 * gas. */
#include "api/encoding.h"

#include "base/error.h"
#include "exact/jumps/jumps.h"
#include "exact/media/media.h"
#include "model/features.h"

#include <stdint.h>
#include <string.h>

#define MARK UINT64_C(0x4072706b69740000)

enum {
    LEFT_WALL = 1,
    RIGHT_WALL = 2,
    DUCT = 4,
    WATER = 8,
    HAS_LEVELS = DUCT | WATER,
    ALL_FLAGS = 15
};

/* The members of rp_solution.reserved. */
enum { ACCURACY, INNER_LEVEL };

typedef struct {
    unsigned flags;
    const rp_material *materials[2];
    double levels[2];
} extension;

_Static_assert(sizeof(void *) <= sizeof(double), "an address must fit in a reserved member");

static uint64_t last_word(const rp_problem *problem) {
    uint64_t word;
    memcpy(&word, &problem->reserved[2], sizeof word);
    return word;
}

static bool is_marked(const rp_problem *problem) {
    return (last_word(problem) & ~(uint64_t)ALL_FLAGS) == MARK;
}

bool is_in_one_gas(const rp_problem *problem) {
    return !is_marked(problem) && same_gas(problem->left_gas, problem->right_gas);
}

static extension extension_of(const rp_problem *problem) {
    extension read = {0};
    for (int i = 0; i < 2 && is_marked(problem); i++) {
        read.flags = last_word(problem) & ALL_FLAGS;
        if (read.flags & HAS_LEVELS) {
            read.levels[i] = problem->reserved[i];
        } else {
            memcpy((void *)&read.materials[i], &problem->reserved[i], sizeof(void *));
        }
    }
    return read;
}

static void extend(rp_problem *problem, extension written) {
    const bool is_needed = written.flags || written.materials[0] || written.materials[1];
    const uint64_t word = is_needed ? MARK | written.flags : 0;
    memset(problem->reserved, 0, sizeof problem->reserved);
    for (int i = 0; i < 2; i++) {
        if (written.flags & HAS_LEVELS) {
            problem->reserved[i] = written.levels[i];
        } else {
            memcpy(&problem->reserved[i], (const void *)&written.materials[i], sizeof(void *));
        }
    }
    memcpy(&problem->reserved[2], &word, sizeof word);
}

/* Those that compete for the reserved members. */
static unsigned features_in(extension held) {
    return (held.flags & DUCT ? FEATURE_DUCT : 0) | (held.flags & WATER ? FEATURE_WATER : 0) |
           (held.materials[0] || held.materials[1] ? FEATURE_MATERIAL : 0);
}

static bool is_side(rp_side side) {
    return side == RP_LEFT || side == RP_RIGHT;
}

rp_problem rp_problem_defaults(void) {
    return (rp_problem){.left_gas = ideal_gas(DEFAULT_GAMMA),
                        .right_gas = ideal_gas(DEFAULT_GAMMA),
                        .tolerance = DEFAULT_TOLERANCE};
}

void rp_set_wall(rp_problem *problem, rp_side side, double speed) {
    if (is_side(side)) {
        extension changed = extension_of(problem);
        changed.flags |= LEFT_WALL << side;
        changed.materials[side] = NULL;
        extend(problem, changed);
        *(side == RP_LEFT ? &problem->left : &problem->right) = (rp_state){0, speed, 0};
    }
}

int rp_is_wall(const rp_problem *problem, rp_side side) {
    return is_side(side) && (extension_of(problem).flags & LEFT_WALL << side);
}

rp_status set_material(rp_problem *problem, rp_side side, const rp_material *material,
                       rp_error *error) {
    if (!is_side(side)) {
        return FAIL(error, RP_INVALID, "the side must be RP_LEFT or RP_RIGHT, not %d", (int)side);
    }
    medium fluid = {0};
    if (material) {
        TRY(validate_material(material, error));
        make_material(&fluid, material);
    }
    extension changed = extension_of(problem);
    if (material && (fluid.has_material || (changed.flags & WATER))) {
        TRY(require_compatible(features_in(changed) | FEATURE_MATERIAL, error));
    }
    if (material && !fluid.has_material) {
        *(side == RP_LEFT ? &problem->left_gas : &problem->right_gas) = fluid.gas;
    }

    changed.materials[side] = fluid.has_material ? material : NULL;
    extend(problem, changed);
    return RP_OK;
}

const rp_material *rp_get_material(const rp_problem *problem, rp_side side) {
    return is_side(side) && !rp_is_wall(problem, side) ? extension_of(problem).materials[side]
                                                       : NULL;
}

static rp_status set_levels(rp_problem *problem, unsigned kind, const stationary_jump *at,
                            rp_error *error) {
    extension changed = extension_of(problem);
    changed.flags |= kind;
    TRY(require_compatible(features_in(changed), error));
    TRY(at->kind->validate(at, NULL, error));
    memcpy(changed.levels, at->levels, sizeof changed.levels);
    extend(problem, changed);
    return RP_OK;
}

rp_status set_area(rp_problem *problem, double left, double right, rp_error *error) {
    return set_levels(problem, DUCT, &(stationary_jump){&DUCT_JUMP, .levels = {left, right}},
                      error);
}

rp_status set_shallow_water(rp_problem *problem, double gravity, double left_bed, double right_bed,
                            rp_error *error) {
    medium water;
    make_water(&water, gravity);
    TRY(water.kind->validate(&water, (rp_state){0, 0, 0}, error));
    TRY(set_levels(problem, WATER, &(stationary_jump){&STEP_JUMP, .levels = {left_bed, right_bed}},
                   error));
    problem->left_gas = problem->right_gas = (rp_gas){NAN, gravity};
    return RP_OK;
}

static double level_of(const rp_problem *problem, unsigned kind, rp_side side) {
    const extension read = extension_of(problem);
    return is_side(side) && (read.flags & kind) ? read.levels[side] : NAN;
}

double rp_get_area(const rp_problem *problem, rp_side side) {
    return level_of(problem, DUCT, side);
}

double rp_get_bed(const rp_problem *problem, rp_side side) {
    return level_of(problem, WATER, side);
}

double rp_get_gravity(const rp_problem *problem) {
    return extension_of(problem).flags & WATER ? problem->left_gas.pinf : NAN;
}

__attribute__((noinline)) static void decode_extension(const rp_problem *given,
                                                       riemann_problem *problem) {
    const extension read = extension_of(given);
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        problem->side[side].is_wall = read.flags & LEFT_WALL << side;
        if (read.materials[side]) {
            make_material(&problem->side[side].medium, read.materials[side]);
        }
        if (read.flags & WATER) {
            problem_side *water = &problem->side[side];
            make_water(&water->medium, given->left_gas.pinf);
            water->state = water_state(&water->medium, water->state.rho, water->state.u);
        }
    }
    if (read.flags & HAS_LEVELS) {
        make_levels(&problem->jump, read.flags & DUCT ? &DUCT_JUMP : &STEP_JUMP, read.levels[0],
                    read.levels[1]);
    }
    if (has_wall(problem)) {
        problem->side[wall_side(problem)].medium =
            *medium_of(problem, other_side(wall_side(problem)));
    }
}

void decode_problem(const rp_problem *given, riemann_problem *problem) {
    make_gas_problem(problem, given->left, given->right,
                     (rp_gas[]){given->left_gas, given->right_gas});
    problem->x0 = given->x0;
    problem->tolerance = given->tolerance;
    make_source(&problem->jump, given->source);
    if (is_marked(given)) {
        decode_extension(given, problem);
    }
}

void decode_solution(const rp_solution *given, riemann_solution *solution) {
    decode_problem(&given->problem, &solution->problem);
    solution->structure = given->structure;
    solution->strict_structure = given->strict_structure;
    solution->direction = given->direction;
    solution->wave_count = given->wave_count;
    solution->border_distance = given->border_distance;
    solution->accuracy = has_material(&solution->problem) ? given->reserved[ACCURACY] : 0;
    solution->inner_level = level_name(&solution->problem) ? given->reserved[INNER_LEVEL] : 0;
    for (int i = 0; i < given->wave_count && i < RP_MAX_WAVES; i++) {
        solution->waves[i] = given->waves[i];
    }
}

void encode_solution(const riemann_solution *solution, const rp_problem *given,
                     rp_solution *encoded) {
    encoded->problem = *given;
    encoded->structure = solution->structure;
    encoded->strict_structure = solution->strict_structure;
    encoded->direction = solution->direction;
    encoded->wave_count = solution->wave_count;
    encoded->border_distance = solution->border_distance;
    encoded->reserved[ACCURACY] = solution->accuracy;
    encoded->reserved[INNER_LEVEL] = solution->inner_level;
    for (int i = 0; i < solution->wave_count; i++) {
        encoded->waves[i] = solution->waves[i];
    }
}
