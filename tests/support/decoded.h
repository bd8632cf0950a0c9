/* The library's inner forms of the public structs, for tests that use both. */
#ifndef SUPPORT_DECODED_H
#define SUPPORT_DECODED_H

#include "api/encoding.h"
#include "model/features.h"

#include <string.h>

static inline riemann_problem inner_problem(rp_problem given) {
    riemann_problem problem = {0};
    decode_problem(&given, &problem);
    return problem;
}

static inline riemann_solution inner_solution(rp_solution given) {
    riemann_solution solution = {0};
    decode_solution(&given, &solution);
    return solution;
}

/* Each lasts until the end of its block. */
#define INNER_PROBLEM(given) ((riemann_problem[]){inner_problem(given)})
#define INNER_SOLUTION(given) ((riemann_solution[]){inner_solution(given)})

static inline double expected_accuracy(const rp_solution *solution) {
    return inner_solution(*solution).accuracy;
}

/* Through the public setters. It points to the materials in `*problem`. */
static inline rp_problem encode_problem(const riemann_problem *problem) {
    const double *levels = problem->jump.levels;
    rp_problem encoded = {state_of(problem, RP_LEFT),
                          state_of(problem, RP_RIGHT),
                          gas_of_side(problem, RP_LEFT),
                          gas_of_side(problem, RP_RIGHT),
                          problem->jump.source,
                          problem->x0,
                          problem->tolerance};
    if (is_water(problem)) {
        rp_set_shallow_water(&encoded, medium_of(problem, RP_LEFT)->gravity, levels[0], levels[1],
                             NULL);
    } else if (is_duct(problem)) {
        rp_set_area(&encoded, levels[0], levels[1], NULL);
    }
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        rp_set_material(&encoded, side, material_of(problem, side), NULL);
        if (is_wall(problem, side)) {
            rp_set_wall(&encoded, side, wall_speed(problem, side));
        }
    }
    return encoded;
}

/* It points to the same materials. */
static inline rp_problem mirror_image(const rp_problem *problem) {
    const riemann_problem mirrored = mirror_problem(INNER_PROBLEM(*problem));
    rp_problem image = encode_problem(&mirrored);
    for (rp_side side = RP_LEFT; side <= RP_RIGHT && has_material(&mirrored); side++) {
        rp_set_material(&image, side, rp_get_material(problem, other_side(side)), NULL);
    }
    return image;
}

#endif
