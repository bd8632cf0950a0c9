/* The library's inner forms of the public structs, for tests that use both. */
#ifndef SUPPORT_DECODED_H
#define SUPPORT_DECODED_H

#include "api/encoding.h"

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
