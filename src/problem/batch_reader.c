#include "problem/batch_reader.h"

#include "text/characters.h"

static rp_status adopt_columns(batch_reader *batch, rp_error *error) {
    problem_spec *spec = &batch->defaults;
    spec->given[KEY_EQUATIONS] |= batch->columns.is_water;
    spec->names_water |= batch->columns.is_water;

    problem_key culprit;
    const rp_material *materials[] = {named_material(spec, RP_LEFT),
                                      named_material(spec, RP_RIGHT)};
    if (refuse_other_equations(spec, &culprit, error) != RP_OK ||
        build_problem(spec, materials, &culprit, error) != RP_OK) {
        error_prepend(error, "%s:%zu: %s: ", batch->table.lines.name,
                      batch->table.shape.header_line, KEY_ROWS[culprit].choice.name);
        return RP_INVALID;
    }

    batch->row = *spec;
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        batch->row.given[KEY_LEFT + side] = true;
        if (batch->columns.has_state[side]) {
            batch->row.states[side] =
                (stated_state){batch->columns.is_water ? WATER_BY_NAME : GAS_STATE,
                               .values = {0, 0, 0, NAN, NAN, NAN, NAN, NAN}};
        }
    }
    return RP_OK;
}

rp_status batch_open(const char *path, const problem_spec *defaults, batch_reader *batch,
                     rp_error *error) {
    batch->defaults = *defaults;
    TRY(table_open(path, (table_options){.is_known = is_batch_name}, &batch->table, error));
    TRY(assign_batch_columns(batch, error));
    const bool *given = batch->columns.is_given;
    if (!given[side_slot(SLOT_EOS, RP_LEFT)] && !given[side_slot(SLOT_EOS, RP_RIGHT)]) {
        TRY(refuse_idle_gas_constant(defaults, error));
    }
    return adopt_columns(batch, error);
}

/* Leaves the value as it is if there is no such column. */
static rp_status read_number(batch_reader *batch, size_t slot, double *value, rp_error *error) {
    return batch->columns.is_given[slot]
               ? table_finite(&batch->table, batch->columns.indices[slot], value, error)
               : RP_OK;
}

/* NULL if there is no such column, or its cell is empty. */
static const char *filled_cell(const batch_reader *batch, size_t slot) {
    if (!batch->columns.is_given[slot]) {
        return NULL;
    }
    const char *text = batch->table.row.text[batch->columns.indices[slot]];
    return *skip_blanks(text) ? text : NULL;
}

static rp_status blame_side(const batch_reader *batch, rp_side side, rp_error *error) {
    error_prepend(error, "%s: ", side_name(side));
    error_locate(error, batch->table.lines.name, batch->table.lines.number);
    return RP_INVALID;
}

/* A side with a temperature, an energy or a wall. One that a flag gives stays as it is. */
static rp_status read_stated_side(batch_reader *batch, rp_side side, rp_error *error) {
    const size_t wall = side_slot(SLOT_WALL, side);
    const bool has_state = batch->columns.has_state[side];
    stated_state *stated = &batch->row.states[side];
    if (filled_cell(batch, wall) || (!has_state && batch->columns.is_given[wall])) {
        *stated = (stated_state){.form = WALL_STATE};
        return read_number(batch, wall, &stated->values[STATED_U], error);
    }

    for (size_t i = 0; i < STATED_COUNT && has_state; i++) {
        stated->values[i] = i == STATED_U ? 0 : NAN;
        TRY(read_number(batch, side_slot(i, side), &stated->values[i], error));
        stated->form = batch->columns.is_water ? WATER_BY_NAME : GAS_STATE;
        stated->is_derived = isnan(stated->values[STATED_RHO]) || isnan(stated->values[STATED_P]);
    }
    return RP_OK;
}

/* Sets `*material` to the cell's, or else to a flag's or NULL. */
static rp_status read_material(batch_reader *batch, rp_side side, const rp_material **material,
                               rp_error *error) {
    const size_t slot = side_slot(SLOT_EOS, side);
    const rp_material *by_flag = named_material(&batch->defaults, side);
    stated_material *own = &batch->row.materials[KEY_LEFT_EOS - KEY_EOS + side];
    if (filled_cell(batch, slot)) {
        *material = &own->material;
        return material_parse(filled_cell(batch, slot), false, own, error);
    }

    *material = by_flag;
    return batch->columns.is_given[slot] && !by_flag && batch->row.states[side].form != WALL_STATE
               ? FAIL(error, RP_INVALID,
                      "the eos cell is empty; fill it, or give --eos for such rows")
               : RP_OK;
}

/* `values` are the row's numbers, or NULL if they have not been read. */
static rp_status read_row(batch_reader *batch, const double *values, rp_error *error) {
    const batch_columns *columns = &batch->columns;
    batch->row.problem = batch->defaults.problem;
    TRY(values ? RP_OK : table_check_row(&batch->table, error));
    for (size_t i = 0; i < columns->direct_count; i++) {
        double *number = number_in(&batch->row, columns->direct[i].place);
        if (values) {
            *number = values[columns->direct[i].column];
        } else {
            TRY(table_finite(&batch->table, columns->direct[i].column, number, error));
        }
    }

    const rp_material *materials[2];
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        TRY(columns->all_direct ? RP_OK : read_stated_side(batch, side, error));
        if (read_material(batch, side, &materials[side], error) != RP_OK) {
            return blame_side(batch, side, error);
        }
    }
    problem_key culprit;
    if (build_problem(&batch->row, materials, &culprit, error) != RP_OK) {
        return blame_side(batch, culprit == KEY_RIGHT ? RP_RIGHT : RP_LEFT, error);
    }
    return RP_OK;
}

rp_status batch_next(batch_reader *batch, batch_row *row, bool *done, rp_error *error) {
    double values[MOST_COLUMNS];
    const bool is_plain = batch->columns.all_direct && table_next_plain(&batch->table, values);
    *done = false;
    TRY(is_plain ? RP_OK : table_next(&batch->table, done, error));
    if (!*done) {
        row->line = batch->table.lines.number;
        row->status = read_row(batch, is_plain ? values : NULL, error);
        row->problem = batch->row.problem;
    }
    return RP_OK;
}
