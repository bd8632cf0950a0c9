#include "problem/problem_writer.h"

#include "text/escape.h"
#include "text/number.h"

#include <string.h>

/* How many of a key's numbers a problem that is written out states. */
static size_t numbers_to_write(const problem_spec *spec, problem_key key, double *numbers) {
    const key_row *row = &KEY_ROWS[key];
    const problem_spec defaults = spec_defaults();
    double usual[MOST_KEY_NUMBERS];
    const size_t count = key_numbers(spec, key, numbers);
    key_numbers(&defaults, key, usual);

    const unsigned features =
        spec_features(spec) | (has_material(&spec->problem) ? FEATURE_MATERIAL : 0);
    const bool water = is_water(&spec->problem);
    if (row->written == NEVER || (features & row->hidden_by) || (row->is_of_water && !water) ||
        isnan(numbers[0]) || (key == KEY_GAS_CONSTANT && needs_no_gas_constant(spec))) {
        return 0;
    }
    if (water && (key == KEY_LEFT || key == KEY_RIGHT)) {
        return 2;
    }
    const bool is_changed = memcmp(numbers, usual, count * sizeof *numbers) != 0;
    if (row->written == IF_CHANGED_OR_GIVEN) {
        return is_changed || spec->given[key] ? count : 0;
    }
    if (row->written == IF_CHANGED && !is_changed) {
        return 0;
    }
    return numbers[0] == numbers[count - 1] ? row->fewest : row->most;
}

typedef struct {
    const char *before_key, *before_value, *between_numbers, *after_value;
    void (*write_text)(FILE *stream, const char *text);
} punctuation;

static void write_spec(FILE *stream, const problem_spec *spec, punctuation marks) {
    for (problem_key key = 0; key < KEY_COUNT; key++) {
        char text[MATERIAL_TEXT_SIZE] = "";
        double numbers[MOST_KEY_NUMBERS] = {0};
        if (KEY_ROWS[key].format) {
            KEY_ROWS[key].format(spec, key, text);
        }
        const size_t count = numbers_to_write(spec, key, numbers);
        if (count == 0 && !*text) {
            continue;
        }

        fprintf(stream, "%s%s%s", marks.before_key, choice_at(&PROBLEM_KEYS, key)->name,
                marks.before_value);
        if (*text) {
            marks.write_text(stream, text);
        } else {
            write_numbers(stream, numbers, count, marks.between_numbers);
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

void emit_state(json_writer *json, const char *key, const riemann_problem *problem,
                const local_state *local) {
    const field_list *fields = state_fields(problem);
    emit_open(json, key, '{');
    for (size_t i = 0; i < fields->count; i++) {
        emit_number(json, name_of_field(fields->ids[i]), field_value(fields->ids[i], local));
    }
    emit_close(json, '}');
}

static void emit_key(json_writer *json, const char *name, const problem_spec *spec,
                     problem_key key) {
    double numbers[MOST_KEY_NUMBERS];
    emit_numbers(json, name, numbers, key_numbers(spec, key, numbers));
}

static void emit_sides(json_writer *json, const problem_spec *spec) {
    const riemann_problem *problem = &spec->problem;
    if (level_name(problem)) {
        emit_numbers(json, level_name(problem), problem->jump.levels, 2);
    }
    if (is_water(problem)) {
        emit_string(json, "equations", "shallow-water");
        emit_number(json, "gravity", medium_of(problem, RP_LEFT)->gravity);
    } else if (has_material(problem)) {
        emit_open(json, "eos", '[');
        for (int side = 0; side < 2; side++) {
            char text[MATERIAL_TEXT_SIZE];
            format_side_material(spec, (rp_side)side, text);
            emit_string(json, NULL, text);
        }
        emit_close(json, ']');
    } else {
        emit_key(json, "gamma", spec, KEY_GAMMA);
        emit_key(json, "pinf", spec, KEY_PINF);
    }

    if (spec->gas_constants[0] > 0) {
        emit_numbers(json, "gas_constant", spec->gas_constants, 2);
    }
    if (has_wall(problem)) {
        emit_string(json, "wall", side_name(wall_side(problem)));
    }
}

void spec_emit(json_writer *json, const char *key, const problem_spec *spec) {
    const riemann_problem *problem = &spec->problem;
    emit_open(json, key, '{');
    emit_string(json, "name", spec->name);
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        const flow_state data = {state_of(problem, side), side_data(problem, side).sound};
        emit_state(
            json, side_name(side), problem,
            &(local_state){data, medium_of(problem, side), side, problem->jump.levels[side]});
    }
    if (!is_water(problem)) {
        emit_key(json, "source", spec, KEY_SOURCE);
    }
    emit_sides(json, spec);
    if (spec->pulse.amplitude != 0) {
        emit_key(json, "pulse", spec, KEY_PULSE);
    }
    emit_number(json, "time", spec->time);
    emit_number(json, "x0", problem->x0);
    if (spec->domain[0] < spec->domain[1]) {
        emit_numbers(json, "domain", spec->domain, 2);
    }
    emit_number(json, "tolerance", problem->tolerance);
    emit_close(json, '}');
}
