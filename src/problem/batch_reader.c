#include "problem/batch_reader.h"

#include "problem/batch_columns.h"
#include "problem/spec_sides.h"
#include "text/characters.h"

#include <stdlib.h>

struct batch_reader {
    table_reader table;
    const problem_spec *defaults;
    batch_columns columns;
};

rp_status batch_open(const char *path, const problem_spec *defaults, batch_reader **reader,
                     rp_error *error) {
    batch_reader *batch = calloc(1, sizeof *batch);
    rp_status status =
        batch ? table_open(path, (table_options){.is_known = is_batch_name}, &batch->table, error)
              : FAIL_MEMORY(error);

    if (status == RP_OK) {
        batch->defaults = defaults;
        status = assign_batch_columns(&batch->table, defaults, &batch->columns, error);
    }
    if (status != RP_OK) {
        batch_close(batch);
    }
    *reader = status == RP_OK ? batch : NULL;
    return status;
}

/* Leaves the value as it is if there is no such column. */
static rp_status read_number(batch_reader *reader, batch_member member, double *value,
                             rp_error *error) {
    return reader->columns.is_given[member]
               ? table_finite(&reader->table, reader->columns.indices[member], value, error)
               : RP_OK;
}

/* NULL if there is no such column, or its cell is empty. */
static const char *filled_cell(const batch_reader *reader, batch_member member) {
    if (!reader->columns.is_given[member]) {
        return NULL;
    }
    const char *text = reader->table.row.text[reader->columns.indices[member]];
    return *skip_blanks(text) ? text : NULL;
}

static rp_status read_material(batch_reader *reader, rp_side side, batch_row *row,
                               rp_error *error) {
    const char *text = filled_cell(reader, side_member(MEMBER_EOS, side));
    if (!text) {
        const bool needed = reader->columns.is_given[side_member(MEMBER_EOS, side)] &&
                            !spec_material(reader->defaults, side) && !is_wall(&row->problem, side);
        return needed ? FAIL(error, RP_INVALID,
                             "the eos cell is empty; fill it, or give --eos for such rows")
                      : RP_OK;
    }
    const rp_status status = material_parse(text, &row->materials[side], error);
    return status == RP_OK ? set_material(&row->problem, side, &row->materials[side], error)
                           : status;
}

static rp_status blame_side(const batch_reader *reader, rp_side side, rp_error *error) {
    error_prepend(error, "%s: ", side_name(side));
    error_locate(error, reader->table.lines.name, reader->table.lines.number);
    return RP_INVALID;
}

/* A side with a material, a temperature, an energy or a wall, or one that a flag gives. */
static rp_status read_stated_side(batch_reader *reader, rp_side side, batch_row *row,
                                  rp_error *error) {
    const problem_spec *defaults = reader->defaults;
    const batch_member wall = side_member(MEMBER_WALL, side);
    stated_state stated = {.values = {NAN, 0, NAN, NAN, NAN}};
    double gas_constant = defaults->gas_constants[side];
    rp_status status = RP_OK;

    if (!reader->columns.has_state[side] && !reader->columns.is_given[wall]) {
        stated = defaults->states[side];
    } else if (filled_cell(reader, wall) || !reader->columns.has_state[side]) {
        stated = (stated_state){.is_wall = true};
        status = read_number(reader, wall, &stated.values[STATED_U], error);
    } else {
        for (int i = 0; i < STATED_COUNT && status == RP_OK; i++) {
            status =
                read_number(reader, side_member((batch_member)i, side), &stated.values[i], error);
        }
        stated.is_derived = isnan(stated.values[STATED_RHO]) || isnan(stated.values[STATED_P]);
    }
    if (status != RP_OK ||
        read_number(reader, side_member(MEMBER_R, side), &gas_constant, error) != RP_OK) {
        return RP_INVALID;
    }

    state_store(&stated, &row->problem, side);
    if (read_material(reader, side, row, error) != RP_OK ||
        (stated.is_derived &&
         state_derive(stated.values, gas_constant, &row->problem, side, error) != RP_OK)) {
        return blame_side(reader, side, error);
    }
    return RP_OK;
}

static rp_status read_stated_sides(batch_reader *reader, batch_row *row, rp_error *error) {
    if (read_stated_side(reader, RP_LEFT, row, error) != RP_OK ||
        read_stated_side(reader, RP_RIGHT, row, error) != RP_OK) {
        return RP_INVALID;
    }
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        settle_empty_side(&row->problem, side,
                          spec_material(reader->defaults, side) ||
                              filled_cell(reader, side_member(MEMBER_EOS, side)));
    }
    return RP_OK;
}

rp_status batch_next(batch_reader *reader, batch_row *row, bool *done, rp_error *error) {
    table_reader *table = &reader->table;
    const batch_columns *columns = &reader->columns;
    double values[MOST_COLUMNS];
    const bool is_plain = columns->all_direct && table_next_plain(table, values);
    *done = false;
    const rp_status status = is_plain ? RP_OK : table_next(table, done, error);
    if (status != RP_OK || *done) {
        return status;
    }

    row->line = table->lines.number;
    row->status = is_plain ? RP_OK : table_check_row(table, error);
    row->problem = reader->defaults->problem;
    for (size_t i = 0; i < columns->direct_count && row->status == RP_OK; i++) {
        double *member = (void *)((char *)&row->problem + columns->direct[i].offset);
        if (is_plain) {
            *member = values[columns->direct[i].column];
        } else {
            row->status = table_finite(table, columns->direct[i].column, member, error);
        }
    }
    if (row->status == RP_OK && !columns->all_direct) {
        row->status = read_stated_sides(reader, row, error);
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
