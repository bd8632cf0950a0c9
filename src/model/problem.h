/* What each side of a problem is: a gas, which may be cold or isothermal, a material or a wall.
 *
 * Materials and walls came after the layout of rp_problem was fixed. reserved[0] and reserved[1]
 * hold the addresses of the materials, and reserved[2] a mark with a bit for each wall. Without the
 * mark all three are ignored, so it does not matter what an older program left there. */
#ifndef MODEL_PROBLEM_H
#define MODEL_PROBLEM_H

#include "gas/gas.h"

#include <rpkit/material.h>
#include <stdint.h>
#include <string.h>

#define SIDES_MARK UINT64_C(0x4072706b69740000)
#define WALL_BITS UINT64_C(3)

static inline uint64_t sides_word(const rp_problem *problem) {
    uint64_t word;
    memcpy(&word, &problem->reserved[2], sizeof word);
    return word;
}

static inline bool has_material_or_wall(const rp_problem *problem) {
    return (sides_word(problem) & ~WALL_BITS) == SIDES_MARK;
}

static inline bool is_wall(const rp_problem *problem, rp_side side) {
    return has_material_or_wall(problem) && (sides_word(problem) >> side & 1);
}

/* NULL for an ideal or stiffened gas, and for a wall. */
static inline const rp_material *material_of(const rp_problem *problem, rp_side side) {
    const void *material = NULL;
    if (has_material_or_wall(problem) && !is_wall(problem, side)) {
        memcpy((void *)&material, &problem->reserved[side], sizeof material);
    }
    return material;
}

static inline bool has_material(const rp_problem *problem) {
    return material_of(problem, RP_LEFT) || material_of(problem, RP_RIGHT);
}

static inline bool has_wall(const rp_problem *problem) {
    return is_wall(problem, RP_LEFT) || is_wall(problem, RP_RIGHT);
}

/* For a problem that has a wall. */
static inline rp_side wall_side(const rp_problem *problem) {
    return is_wall(problem, RP_LEFT) ? RP_LEFT : RP_RIGHT;
}

static inline rp_side other_side(rp_side side) {
    return side == RP_LEFT ? RP_RIGHT : RP_LEFT;
}

static inline const char *side_name(rp_side side) {
    return side == RP_LEFT ? "left" : "right";
}

static inline rp_state state_of(const rp_problem *problem, rp_side side) {
    return side == RP_LEFT ? problem->left : problem->right;
}

/* It means nothing on a side with a material or a wall. */
static inline rp_gas gas_of_side(const rp_problem *problem, rp_side side) {
    return side == RP_LEFT ? problem->left_gas : problem->right_gas;
}

static inline double wall_speed(const rp_problem *problem, rp_side side) {
    return state_of(problem, side).u;
}

static inline bool is_cold(const rp_problem *problem, rp_side side) {
    const rp_state state = state_of(problem, side);
    return state.p == 0 && state.rho > 0 && gas_of_side(problem, side).pinf == 0 &&
           !material_of(problem, side);
}

static inline bool has_cold_gas(const rp_problem *problem) {
    return is_cold(problem, RP_LEFT) || is_cold(problem, RP_RIGHT);
}

static inline bool is_isothermal(const rp_problem *problem, rp_side side) {
    return gas_of_side(problem, side).gamma == 1 && !material_of(problem, side) &&
           !is_wall(problem, side);
}

static inline bool has_isothermal_gas(const rp_problem *problem) {
    return is_isothermal(problem, RP_LEFT) || is_isothermal(problem, RP_RIGHT);
}

static inline bool is_fan(rp_wave_kind kind) {
    return kind == RP_WAVE_RAREFACTION || kind == RP_WAVE_COMPRESSION;
}

/* Whether one equation of state holds throughout. Beside a wall it does. */
bool has_one_material(const rp_problem *problem);

/* The work of rp_set_material(). */
rp_status set_material(rp_problem *problem, rp_side side, const rp_material *material,
                       rp_error *error);

/* Sets both at once, and nothing else. `material` may be NULL. */
void mark_side(rp_problem *problem, rp_side side, const rp_material *material, bool wall);

#endif
