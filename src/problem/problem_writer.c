#include "problem/problem_writer.h"

#include "text/escape.h"
#include "text/number_format.h"

typedef struct {
    size_t count; /* 0 if the key need not be stated */
    double values[3];
} key_numbers;

static key_numbers numbers_of(const problem_spec *spec, problem_key key) {
    const rp_problem *problem = &spec->problem;
    const rp_state left = problem->left, right = problem->right;
    const rp_gas left_gas = problem->left_gas, right_gas = problem->right_gas;
    const double *constants = spec->gas_constants;
    const density_pulse pulse = spec->pulse;
    const bool stiffened = left_gas.pinf != 0 || right_gas.pinf != 0 || spec->given[KEY_PINF];
    const bool gases = !has_material(problem), pulsed = pulse.amplitude != 0;
    const bool usual_tolerance = problem->tolerance == rp_problem_defaults().tolerance;

    const key_numbers numbers[KEY_DIRECTION] = {
        [KEY_LEFT] = {3, {left.rho, left.u, left.p}},
        [KEY_RIGHT] = {pulsed ? 0 : 3, {right.rho, right.u, right.p}},
        [KEY_SOURCE] = {3, {problem->source.k1, problem->source.k2, problem->source.k3}},
        [KEY_GAMMA] = {gases ? 1 + (left_gas.gamma != right_gas.gamma) : 0,
                       {left_gas.gamma, right_gas.gamma}},
        [KEY_PINF] = {gases && stiffened ? 2 : 0, {left_gas.pinf, right_gas.pinf}},
        [KEY_GAS_CONSTANT] = {constants[0] > 0 ? 1 + (constants[0] != constants[1]) : 0,
                              {constants[0], constants[1]}},
        [KEY_PULSE] = {pulsed ? 3 : 0, {pulse.amplitude, pulse.centre, pulse.width}},
        [KEY_TIME] = {isnan(spec->time) ? 0 : 1, {spec->time}},
        [KEY_X0] = {1, {problem->x0}},
        [KEY_DOMAIN] = {spec->domain[0] < spec->domain[1] ? 2 : 0,
                        {spec->domain[0], spec->domain[1]}},
        [KEY_TOLERANCE] = {usual_tolerance ? 0 : 1, {problem->tolerance}},
    };
    return numbers[key];
}

/* A wall has the material of the side that it faces. */
static void format_side_material(const problem_spec *spec, rp_side side,
                                 char text[MATERIAL_TEXT_SIZE]) {
    const rp_problem *problem = &spec->problem;
    side = is_wall(problem, side) ? other_side(side) : side;
    const stated_material gas = {material_from_gas(gas_of_side(problem, side))};
    material_format(material_of(problem, side) ? spec_material(spec, side) : &gas, text);
}

/* The value of a key that is not a list of numbers; otherwise, or if it is left out, "". */
static void text_of(const problem_spec *spec, problem_key key, char text[MATERIAL_TEXT_SIZE]) {
    const rp_problem *problem = &spec->problem;
    const rp_side side = key == KEY_RIGHT || key == KEY_RIGHT_EOS ? RP_RIGHT : RP_LEFT;
    *text = '\0';
    if (key == KEY_DIRECTION && spec->given[key]) {
        snprintf(text, MATERIAL_TEXT_SIZE, "%s", rp_direction_name(spec->direction));
    } else if ((key == KEY_LEFT || key == KEY_RIGHT) && is_wall(problem, side)) {
        char speed[NUMBER_TEXT_SIZE + 1];
        speed[format_number(wall_speed(problem, side), speed)] = '\0';
        snprintf(text, MATERIAL_TEXT_SIZE, wall_speed(problem, side) == 0 ? "wall" : "wall:%s",
                 speed);
    } else if (key >= KEY_EOS && key <= KEY_RIGHT_EOS && has_material(problem)) {
        char other[MATERIAL_TEXT_SIZE];
        format_side_material(spec, side, text);
        format_side_material(spec, other_side(side), other);
        if ((strcmp(text, other) == 0) != (key == KEY_EOS)) {
            *text = '\0';
        }
    }
}

typedef struct {
    const char *before_key, *before_value, *between_numbers, *after_value;
    void (*write_text)(FILE *stream, const char *text);
} punctuation;

static void write_spec(FILE *stream, const problem_spec *spec, punctuation marks) {
    for (problem_key key = 0; key <= KEY_DIRECTION; key++) {
        char text[MATERIAL_TEXT_SIZE];
        text_of(spec, key, text);
        const key_numbers numbers = key < KEY_DIRECTION ? numbers_of(spec, key) : (key_numbers){0};
        if (numbers.count == 0 && !*text) {
            continue;
        }

        fprintf(stream, "%s%s%s", marks.before_key, choice_at(&PROBLEM_KEYS, key)->name,
                marks.before_value);
        if (*text) {
            marks.write_text(stream, text);
        } else {
            write_numbers(stream, numbers.values, numbers.count, marks.between_numbers);
        }
        fputs(marks.after_value, stream);
    }
}

void spec_write_keys(FILE *stream, const problem_spec *spec, const char *line_prefix) {
    write_spec(stream, spec, (punctuation){line_prefix, " = ", ", ", "\n", write_plain});
}

void spec_write_flags(FILE *stream, const problem_spec *spec) {
    write_spec(stream, spec, (punctuation){" --", " ", ",", "", write_shell_word});
}

void emit_state(json_writer *json, const char *key, rp_state state) {
    emit_open(json, key, '{');
    emit_number(json, "rho", state.rho);
    emit_number(json, "u", state.u);
    emit_number(json, "p", state.p);
    emit_close(json, '}');
}

static void emit_sides(json_writer *json, const problem_spec *spec) {
    const rp_problem *problem = &spec->problem;
    if (has_material(problem)) {
        emit_open(json, "eos", '[');
        for (int side = 0; side < 2; side++) {
            char text[MATERIAL_TEXT_SIZE];
            format_side_material(spec, (rp_side)side, text);
            emit_string(json, NULL, text);
        }
        emit_close(json, ']');
    } else {
        emit_numbers(json, "gamma", numbers_of(spec, KEY_GAMMA).values, 2);
        emit_numbers(json, "pinf", numbers_of(spec, KEY_PINF).values, 2);
    }

    if (spec->gas_constants[0] > 0) {
        emit_numbers(json, "gas_constant", spec->gas_constants, 2);
    }
    if (has_wall(problem)) {
        emit_string(json, "wall", side_name(wall_side(problem)));
    }
}

void spec_emit(json_writer *json, const char *key, const problem_spec *spec) {
    const rp_problem *problem = &spec->problem;
    emit_open(json, key, '{');
    emit_string(json, "name", spec->name);
    emit_state(json, "left", problem->left);
    emit_state(json, "right", problem->right);
    emit_numbers(json, "source", numbers_of(spec, KEY_SOURCE).values, 3);
    emit_sides(json, spec);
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
