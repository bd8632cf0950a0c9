#include "problem/problem_spec.h"

#include "exact/media/media.h"
#include "model/features.h"
#include "problem/problem_file.h"
#include "text/embedded.h"

#include <string.h>
#include <unistd.h>

problem_spec spec_defaults(void) {
    problem_spec spec = {.name = "custom", .problem.tolerance = DEFAULT_TOLERANCE, .time = 1};
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        make_gas(&spec.problem.side[side].medium, ideal_gas(DEFAULT_GAMMA));
        spec.problem.side[side].medium.gravity = DEFAULT_GRAVITY;
    }
    return spec;
}

/* Names the flag, or the file and line, that set the key. */
static rp_status blame(const problem_spec *spec, problem_key key, rp_error *error) {
    if (spec->line[key] > 0 && spec->is_preset) {
        error_prepend(error, "%s: %s: ", spec->name, KEY_ROWS[key].choice.name);
    } else if (spec->line[key] > 0) {
        error_prepend(error, "%s:%zu: %s: ", spec->name, spec->line[key],
                      KEY_ROWS[key].choice.name);
    } else {
        error_prepend(error, "--%s: ", KEY_ROWS[key].choice.name);
    }
    return RP_INVALID;
}

rp_status spec_set(problem_spec *spec, problem_key key, const char *value, rp_error *error) {
    spec->line[key] = 0;
    return key_store(spec, key, value, error) == RP_OK ? RP_OK : blame(spec, key, error);
}

rp_status spec_set_material(problem_spec *spec, rp_side side, const rp_material *material,
                            rp_error *error) {
    const problem_key key = side == RP_LEFT ? KEY_LEFT_EOS : KEY_RIGHT_EOS;
    spec->line[key] = 0;
    if (validate_material(material, error) != RP_OK) {
        return blame(spec, key, error);
    }
    spec->given[key] = true;
    spec->materials[key - KEY_EOS] = (stated_material){*material};
    return RP_OK;
}

static rp_status store_entry(problem_spec *spec, const problem_file *file, rp_error *error) {
    size_t key;
    TRY(choice_find(&PROBLEM_KEYS, file->key, &key, error));
    if (spec->line[key] > 0) {
        return FAIL(error, RP_INVALID, "'%s' was already set on line %zu; keep one", file->key,
                    spec->line[key]);
    }

    spec->line[key] = file->lines.number;
    TRY_AT(key_store(spec, (problem_key)key, file->value, error), error, "%s: ", file->key);
    problem_key culprit;
    return spec->given[KEY_H] && spec->given[KEY_CELLS]
               ? FAIL(error, RP_INVALID, "give h or cells, not both")
               : refuse_two_materials(spec, &culprit, error);
}

rp_status spec_load(problem_spec *spec, const char *name, rp_error *error) {
    const bool exists = access(name, F_OK) == 0;
    const choice_list *presets = strchr(name, '/') && !exists ? &SUITE_PROBLEMS : &PRESETS;
    size_t preset;
    spec->name = name;
    spec->is_loaded = true;
    spec->is_preset = choice_find(presets, name, &preset, error) == RP_OK;
    if (!spec->is_preset && !exists && !strpbrk(name, "./") && strcmp(name, "-") != 0) {
        return RP_INVALID;
    }

    SCOPED(problem_file_close) problem_file file = {0};
    TRY(spec->is_preset
            ? lines_open_text(name, embedded_at(presets, preset)->text, &file.lines, error)
            : lines_open(name, &file.lines, error));
    TRY(problem_file_next(&file, error));
    while (file.key) {
        TRY_AT(store_entry(spec, &file, error), error, "%s:%zu: ", file.lines.name,
               file.lines.number);
        TRY(problem_file_next(&file, error));
    }
    return RP_OK;
}

/* The pulse rides on the stationary wave that leaves u and the temperature as they are. */
static rp_status complete_pulse(problem_spec *spec, rp_error *error) {
    const rp_source source = spec->problem.jump.source;
    const rp_state left = state_of(&spec->problem, RP_LEFT);
    if (spec->given[KEY_RIGHT]) {
        return FAIL(error, RP_INVALID, "with a pulse the right state follows from the left one");
    }
    if (source.k1 != source.k2 || source.k2 != source.k3) {
        return FAIL(error, RP_INVALID, "a pulse is an exact solution only if k1 = k2 = k3");
    }
    if (left.u == 0 || left.rho == 0) {
        return FAIL(error, RP_INVALID, "a pulse needs one gas, and a left state that moves");
    }

    const double factor = left.u > 0 ? 1 + source.k1 : 1 / (1 + source.k1);
    spec->problem.side[RP_RIGHT].state = (rp_state){factor * left.rho, left.u, factor * left.p};
    return RP_OK;
}

unsigned spec_features(const problem_spec *spec) {
    /* A state that is still missing is not yet vacuum. */
    const unsigned unknown = spec->given[KEY_LEFT] && spec->given[KEY_RIGHT] ? 0 : FEATURE_VACUUM;
    return (features_of(&spec->problem) & ~unknown) |
           (spec->pulse.amplitude != 0 ? FEATURE_PULSE : 0);
}

/* The last key that brings one of these features, which does not go with the others. */
static problem_key key_at_fault(unsigned features, unsigned others) {
    problem_key culprit = KEY_LEFT;
    for (problem_key key = 0; key < KEY_COUNT; key++) {
        const unsigned feature = KEY_ROWS[key].feature & features;
        const bool clashes_with_water =
            (others & FEATURE_WATER) && (excluded_by(FEATURE_WATER) & feature);
        culprit =
            feature && ((excluded_by(feature) & others) || clashes_with_water) ? key : culprit;
    }
    return culprit;
}

rp_status spec_validate(problem_spec *spec, rp_error *error) {
    const rp_material *materials[] = {named_material(spec, RP_LEFT),
                                      named_material(spec, RP_RIGHT)};
    problem_key culprit;
    if (refuse_other_equations(spec, &culprit, error) != RP_OK ||
        refuse_two_materials(spec, &culprit, error) != RP_OK ||
        refuse_idle_settings(spec, &culprit, error) != RP_OK ||
        build_problem(spec, materials, &culprit, error) != RP_OK) {
        return blame(spec, culprit, error);
    }
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        if (validate_side(&spec->problem, side, error) != RP_OK) {
            return blame(spec, (problem_key)(KEY_LEFT + side), error);
        }
    }

    const unsigned features = spec_features(spec);
    if (require_compatible(features, error) != RP_OK) {
        return blame(spec, key_at_fault(features, features), error);
    }
    if (validate_jump(&spec->problem, error) != RP_OK) {
        return blame(spec, key_at_fault(spec->problem.jump.kind->feature, ~0U), error);
    }
    if (spec->pulse.amplitude != 0 && complete_pulse(spec, error) != RP_OK) {
        return blame(spec, KEY_PULSE, error);
    }
    return RP_OK;
}

rp_status spec_read(const char *name, const char *const flags[KEY_COUNT], problem_spec *spec,
                    rp_error *error) {
    *spec = spec_defaults();
    if (flags[KEY_H] && flags[KEY_CELLS]) {
        return FAIL(error, RP_INVALID, "give --h or --cells, not both");
    }

    TRY(name ? spec_load(spec, name, error) : RP_OK);
    for (problem_key key = 0; key < KEY_COUNT; key++) {
        TRY(flags[key] ? spec_set(spec, key, flags[key], error) : RP_OK);
    }
    return spec_validate(spec, error);
}

rp_status spec_require_states(const problem_spec *spec, rp_error *error) {
    const bool has_left = spec->given[KEY_LEFT];
    if (has_left && (spec->given[KEY_RIGHT] || spec->pulse.amplitude != 0)) {
        return refuse_idle_gas_constant(spec, error);
    }

    const char *missing = has_left ? "right" : "left";
    if (spec->is_loaded) {
        return FAIL(error, RP_INVALID, "%.500s: the key '%s' is missing; add it, or give --%s",
                    spec->name, missing, missing);
    }
    if (has_left || spec->given[KEY_RIGHT]) {
        return FAIL(error, RP_INVALID, "--%s %s is missing", missing,
                    is_water(&spec->problem) ? "H,U" : "RHO,U,P");
    }
    return FAIL(error, RP_INVALID,
                "no problem was given: name a preset (see --list) or a problem file, or give "
                "--left and --right");
}

solution_choice spec_choice(const problem_spec *spec) {
    return (solution_choice){spec->given[KEY_DIRECTION], spec->direction, (int)spec->solution};
}

rp_status spec_solve(const problem_spec *spec, checked_solutions *solved, reference *exact,
                     rp_error *error) {
    const solution_choice wanted = spec_choice(spec);
    if (solve_and_check(&spec->problem, &wanted, solved) != RP_OK) {
        return FAIL(error, solved->status, "%s", solved->error.message);
    }

    exact->solution = solved->set.solutions[solved->chosen];
    exact->pulse = spec->pulse;
    exact->time = spec->time;
    memcpy(exact->gas_constants, spec->gas_constants, sizeof exact->gas_constants);
    fill_fan_table(&exact->fans, view_of(&exact->solution));

    if (spec->pulse.amplitude != 0 &&
        exact->solution.direction !=
            (state_of(&spec->problem, RP_LEFT).u > 0 ? RP_FLOW_RIGHT : RP_FLOW_LEFT) &&
        has_source(spec->problem.jump.source)) {
        return FAIL(error, RP_INVALID,
                    "--direction: a pulse is an exact solution only in the direction of its u");
    }
    return RP_OK;
}
