#include "problem/problem_spec.h"

#include "base/error.h"
#include "base/quoted.h"
#include "model/validate.h"
#include "problem/problem_file.h"
#include "problem/spec_sides.h"
#include "text/embedded.h"
#include "text/number.h"

#include <stdio.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    choice choice;
    size_t fewest, most; /* numbers in the value; none for text */
} key_row;

static const key_row KEY_ROWS[] = {
    [KEY_LEFT] = {{"left", "RHO,U,P\tthe state left of x0; 0,0,0 is vacuum, and p = 0 a cold gas"}},
    [KEY_RIGHT] = {{"right",
                    "RHO,U,P\tright of x0; either may be like p=1e5,T=300,u=2, or wall[:U]"}},
    [KEY_SOURCE] = {{"source", "K1,K2,K3\tthe source's coefficients (0,0,0)"}, 3, 3},
    [KEY_GAMMA] = {{"gamma", "G|GL,GR\tthe ratio of specific heats; 1 is isothermal (1.4)"}, 1, 2},
    [KEY_PINF] = {{"pinf", "PL,PR\tthe stiffening pressures (0,0)"}, 1, 2},
    [KEY_EOS] = {{"eos", "SPEC\tthe material instead, as KIND:KEY=VALUE,...; see --list"}},
    [KEY_LEFT_EOS] = {{"left-eos", "SPEC\tthat of the left side alone"}},
    [KEY_RIGHT_EOS] = {{"right-eos", "SPEC\tthat of the right side alone"}},
    [KEY_GAS_CONSTANT] = {{"gas-constant", "R\tor RL,RR; in p = rho R T, for temperatures"}, 1, 2},
    [KEY_PULSE] = {{"pulse", "A,X,W\ta density pulse: amplitude, centre and width"}, 3, 3},
    [KEY_TIME] = {{"time", "T\tthe time (1)"}, 1, 1},
    [KEY_X0] = {{"x0", "X\tthe place of the jump and the source (0)"}, 1, 1},
    [KEY_DOMAIN] = {{"domain", "A,B\tthe interval (round numbers that hold every wave)"}, 2, 2},
    [KEY_TOLERANCE] = {{"tolerance", "E\thow near a border earns its label (1e-5)"}, 1, 1},
    [KEY_DIRECTION] = {{"direction", "WAY\tright, left or none: which of several solutions"}, 0, 0},
    [KEY_H] = {{"h", "H\tthe width of a cell"}, 1, 1},
    [KEY_CELLS] = {{"cells", "N\tthe number of cells"}, 1, 1},
    [KEY_TITLE] = {{"title", "TEXT\tthe figure's title"}, 0, 0},
};

const choice_list PROBLEM_KEYS = CHOICE_LIST("key", KEY_ROWS);

problem_spec spec_defaults(void) {
    return (problem_spec){.name = "custom", .problem = rp_problem_defaults(), .time = 1};
}

static rp_status direction_parse(const char *text, rp_direction *direction, rp_error *error) {
    const choice rows[] = {{rp_direction_name(RP_FLOW_NONE)},
                           {rp_direction_name(RP_FLOW_RIGHT)},
                           {rp_direction_name(RP_FLOW_LEFT)}};
    const choice_list directions = CHOICE_LIST("direction", rows);

    size_t index = 0;
    const rp_status status = choice_find(&directions, text, &index, error);
    *direction = (rp_direction)index;
    return status;
}

static rp_status require(bool holds, const char *rule, double value, rp_error *error) {
    return holds ? RP_OK : FAIL(error, RP_INVALID, "%s, not %s", rule, QUOTED(value));
}

/* With one number, both sides get it. */
static rp_status store_gases(rp_problem *problem, problem_key key, const double *v, size_t count,
                             rp_error *error) {
    rp_gas *gases[] = {&problem->left_gas, &problem->right_gas};
    for (size_t i = 0; i < 2; i++) {
        *(key == KEY_GAMMA ? &gases[i]->gamma : &gases[i]->pinf) = v[i % count];
        if (validate_any_gas(*gases[i], error) != RP_OK) {
            return RP_INVALID;
        }
    }
    return RP_OK;
}

static rp_status store_setting(problem_spec *spec, problem_key key, const double *v,
                               rp_error *error) {
    const bool near = fabs(v[0]) <= FARTHEST && fabs(v[1]) <= FARTHEST;
    switch (key) {
    case KEY_TIME:
        spec->time = v[0];
        return require(v[0] >= 0, "the time must be zero or positive; it is never negative", v[0],
                       error);
    case KEY_X0:
        spec->problem.x0 = v[0];
        return require(near, "x0 must be within 1e290 of zero", v[0], error);
    case KEY_DOMAIN:
        memcpy(spec->domain, v, sizeof spec->domain);
        return v[0] < v[1] ? require(near, "the ends must be within 1e290 of zero",
                                     fabs(v[0]) > FARTHEST ? v[0] : v[1], error)
                           : FAIL(error, RP_INVALID,
                                  "the domain %s,%s is reversed or empty; A must be below B",
                                  QUOTED(v[0]), QUOTED(v[1]));
    case KEY_TOLERANCE:
        spec->problem.tolerance = v[0];
        return require(v[0] >= 0 && v[0] < 1, "it must be at least 0 and below 1", v[0], error);
    case KEY_H:
        spec->h = v[0];
        spec->cells = 0;
        return require(v[0] > 0, "the width must be positive", v[0], error);
    default:
        spec->cells = v[0];
        spec->h = 0;
        return require(v[0] >= 1 && v[0] <= MOST_CELLS && v[0] == floor(v[0]),
                       "the number of cells must be a whole number from 1 to 1e9", v[0], error);
    }
}

static rp_status store_numbers(problem_spec *spec, problem_key key, const double *v, size_t count,
                               rp_error *error) {
    rp_problem *problem = &spec->problem;
    switch (key) {
    case KEY_SOURCE:
        problem->source = (rp_source){v[0], v[1], v[2]};
        return validate_source(problem->source, error);
    case KEY_GAMMA:
    case KEY_PINF:
        return store_gases(problem, key, v, count, error);
    case KEY_GAS_CONSTANT:
        spec->gas_constants[0] = v[0];
        spec->gas_constants[1] = v[count - 1];
        return require(v[0] > 0 && v[count - 1] > 0, "it must be positive",
                       lesser(v[0], v[count - 1]), error);
    case KEY_PULSE:
        spec->pulse = (density_pulse){v[0], v[1], v[2]};
        return v[0] > -1 ? require(v[2] > 0, "the width must be positive", v[2], error)
                         : require(false, "the amplitude must be above -1", v[0], error);
    default:
        return store_setting(spec, key, v, error);
    }
}

static rp_status store_state(problem_spec *spec, rp_side side, const char *value, rp_error *error) {
    stated_state stated;
    if (state_parse(value, &stated, error) != RP_OK) {
        return RP_INVALID;
    }
    spec->states[side] = stated;
    state_store(&stated, &spec->problem, side);
    return RP_OK;
}

static rp_status store(problem_spec *spec, problem_key key, const char *value, rp_error *error) {
    spec->given[key] = true;
    if (key == KEY_LEFT || key == KEY_RIGHT) {
        return store_state(spec, key == KEY_LEFT ? RP_LEFT : RP_RIGHT, value, error);
    }
    if (key >= KEY_EOS && key <= KEY_RIGHT_EOS) {
        stated_material *stated = &spec->materials[key - KEY_EOS];
        return spec->line[key] > 0 ? material_parse(value, &stated->material, error)
                                   : material_parse_or_load(value, stated, error);
    }
    if (key == KEY_DIRECTION) {
        return direction_parse(value, &spec->direction, error);
    }
    if (key == KEY_TITLE) {
        const int length = snprintf(spec->title, sizeof spec->title, "%s", value);
        return require(length < SPEC_TEXT_SIZE, "a title has at most 511 bytes", length, error);
    }

    double numbers[3] = {0};
    size_t count = 0;
    const key_row *row = &KEY_ROWS[key];
    const rp_status status =
        number_list_parse(value, row->fewest, row->most, numbers, &count, error);
    return status == RP_OK ? store_numbers(spec, key, numbers, count, error) : status;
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
    return store(spec, key, value, error) == RP_OK ? RP_OK : blame(spec, key, error);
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

static rp_status store_entry(void *context, const char *name, const char *value, size_t line,
                             rp_error *error) {
    problem_spec *spec = context;
    size_t key;
    if (choice_find(&PROBLEM_KEYS, name, &key, error) != RP_OK) {
        return RP_INVALID;
    }

    spec->line[key] = line;
    if (store(spec, (problem_key)key, value, error) != RP_OK) {
        error_prepend(error, "%s: ", name);
        return RP_INVALID;
    }
    problem_key culprit;
    return spec->given[KEY_H] && spec->given[KEY_CELLS]
               ? FAIL(error, RP_INVALID, "give h or cells, not both")
               : refuse_two_materials(spec, &culprit, error);
}

rp_status spec_load(problem_spec *spec, const char *name, rp_error *error) {
    size_t preset;
    spec->name = name;
    spec->is_loaded = true;
    if (choice_find(&PRESETS, name, &preset, error) == RP_OK) {
        spec->is_preset = true;
        return problem_file_parse(name, embedded_at(&PRESETS, preset)->text, store_entry, spec,
                                  error);
    }

    const bool means_a_file =
        strpbrk(name, "./") || strcmp(name, "-") == 0 || access(name, F_OK) == 0;
    return means_a_file ? problem_file_read(name, store_entry, spec, error) : RP_INVALID;
}

/* The pulse rides on the stationary wave that leaves u and the temperature as they are. */
static rp_status complete_pulse(problem_spec *spec, rp_error *error) {
    rp_problem *problem = &spec->problem;
    const rp_source source = problem->source;
    const rp_state left = problem->left;

    if (spec->given[KEY_RIGHT]) {
        return FAIL(error, RP_INVALID, "with a pulse the right state follows from the left one");
    }
    if (has_material_or_wall(problem) || has_isothermal_gas(problem)) {
        return FAIL(
            error, RP_INVALID,
            "a pulse is not supported with a general material, a wall or an isothermal gas");
    }
    if (source.k1 != source.k2 || source.k2 != source.k3) {
        return FAIL(error, RP_INVALID, "a pulse is an exact solution only if k1 = k2 = k3");
    }
    if (left.u == 0 || left.rho == 0 || !same_gas(problem->left_gas, problem->right_gas)) {
        return FAIL(error, RP_INVALID, "a pulse needs one gas, and a left state that moves");
    }

    const double factor = left.u > 0 ? 1 + source.k1 : 1 / (1 + source.k1);
    problem->right = (rp_state){factor * left.rho, left.u, factor * left.p};
    return RP_OK;
}

rp_status spec_validate(problem_spec *spec, rp_error *error) {
    const rp_problem *problem = &spec->problem;
    problem_key culprit;
    if (complete_sides(spec, &culprit, error) != RP_OK) {
        return blame(spec, culprit, error);
    }
    if (validate_source_in_gas(problem, error) != RP_OK) {
        return blame(spec, KEY_SOURCE, error);
    }
    if (spec->pulse.amplitude != 0 && complete_pulse(spec, error) != RP_OK) {
        return blame(spec, KEY_PULSE, error);
    }
    return RP_OK;
}
