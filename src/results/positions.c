#include "results/positions.h"

#include "results/naming/spellings.h"
#include "text/characters.h"

static rp_status choose_column(positions_reader *reader, rp_error *error) {
    const table_reader *table = &reader->table;
    size_t found = 0;
    for (size_t i = 0; i < table->names.count; i++) {
        if (quantity_named(MODEL_GAS, table->names.text[i]) == QUANTITY_X) {
            reader->column = i;
            found++;
        }
    }

    if (table->names.count > 1 && found != 1) {
        return FAIL_AT(error, table->lines.name, table->shape.header_line,
                       "%s column is named as x; name exactly one so",
                       found ? "more than one" : "no");
    }
    if (table->names.count == 1 && !found) {
        text_append(reader->note, sizeof reader->note,
                    "%s:%zu: '%.*s' is taken for the name of the positions", table->lines.name,
                    table->shape.header_line, SHOWN(table->names.text[0]));
    }
    if (table->names.count == 0 && table->shape.width > 1) {
        text_append(reader->note, sizeof reader->note,
                    "%s has no header; the positions are the first of its %zu columns",
                    table->lines.name, table->shape.width);
    }
    return RP_OK;
}

rp_status positions_open(const char *path, positions_reader *reader, rp_error *error) {
    TRY(table_open(path, (table_options){.is_known = quantity_is_known}, &reader->table, error));
    return choose_column(reader, error);
}

rp_status positions_next(positions_reader *reader, double *x, bool *done, rp_error *error) {
    table_reader *table = &reader->table;
    TRY(table_next(table, done, error));
    if (table->row_count == 0) {
        return FAIL_AT(error, table->lines.name, 0, "there are no positions in it");
    }
    if (*done) {
        return RP_OK;
    }
    TRY(table_check_row(table, error));
    return table_finite(table, reader->column, x, error);
}

void positions_close(positions_reader *reader) {
    table_close(&reader->table);
}
