/* The table of placeholders. */
#include "compare/runs/program_run.h"

#include "problem/fields.h"
#include "text/folders.h"

static placeholder *add(program_run *one, const char *stem, const char *suffix, double number) {
    placeholder *item = &one->items[one->count++];
    *item = (placeholder){.number = number};
    snprintf(item->name, sizeof item->name, "%s%s", stem, suffix);
    return item;
}

static void add_text(program_run *one, const char *name, const char *text, const char *file) {
    placeholder *item = add(one, name, "", NAN);
    item->text = text;
    item->file = file;
}

static void add_grid(const problem_spec *spec, program_run *one) {
    const double cells = (double)one->judged->cells,
                 h = (spec->domain[1] - spec->domain[0]) / cells;
    const double speed = reference_top_speed(exact_of(one->problem));
    const double steps = greater(ceil(spec->time * speed / (one->campaign->cfl * h)), 1);

    add(one, "cells", "", cells);
    add(one, "nodes", "", cells + 1);
    add(one, "h", "", h);
    add(one, "x_min", "", spec->domain[0])->also_passed_by = "initial";
    add(one, "x_max", "", spec->domain[1])->also_passed_by = "initial";
    add(one, "x0", "", spec->problem.x0)->also_passed_by = "initial";
    add(one, "time", "", spec->time)->also_passed_by = "steps+dt";
    add(one, "max_speed", "", speed);
    add(one, "steps", "", steps);
    add(one, "dt", "", spec->time / steps);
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

static void add_side(const problem_spec *spec, rp_side side, program_run *one) {
    const riemann_problem *problem = &spec->problem;
    const double constants[] = {gas_constant(spec, RP_LEFT), gas_constant(spec, RP_RIGHT)};
    const local_state data = {side_data(problem, side), medium_of(problem, side), side,
                              problem->jump.levels[side], .gas_constant = constants[side]};
    for (size_t i = 0; i < COUNT_OF(STATE_ROWS); i++) {
        const field_id field = STATE_ROWS[i].field;
        const bool exists =
            !is_wall(problem, side) && require_field(field, problem, constants, NULL) == RP_OK;
        add(one, STATE_ROWS[i].stem, SIDE_SUFFIXES[side], exists ? field_value(field, &data) : NAN)
            ->also_passed_by = STATE_ROWS[i].also_passed_by[side];
    }
    add(one, "wall", SIDE_SUFFIXES[side], is_wall(problem, side) ? wall_speed(problem, side) : NAN)
        ->also_passed_by = "";

    placeholder *material = add(one, "eos", SIDE_SUFFIXES[side], NAN);
    format_side_material(spec, side, one->materials[side]);
    material->text = one->materials[side];
    material->also_passed_by = has_material(problem) ? "eos" : NULL;
}

/* The batch columns of a key. Its bare name has a value if both sides agree. */
static void add_key(const problem_spec *spec, problem_key key, program_run *one) {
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
        add(one, row->column, column_suffix(row, i), numbers[i])->also_passed_by =
            is_hidden ? NULL : others[key];
    }
    if (row->has_joint_column) {
        add(one, row->column, "", numbers[0] == numbers[1] ? numbers[0] : NAN);
    }
}

static void add_fluid(const problem_spec *spec, program_run *one) {
    const riemann_problem *problem = &spec->problem;
    const double gamma = gas_of_side(problem, RP_LEFT).gamma;
    const bool has_heats = has_one_material(problem) && !has_material(problem) &&
                           !is_barotropic(medium_of(problem, RP_LEFT));
    const double cv = has_heats ? gas_constant(spec, RP_LEFT) / (gamma - 1) : NAN;
    add(one, "cv", "", cv);
    add(one, "cp", "", gamma * cv);
    add_text(one, "eos", has_one_material(problem) ? one->materials[RP_LEFT] : NULL, NULL);
    add(one, "pulse", "", spec->pulse.amplitude)->also_passed_by = "initial";
}

rp_status locate_run(run_campaign *campaign, size_t number, program_run *one, rp_error *error) {
    judged_problem *problem = &campaign->judged.problems[number / campaign->levels];
    const size_t level = number % campaign->levels;
    *one = (program_run){campaign, problem, level, &problem->runs[level]};

    const problem_spec *spec = &problem->compared->spec;
    add_grid(spec, one);
    add_side(spec, RP_LEFT, one);
    add_side(spec, RP_RIGHT, one);
    for (problem_key key = 0; key < KEY_COUNT; key++) {
        if (KEY_ROWS[key].column) {
            add_key(spec, key, one);
        }
    }
    add_fluid(spec, one);

    add_text(one, "problem", one->folder, PROBLEM_FILE);
    add_text(one, "initial", one->folder, INITIAL_FILE);
    add_text(one, "dir", one->folder, NULL);
    add_text(one, "here", campaign->here, NULL);
    add_text(one, "name", problem->stem, NULL);
    return join_path(campaign->root, one->judged->name, one->folder, error);
}
