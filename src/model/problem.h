/* A problem as all but the public API sees it. It holds no pointer to a caller's memory, but for a
 * callback's context. */
#ifndef MODEL_PROBLEM_H
#define MODEL_PROBLEM_H

#include "model/jump.h"

#define DEFAULT_GAMMA 1.4
#define DEFAULT_GRAVITY 9.81
#define DEFAULT_TOLERANCE 1e-5

/* A wall has its speed as u, no density or pressure, and the medium of the side that it faces. */
typedef struct {
    rp_state state;
    bool is_wall;
    medium medium;
} problem_side;

typedef struct {
    double x0, tolerance;
    stationary_jump jump;
    problem_side side[2]; /* by rp_side */
} riemann_problem;

static inline rp_side other_side(rp_side side) {
    return side == RP_LEFT ? RP_RIGHT : RP_LEFT;
}

static inline const char *side_name(rp_side side) {
    return side == RP_LEFT ? "left" : "right";
}

static inline rp_state state_of(const riemann_problem *problem, rp_side side) {
    return problem->side[side].state;
}

static inline const medium *medium_of(const riemann_problem *problem, rp_side side) {
    return &problem->side[side].medium;
}

/* It means nothing on a side with a material. */
static inline rp_gas gas_of_side(const riemann_problem *problem, rp_side side) {
    return medium_of(problem, side)->gas;
}

static inline const rp_material *material_of(const riemann_problem *problem, rp_side side) {
    return material_in(medium_of(problem, side));
}

static inline flow_state side_data(const riemann_problem *problem, rp_side side) {
    return flow_in(medium_of(problem, side), state_of(problem, side));
}

/* Vacuum, or a wall. */
static inline bool is_empty(const riemann_problem *problem, rp_side side) {
    return state_of(problem, side).rho == 0;
}

static inline bool is_wall(const riemann_problem *problem, rp_side side) {
    return problem->side[side].is_wall;
}

static inline bool is_cold(const riemann_problem *problem, rp_side side) {
    const rp_state state = state_of(problem, side);
    return state.p == 0 && state.rho > 0 && gas_of_side(problem, side).pinf == 0 &&
           !material_of(problem, side);
}

static inline bool has_material(const riemann_problem *problem) {
    return material_of(problem, RP_LEFT) || material_of(problem, RP_RIGHT);
}

static inline bool has_wall(const riemann_problem *problem) {
    return is_wall(problem, RP_LEFT) || is_wall(problem, RP_RIGHT);
}

/* Whether something at x0 acts on the flow. */
static inline bool has_jump(const riemann_problem *problem) {
    return is_active(&problem->jump);
}

/* What the levels are, "area" or "bed"; NULL for a problem that has none. */
static inline const char *level_name(const riemann_problem *problem) {
    return problem->jump.kind ? problem->jump.kind->level : NULL;
}

/* A point at x0 has the right-hand one. */
static inline double level_at_position(const riemann_problem *problem, double x) {
    return problem->jump.levels[x < problem->x0 ? RP_LEFT : RP_RIGHT];
}

/* For a problem that has a wall. */
static inline rp_side wall_side(const riemann_problem *problem) {
    return is_wall(problem, RP_LEFT) ? RP_LEFT : RP_RIGHT;
}

static inline double wall_speed(const riemann_problem *problem, rp_side side) {
    return state_of(problem, side).u;
}

/* Whether one equation of state holds throughout. */
bool has_one_material(const riemann_problem *problem);

/* The image under x - x0 -> x0 - x. */
riemann_problem mirror_problem(const riemann_problem *problem);

#endif
