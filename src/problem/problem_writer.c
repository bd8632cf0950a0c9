#include "problem/problem_writer.h"

#include "text/number_format.h"

typedef struct {
    size_t count; /* 0 if the key need not be stated */
    double values[3];
} key_numbers;

static key_numbers numbers_of(const problem_spec *spec, problem_key key) {
    const rp_problem *problem = &spec->problem;
    const rp_state left = problem->left, right = problem->right;
    const rp_gas left_gas = problem->left_gas, right_gas = problem->right_gas;
    const density_pulse pulse = spec->pulse;
    const bool stiffened = left_gas.pinf != 0 || right_gas.pinf != 0, pulsed = pulse.amplitude != 0;
    const bool usual_tolerance = problem->tolerance == rp_problem_defaults().tolerance;

    const key_numbers numbers[KEY_DIRECTION] = {
        [KEY_LEFT] = {3, {left.rho, left.u, left.p}},
        [KEY_RIGHT] = {pulsed ? 0 : 3, {right.rho, right.u, right.p}},
        [KEY_SOURCE] = {3, {problem->source.k1, problem->source.k2, problem->source.k3}},
        [KEY_GAMMA] = {left_gas.gamma == right_gas.gamma ? 1 : 2,
                       {left_gas.gamma, right_gas.gamma}},
        [KEY_PINF] = {stiffened ? 2 : 0, {left_gas.pinf, right_gas.pinf}},
        [KEY_PULSE] = {pulsed ? 3 : 0, {pulse.amplitude, pulse.centre, pulse.width}},
        [KEY_TIME] = {isnan(spec->time) ? 0 : 1, {spec->time}},
        [KEY_X0] = {1, {problem->x0}},
        [KEY_DOMAIN] = {spec->domain[0] < spec->domain[1] ? 2 : 0,
                        {spec->domain[0], spec->domain[1]}},
        [KEY_TOLERANCE] = {usual_tolerance ? 0 : 1, {problem->tolerance}},
    };
    return numbers[key];
}

typedef struct {
    const char *before_key, *before_value, *between_numbers, *after_value;
} punctuation;

static void write_spec(FILE *stream, const problem_spec *spec, punctuation marks) {
    for (problem_key key = 0; key <= KEY_DIRECTION; key++) {
        const key_numbers numbers = key < KEY_DIRECTION ? numbers_of(spec, key) : (key_numbers){0};
        const bool names_direction = key == KEY_DIRECTION && spec->given[key];
        if (numbers.count == 0 && !names_direction) {
            continue;
        }

        fprintf(stream, "%s%s%s", marks.before_key, choice_at(&PROBLEM_KEYS, key)->name,
                marks.before_value);
        write_numbers(stream, numbers.values, numbers.count, marks.between_numbers);
        fprintf(stream, "%s%s", names_direction ? rp_direction_name(spec->direction) : "",
                marks.after_value);
    }
}

void spec_write_keys(FILE *stream, const problem_spec *spec, const char *line_prefix) {
    write_spec(stream, spec, (punctuation){line_prefix, " = ", ", ", "\n"});
}

void spec_write_flags(FILE *stream, const problem_spec *spec) {
    write_spec(stream, spec, (punctuation){" --", " ", ",", ""});
}

void emit_state(json_writer *json, const char *key, rp_state state) {
    emit_open(json, key, '{');
    emit_number(json, "rho", state.rho);
    emit_number(json, "u", state.u);
    emit_number(json, "p", state.p);
    emit_close(json, '}');
}

void spec_emit(json_writer *json, const char *key, const problem_spec *spec) {
    const rp_problem *problem = &spec->problem;
    emit_open(json, key, '{');
    emit_string(json, "name", spec->name);
    emit_state(json, "left", problem->left);
    emit_state(json, "right", problem->right);
    emit_numbers(json, "source", numbers_of(spec, KEY_SOURCE).values, 3);
    emit_numbers(json, "gamma", numbers_of(spec, KEY_GAMMA).values, 2);
    emit_numbers(json, "pinf", numbers_of(spec, KEY_PINF).values, 2);
    if (spec->pulse.amplitude != 0) {
        emit_numbers(json, "pulse", numbers_of(spec, KEY_PULSE).values, 3);
    }
    emit_number(json, "time", spec->time);
    emit_number(json, "x0", problem->x0);
    if (spec->domain[0] < spec->domain[1]) {
        emit_numbers(json, "domain", spec->domain, 2);
    }
    emit_number(json, "tolerance", problem->tolerance);
    emit_close(json, '}');
}
