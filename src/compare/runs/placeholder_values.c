/* The table of placeholders. */
#include "compare/runs/placeholders.h"

#include "problem/fields.h"

#include <string.h>

static placeholder *add(placeholder_list *list, const char *stem, const char *suffix,
                        double number) {
    placeholder *item = &list->items[list->count++];
    *item = (placeholder){.number = number};
    snprintf(item->name, sizeof item->name, "%s%s", stem, suffix);
    return item;
}

static void add_text(placeholder_list *list, const char *name, const char *text, const char *file) {
    placeholder *item = add(list, name, "", NAN);
    item->text = text;
    item->file = file;
}

static void add_grid(const run_facts *facts, placeholder_list *list) {
    const problem_spec *spec = facts->spec;
    const double cells = (double)facts->cells, h = (spec->domain[1] - spec->domain[0]) / cells;
    const double speed = reference_top_speed(facts->exact);
    const double steps = greater(ceil(spec->time * speed / (facts->cfl * h)), 1);

    add(list, "cells", "", cells);
    add(list, "nodes", "", cells + 1);
    add(list, "h", "", h);
    add(list, "x_min", "", spec->domain[0])->also_passed_by = "initial";
    add(list, "x_max", "", spec->domain[1])->also_passed_by = "initial";
    add(list, "x0", "", spec->problem.x0)->also_passed_by = "initial";
    add(list, "time", "", spec->time)->also_passed_by = "steps+dt";
    add(list, "max_speed", "", speed);
    add(list, "steps", "", steps);
    add(list, "dt", "", spec->time / steps);
}

static const char *const SIDE_SUFFIXES[] = {"_l", "_r"};

static const struct {
    const char *stem;
    field_id field;
    const char *also_passed_by[2];
} STATE_ROWS[] = {
    {"rho", FIELD_RHO, {"initial p_l+T_l p_l+e_l", "initial p_r+T_r p_r+e_r"}},
    {"u", FIELD_U, {"initial q_l", "initial q_r"}},
    {"p", FIELD_P, {"initial rho_l+T_l rho_l+e_l", "initial rho_r+T_r rho_r+e_r"}},
    {"e", FIELD_E},
    {"T", FIELD_TEMPERATURE},
    {"h", FIELD_H, {"initial surface_l", "initial surface_r"}},
    {"q", FIELD_Q},
    {"surface", FIELD_SURFACE},
};

static double gas_constant(const problem_spec *spec, rp_side side) {
    return spec->gas_constants[side] > 0 ? spec->gas_constants[side] : 1;
}

static void add_side(const problem_spec *spec, rp_side side, placeholder_list *list) {
    const riemann_problem *problem = &spec->problem;
    const double constants[] = {gas_constant(spec, RP_LEFT), gas_constant(spec, RP_RIGHT)};
    const local_state data = {side_data(problem, side), medium_of(problem, side), side,
                              problem->jump.levels[side], .gas_constant = constants[side]};
    for (size_t i = 0; i < COUNT_OF(STATE_ROWS); i++) {
        const field_id field = STATE_ROWS[i].field;
        const bool exists =
            !is_wall(problem, side) && require_field(field, problem, constants, NULL) == RP_OK;
        add(list, STATE_ROWS[i].stem, SIDE_SUFFIXES[side], exists ? field_value(field, &data) : NAN)
            ->also_passed_by = STATE_ROWS[i].also_passed_by[side];
    }
    add(list, "wall", SIDE_SUFFIXES[side], is_wall(problem, side) ? wall_speed(problem, side) : NAN)
        ->also_passed_by = "";

    placeholder *material = add(list, "eos", SIDE_SUFFIXES[side], NAN);
    format_side_material(spec, side, list->materials[side]);
    material->text = list->materials[side];
    material->also_passed_by = has_material(problem) ? "eos" : NULL;
}

/* The batch columns of a key. Its bare name has a value if both sides agree. */
static void add_key(const problem_spec *spec, problem_key key, placeholder_list *list) {
    static const char *const others[KEY_COUNT] = {[KEY_SOURCE] = "",
                                                  [KEY_AREA] = "initial",
                                                  [KEY_BED] = "initial",
                                                  [KEY_GRAVITY] = "",
                                                  [KEY_GAMMA] = "gamma cp cv eos eos_l+eos_r",
                                                  [KEY_PINF] = "eos eos_l+eos_r"};
    const key_row *row = &KEY_ROWS[key];
    double numbers[MOST_KEY_NUMBERS];
    key_numbers(spec, key, numbers);

    /* A duct has a source of zeros. */
    const unsigned hidden_by = key == KEY_SOURCE ? FEATURE_WATER : row->hidden_by;
    const bool is_hidden =
        row->is_of_water ? !is_water(&spec->problem) : spec_features(spec) & hidden_by;
    for (size_t i = 0; i < row->most; i++) {
        if (is_hidden) {
            numbers[i] = NAN;
        } else if (key == KEY_GAS_CONSTANT) {
            numbers[i] = gas_constant(spec, (rp_side)i);
        } else if (key == KEY_AREA && !is_duct(&spec->problem)) {
            numbers[i] = 1;
        }
        add(list, row->column, column_suffix(row, i), numbers[i])->also_passed_by =
            is_hidden ? NULL : others[key];
    }
    if (row->has_joint_column) {
        add(list, row->column, "", numbers[0] == numbers[1] ? numbers[0] : NAN);
    }
}

static void add_fluid(const problem_spec *spec, placeholder_list *list) {
    const riemann_problem *problem = &spec->problem;
    const double gamma = gas_of_side(problem, RP_LEFT).gamma;
    const bool has_heats = has_one_material(problem) && !has_material(problem) &&
                           !is_barotropic(medium_of(problem, RP_LEFT));
    const double cv = has_heats ? gas_constant(spec, RP_LEFT) / (gamma - 1) : NAN;
    add(list, "cv", "", cv);
    add(list, "cp", "", gamma * cv);
    add_text(list, "eos", has_one_material(problem) ? list->materials[RP_LEFT] : NULL, NULL);
    add(list, "pulse", "", spec->pulse.amplitude)->also_passed_by = "initial";
}

void list_placeholders(const run_facts *facts, placeholder_list *list) {
    list->count = 0;
    add_grid(facts, list);
    add_side(facts->spec, RP_LEFT, list);
    add_side(facts->spec, RP_RIGHT, list);
    for (problem_key key = 0; key < KEY_COUNT; key++) {
        if (KEY_ROWS[key].column) {
            add_key(facts->spec, key, list);
        }
    }
    add_fluid(facts->spec, list);

    add_text(list, "problem", facts->folder, PROBLEM_FILE);
    add_text(list, "initial", facts->folder, INITIAL_FILE);
    add_text(list, "dir", facts->folder, NULL);
    add_text(list, "here", facts->here, NULL);
    add_text(list, "name", facts->name, NULL);
}
