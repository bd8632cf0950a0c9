/* What each side of a stated problem is made of, once all its keys are known. */
#include "problem/problem_spec.h"

#include "exact/jumps/jumps.h"
#include "exact/media/media.h"

rp_status refuse_two_materials(const problem_spec *spec, problem_key *culprit, rp_error *error) {
    for (problem_key key = KEY_EOS; key <= KEY_RIGHT_EOS; key++) {
        for (problem_key rival = KEY_GAMMA; rival <= KEY_PINF; rival++) {
            if (spec->given[key] && origin_of(spec, key) == origin_of(spec, rival)) {
                const char *dashes = spec->line[key] > 0 ? "" : "--";
                *culprit = key;
                return FAIL(error, RP_INVALID,
                            "a side takes an equation of state or %s%s, not both; for a gas on the "
                            "other side, give it one such as ideal:gamma=1.4",
                            dashes, choice_at(&PROBLEM_KEYS, rival)->name);
            }
        }
        if (spec->given[key] && origin_of(spec, KEY_PINF) == IN_FLAG && !spec->given[KEY_GAMMA]) {
            *culprit = KEY_PINF;
            return FAIL(error, RP_INVALID,
                        "the problem has an equation of state; to replace it by a stiffened gas, "
                        "give gamma too");
        }
    }
    return RP_OK;
}

/* Whether the keys name shallow water, or imply it. */
static bool states_water(const problem_spec *spec) {
    if (spec->given[KEY_EQUATIONS]) {
        return spec->names_water;
    }
    return spec->given[KEY_BED] || spec->given[KEY_GRAVITY] ||
           spec->states[RP_LEFT].form == WATER_BY_NAME ||
           spec->states[RP_RIGHT].form == WATER_BY_NAME;
}

/* A source of zeros, which every saved gas problem states, does no harm. */
rp_status refuse_other_equations(const problem_spec *spec, problem_key *culprit, rp_error *error) {
    const bool water = states_water(spec);
    for (*culprit = 0; *culprit < KEY_COUNT; ++*culprit) {
        const key_row *row = &KEY_ROWS[*culprit];
        if (spec->given[*culprit] && water && (row->hidden_by & FEATURE_WATER) &&
            *culprit != KEY_SOURCE) {
            return FAIL(error, RP_INVALID,
                        "it belongs to a gas, and is not supported with shallow water");
        }
        if (spec->given[*culprit] && !water && row->is_of_water) {
            return FAIL(error, RP_INVALID,
                        "it belongs to shallow water, and the equations are euler");
        }
    }
    return RP_OK;
}

rp_status refuse_idle_settings(const problem_spec *spec, problem_key *culprit, rp_error *error) {
    bool has_function = false;
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        has_function |= named_material(spec, side) && is_callback(named_material(spec, side));
    }
    *culprit = origin_of(spec, KEY_EOS_ACCURACY) == IN_FLAG ? KEY_EOS_ACCURACY : KEY_EOS_GUESS;
    return origin_of(spec, *culprit) == IN_FLAG && !has_function
               ? FAIL(error, RP_INVALID,
                      "it describes a material of your own, and the built-in ones are exact")
               : RP_OK;
}

bool needs_no_gas_constant(const problem_spec *spec) {
    bool needs_none = has_material(&spec->problem);
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        const rp_material *material = named_material(spec, side);
        const bool has_no_fluid = spec->given[KEY_LEFT + side] && is_empty(&spec->problem, side);
        needs_none &= material ? is_thermal(material) : has_no_fluid;
    }
    return needs_none;
}

rp_status refuse_idle_gas_constant(const problem_spec *spec, rp_error *error) {
    if (origin_of(spec, KEY_GAS_CONSTANT) == IN_FLAG && needs_no_gas_constant(spec)) {
        return FAIL(error, RP_INVALID,
                    "--gas-constant: the material has its own temperature, which no gas constant "
                    "changes; leave it out");
    }
    return RP_OK;
}

/* A function's search starts from the state's own e or T, if that was given. */
static rp_material with_settings(const problem_spec *spec, rp_side side, rp_material material) {
    if (is_callback(&material)) {
        const stated_state *stated = &spec->states[side];
        const double own = stated->values[is_thermal(&material) ? STATED_T : STATED_E];
        material.parameters[CALLBACK_ACCURACY] = spec->eos_accuracies[side];
        material.parameters[CALLBACK_GUESS] =
            stated->is_derived && !isnan(own) ? own : spec->eos_guesses[side];
    }
    return material;
}

rp_status build_problem(problem_spec *spec, const rp_material *const materials[2],
                        problem_key *culprit, rp_error *error) {
    riemann_problem *problem = &spec->problem;
    const bool water = states_water(spec);
    const double levels[] = {problem->jump.levels[RP_LEFT], problem->jump.levels[RP_RIGHT]};
    make_source(&problem->jump, problem->jump.source);
    if (water || spec->given[KEY_AREA]) {
        make_levels(&problem->jump, water ? &STEP_JUMP : &DUCT_JUMP, levels[RP_LEFT],
                    levels[RP_RIGHT]);
    }

    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        problem_side *built = &problem->side[side];
        *culprit = (problem_key)(KEY_LEFT + side);
        make_gas(&built->medium, built->medium.gas);
        if (water) {
            make_water(&built->medium, medium_of(problem, RP_LEFT)->gravity);
        } else if (materials[side]) {
            const rp_material material = with_settings(spec, side, *materials[side]);
            make_material(&built->medium, &material);
        }
        if (spec->given[*culprit]) {
            TRY(state_build(&spec->states[side], spec->gas_constants[side], levels[side], built,
                            error));
        }

        /* Vacuum with a named material is at p = 0, so a plain gas then has no pinf. */
        if (materials[side] && spec->given[*culprit] && is_empty(problem, side)) {
            built->medium.gas.pinf = 0;
        }
    }

    if (has_wall(problem) && !is_wall(problem, other_side(wall_side(problem)))) {
        problem->side[wall_side(problem)].medium =
            *medium_of(problem, other_side(wall_side(problem)));
    }
    return RP_OK;
}
