#include "problem/spec_sides.h"

#include "base/error.h"
#include "model/validate.h"

typedef enum { UNSTATED, IN_FILE, IN_FLAG } key_level;

static key_level level_of(const problem_spec *spec, problem_key key) {
    if (!spec->given[key]) {
        return UNSTATED;
    }
    return spec->line[key] > 0 ? IN_FILE : IN_FLAG;
}

rp_status refuse_two_materials(const problem_spec *spec, problem_key *culprit, rp_error *error) {
    for (problem_key key = KEY_EOS; key <= KEY_RIGHT_EOS; key++) {
        for (problem_key rival = KEY_GAMMA; rival <= KEY_PINF; rival++) {
            if (spec->given[key] && level_of(spec, key) == level_of(spec, rival)) {
                const char *dashes = spec->line[key] > 0 ? "" : "--";
                *culprit = key;
                return FAIL(error, RP_INVALID,
                            "a side takes an equation of state or %s%s, not both; for a gas on the "
                            "other side, give it one such as ideal:gamma=1.4",
                            dashes, choice_at(&PROBLEM_KEYS, rival)->name);
            }
        }
        if (spec->given[key] && level_of(spec, KEY_PINF) == IN_FLAG && !spec->given[KEY_GAMMA]) {
            *culprit = KEY_PINF;
            return FAIL(error, RP_INVALID,
                        "the problem has an equation of state; to replace it by a stiffened gas, "
                        "give gamma too");
        }
    }
    return RP_OK;
}

/* A flag beats the file. At one level, a side's own key beats that of both. */
const stated_material *spec_material(const problem_spec *spec, rp_side side) {
    const problem_key own = side == RP_LEFT ? KEY_LEFT_EOS : KEY_RIGHT_EOS;
    const problem_key key = level_of(spec, own) >= level_of(spec, KEY_EOS) ? own : KEY_EOS;
    const key_level level = level_of(spec, key);
    return level > level_of(spec, KEY_GAMMA) && level > level_of(spec, KEY_PINF)
               ? &spec->materials[key - KEY_EOS]
               : NULL;
}

void settle_empty_side(rp_problem *problem, rp_side side, bool names_material) {
    rp_gas *gas = side == RP_LEFT ? &problem->left_gas : &problem->right_gas;
    if (is_wall(problem, side)) {
        *gas = gas_of_side(problem, other_side(side));
    } else if (names_material && state_of(problem, side).rho == 0) {
        gas->pinf = 0;
    }
}

rp_status complete_sides(problem_spec *spec, problem_key *culprit, rp_error *error) {
    rp_problem *problem = &spec->problem;
    if (refuse_two_materials(spec, culprit, error) != RP_OK) {
        return RP_INVALID;
    }

    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        const stated_material *stated = spec_material(spec, side);
        const stated_state *state = &spec->states[side];
        *culprit = side == RP_LEFT ? KEY_LEFT : KEY_RIGHT;
        if (set_material(problem, side, stated ? &stated->material : NULL, error) != RP_OK ||
            (state->is_derived && state_derive(state->values, spec->gas_constants[side], problem,
                                               side, error) != RP_OK)) {
            return RP_INVALID;
        }
    }

    const bool complete = spec->given[KEY_LEFT] && spec->given[KEY_RIGHT];
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        *culprit = side == RP_LEFT ? KEY_LEFT : KEY_RIGHT;
        if (complete) {
            settle_empty_side(problem, side, spec_material(spec, side) != NULL);
        }

        /* A state that is still missing is not yet vacuum. */
        if ((complete || !is_isothermal(problem, side)) &&
            validate_side(problem, side, error) != RP_OK) {
            return RP_INVALID;
        }
    }
    return RP_OK;
}
