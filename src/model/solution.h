/* A solution: its waves from left to right, and the constant regions between them. Region i lies
 * just left of wave i, and the last is region wave_count. */
#ifndef MODEL_SOLUTION_H
#define MODEL_SOLUTION_H

#include "model/problem.h"

#include <rpkit/schemes.h>

/* The members that rp_solution has too mean the same. */
typedef struct {
    riemann_problem problem;
    rp_structure structure, strict_structure;
    rp_direction direction;
    int wave_count;
    double border_distance;
    double accuracy; /* the relative error to expect, where it is more than rounding; otherwise 0 */
    double inner_level; /* at which an inner shock stands */
    rp_wave waves[RP_MAX_WAVES];
} riemann_solution;

typedef struct {
    int count;
    riemann_solution solutions[RP_MAX_SOLUTIONS]; /* the default comes first */
} solution_set;

/* All that sampling needs, so that the public calls need not copy the waves. */
typedef struct {
    const riemann_problem *problem;
    const rp_wave *waves;
    int wave_count;
    const struct fan_table *fans; /* or NULL */
} solution_view;

static inline solution_view view_of(const riemann_solution *solution) {
    return (solution_view){&solution->problem, solution->waves, solution->wave_count};
}

static inline bool is_fan(rp_wave_kind kind) {
    return kind == RP_WAVE_RAREFACTION || kind == RP_WAVE_COMPRESSION;
}

/* Edge 0 is the left one, and 1 the right. */
static inline flow_state flow_at_edge(const rp_wave *wave, int edge) {
    return (flow_state){edge == 0 ? wave->left : wave->right, wave->sounds[edge]};
}

static inline double edge_position(const riemann_solution *solution, int wave, int edge,
                                   double time) {
    return solution->problem.x0 + solution->waves[wave].speeds[edge] * time;
}

/* Whose medium is in a region. */
static inline rp_side side_in_view(const solution_view *view, int region) {
    const bool left =
        region == 0 ? !is_empty(view->problem, RP_LEFT) : view->waves[region - 1].family == 1;
    return left ? RP_LEFT : RP_RIGHT;
}

/* The state in a region. Vacuum has u = 0. */
static inline flow_state flow_in_view(const solution_view *view, int region) {
    if (region == 0 && (view->wave_count == 0 || is_empty(view->problem, RP_LEFT))) {
        return side_data(view->problem, RP_LEFT);
    }
    const flow_state flow = flow_at_edge(&view->waves[region > 0 ? region - 1 : 0], region > 0);
    return is_vacuum(flow) ? (flow_state){{0, 0, 0}, 0} : flow;
}

/* The same two for a solution. */
rp_side side_of_region(const riemann_solution *solution, int region);
flow_state state_in_region(const riemann_solution *solution, int region);

/* The index of the first wave of this kind, or -1. */
int find_wave(const riemann_solution *solution, rp_wave_kind kind);

/* Whether a wave stands between two stationary waves. */
static inline bool is_inner_shock(const riemann_solution *solution, int wave) {
    return wave > 0 && wave + 1 < solution->wave_count &&
           solution->waves[wave - 1].kind == RP_WAVE_STATIONARY &&
           solution->waves[wave + 1].kind == RP_WAVE_STATIONARY;
}

/* The area or the bed at an edge of a wave. */
double level_at_edge(const riemann_solution *solution, int wave, int edge);

/* For a problem with a wall. Its rho and p are 0 if vacuum touches the wall. */
rp_state state_on_wall(const riemann_solution *solution);

/* A wave with a smaller jump is an artefact of rounding the data to doubles. */
#define NEGLIGIBLE_JUMP 1e-13

/* The largest relative jump of rho, u or p across a wave. */
double wave_jump(const rp_wave *wave);

/* The states beside the contact. They lie downstream of a stationary wave. In a gap, u is its
 * middle. At a wall, both densities are the one on it. RP_INVALID if a stationary wave parts two
 * sides at rest. */
rp_status star_of(const riemann_solution *solution, rp_star *star, rp_error *error);

#endif
