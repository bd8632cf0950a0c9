#include "model/problem.h"

#include "material/material.h"

static bool same_material(const rp_material *a, const rp_material *b) {
    bool same = a->kind == b->kind && a->pressure == b->pressure &&
                a->sound_squared == b->sound_squared && a->context == b->context;
    for (int i = 0; i < RP_MAX_PARAMETERS; i++) {
        same &= a->parameters[i] == b->parameters[i] || (is_callback(a) && i == CALLBACK_GUESS);
    }
    return same;
}

bool has_one_material(const riemann_problem *problem) {
    const rp_material *left = material_of(problem, RP_LEFT),
                      *right = material_of(problem, RP_RIGHT);
    if (left || right) {
        return left && right && same_material(left, right);
    }
    return same_gas(gas_of_side(problem, RP_LEFT), gas_of_side(problem, RP_RIGHT));
}

riemann_problem mirror_problem(const riemann_problem *problem) {
    riemann_problem mirrored = {problem->x0, problem->tolerance, mirror_jump(&problem->jump)};
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        mirrored.side[side] = problem->side[other_side(side)];
        mirrored.side[side].state = mirror_state(mirrored.side[side].state);
    }
    return mirrored;
}
