#include "problem/batch_reader.h"

#include "problem/batch_columns.h"
#include "problem/spec_sides.h"
#include "text/characters.h"

#include <stdlib.h>

struct batch_reader {
    table_reader table;
    const problem_spec *defaults;
    batch_columns columns;
problem_spec row; /* the defaults, under the last row's cells */
};

rp_status batch_open(const char *path, const problem_spec *defaults, batch_reader **reader,
                     rp_error *error) {
    *reader = NULL;
batch_reader *batch = calloc(1, sizeof *batch);
    rp_status status =
        batch ? table_open(path, (table_options){.is_known = is_batch_name}, &batch->table, error)
              : FAIL_MEMORY(error);

    if (status == RP_OK) {
        batch->defaults = defaults;
batch->row = *defaults;
        status = assign_batch_columns(&batch->table, defaults, &batch->columns, error);
    }
    if (status != RP_OK) {
        batch_close(batch);
        return status;
    }

    for (problem_key key = 0; key < KEY_COUNT; key++) {
        batch->row.given[key] |= batch->columns.has_key[key] || key == KEY_LEFT || key == KEY_RIGHT;
    }
    *reader = batch;
    return RP_OK;
}

/* Leaves the value as it is if there is no such column. */
static rp_status read_number(batch_reader *reader, size_t slot, double *value,
                             rp_error *error) {
    return reader->columns.is_given[slot]
               ? table_finite(&reader->table, reader->columns.indices[slot], value, error)
               : RP_OK;
}

/* NULL if there is no such column, or its cell is empty. */
static const char *filled_cell(const batch_reader *reader, size_t slot) {
    if (!reader->columns.is_given[slot]) {
        return NULL;
    }
    const char *text = reader->table.row.text[reader->columns.indices[slot]];
    return *skip_blanks(text) ? text : NULL;
}

static rp_status blame_side(const batch_reader *reader, rp_side side, rp_error *error) {
    error_prepend(error, "%s: ", side_name(side));
    error_locate(error, reader->table.lines.name, reader->table.lines.number);
    return RP_INVALID;
}

/* A side with a temperature, an energy or a wall. One that a flag gives stays as it is. */
static rp_status read_stated_side(batch_reader *reader, rp_side side, rp_error *error) {
    const size_t wall = side_slot(SLOT_WALL, side);
    const bool has_state = reader->columns.has_state[side];
    stated_state *stated = &reader->row.states[side];
    if (filled_cell(reader, wall) || (!has_state && reader->columns.is_given[wall])) {
        *stated = (stated_state){.is_wall = true};
        return read_number(reader, wall, &stated->values[STATED_U], error);
    }

    for (size_t i = 0; i < STATED_COUNT && has_state; i++) {
        stated->values[i] = i == STATED_U ? 0 : NAN;
        TRY(read_number(reader, side_slot(i, side), &stated->values[i], error));
        stated->is_wall = false;
        stated->is_derived = isnan(stated->values[STATED_RHO]) || isnan(stated->values[STATED_P]);
    }
    return RP_OK;
}

/* Sets `*material` to the cell's, or else to a flag's or NULL. */
static rp_status read_material(batch_reader *reader, rp_side side, const rp_material **material,
                               rp_error *error) {
    const size_t slot = side_slot(SLOT_EOS, side);
    const stated_material *by_flag = spec_material(reader->defaults, side);
    rp_material *own = &reader->row.materials[KEY_LEFT_EOS - KEY_EOS + side].material;
    if (filled_cell(reader, slot)) {
        *material = own;
        return material_parse(filled_cell(reader, slot), own, error);
    }

    *material = by_flag ? &by_flag->material : NULL;
    return reader->columns.is_given[slot] && !by_flag && !reader->row.states[side].is_wall
               ? FAIL(error, RP_INVALID, "the eos cell is empty; fill it, or give --eos for such rows")
               : RP_OK;
}

/* `values` are the row's numbers, or NULL if they have not been read. */
static rp_status read_row(batch_reader *reader, const double *values, rp_error *error) {
    const batch_columns *columns = &reader->columns;
    reader->row.problem = reader->defaults->problem;
    TRY(values ? RP_OK : table_check_row(&reader->table, error));
    for (size_t i = 0; i < columns->direct_count; i++) {
        double *number = number_in(&reader->row, columns->direct[i].place);
        if (values) {
            *number = values[columns->direct[i].column];
        } else {
            TRY(table_finite(&reader->table, columns->direct[i].column, number, error));
        }
    }

    const rp_material *materials[2];
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        TRY(columns->all_direct ? RP_OK : read_stated_side(reader, side, error));
        if (read_material(reader, side, &materials[side], error) != RP_OK) {
            return blame_side(reader, side, error);
        }
    }
    problem_key culprit;
    return build_problem(&reader->row, materials, &culprit, error) == RP_OK
               ? RP_OK
               : blame_side(reader, culprit == KEY_RIGHT ? RP_RIGHT : RP_LEFT, error);
}

rp_status batch_next(batch_reader *reader, batch_row *row, bool *done, rp_error *error) {
    double values[MOST_COLUMNS];
    const bool is_plain = reader->columns.all_direct && table_next_plain(&reader->table, values);
    *done = false;
    TRY(is_plain ? RP_OK : table_next(&reader->table, done, error));
    if (!*done) {
        row->line = reader->table.lines.number;
        row->status = read_row(reader, is_plain ? values : NULL, error);
        row->problem = reader->row.problem;
    }
    return RP_OK;
}

const char *batch_note(const batch_reader *reader) {
    return *reader->columns.note ? reader->columns.note : NULL;
}

void batch_close(batch_reader *reader) {
    if (reader) {
        table_close(&reader->table);
    }
    free(reader);
}
