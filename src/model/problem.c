#include "model/problem.h"

#include "base/error.h"
#include "material/material.h"

_Static_assert(sizeof(void *) <= sizeof(double), "an address must fit in a reserved member");

static bool same_material(const rp_material *a, const rp_material *b) {
    bool same = a->kind == b->kind && a->pressure == b->pressure &&
                a->sound_squared == b->sound_squared && a->context == b->context;
    for (int i = 0; i < RP_MAX_PARAMETERS; i++) {
        same = same && a->parameters[i] == b->parameters[i];
    }
    return same;
}

bool has_one_material(const rp_problem *problem) {
    const rp_material *left = material_of(problem, RP_LEFT),
                      *right = material_of(problem, RP_RIGHT);
    if (has_wall(problem)) {
        return true;
    }
    if (left || right) {
        return left && right && same_material(left, right);
    }
    return same_gas(problem->left_gas, problem->right_gas);
}

void mark_side(rp_problem *problem, rp_side side, const rp_material *material, bool wall) {
    const rp_side other = other_side(side);
    const void *materials[2];
    materials[side] = material;
    materials[other] = material_of(problem, other);
    const uint64_t walls = (uint64_t)wall << side | (uint64_t)is_wall(problem, other) << other;
    const uint64_t word = walls || materials[0] || materials[1] ? SIDES_MARK | walls : 0;

    memset(problem->reserved, 0, sizeof problem->reserved);
    for (int i = 0; i < 2; i++) {
        memcpy(&problem->reserved[i], (const void *)&materials[i], sizeof materials[i]);
    }
    memcpy(&problem->reserved[2], &word, sizeof word);
}

void rp_set_wall(rp_problem *problem, rp_side side, double speed) {
    if (side == RP_LEFT || side == RP_RIGHT) {
        mark_side(problem, side, NULL, true);
        *(side == RP_LEFT ? &problem->left : &problem->right) = (rp_state){0, speed, 0};
    }
}

rp_status set_material(rp_problem *problem, rp_side side, const rp_material *material,
                       rp_error *error) {
    if (side != RP_LEFT && side != RP_RIGHT) {
        return FAIL(error, RP_INVALID, "the side must be RP_LEFT or RP_RIGHT, not %d", (int)side);
    }
    if (material && validate_material(material, error) != RP_OK) {
        return RP_INVALID;
    }

    const bool plain = material && is_plain_gas(material);
    if (plain) {
        const covolume_form form = form_of(material);
        *(side == RP_LEFT ? &problem->left_gas : &problem->right_gas) =
            (rp_gas){form.gamma, form.pinf};
    }
    mark_side(problem, side, plain ? NULL : material, is_wall(problem, side));
    return RP_OK;
}
