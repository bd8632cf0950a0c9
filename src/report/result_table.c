#include "report/result_table.h"

#include "base/allocation.h"
#include "text/characters.h"
#include "text/escape.h"

#include <math.h>
#include <stdarg.h>

static const choice FORMATS[] = {
    [FORMAT_TEXT] = {"text", "for people"},
    [FORMAT_CSV] = {"csv", "one header row and the data"},
    [FORMAT_JSON] = {"json", "one object"},
    [FORMAT_MARKDOWN] = {"markdown", "a pipe table"},
    [FORMAT_LATEX] = {"latex", "a booktabs table"},
};

const choice_list DATA_FORMATS = {"format", FORMATS, FORMAT_JSON + 1, sizeof FORMATS[0]};
const choice_list TABLE_FORMATS = CHOICE_LIST("format", FORMATS);

table_column *table_add(table *rows, column_style style, double number, const char *name_format,
                        ...) {
    if (!rows->has_columns) {
        table_column *added = &rows->columns[rows->column_count++];
        added->style = style;
        va_list arguments;
        va_start(arguments, name_format);
        vsnprintf(added->name, sizeof added->name, name_format, arguments);
        va_end(arguments);
    }

    table_column *column = &rows->columns[rows->cell_count % rows->column_count];
    rows->out_of_memory |=
        grow_array(&rows->cells, rows->cell_count, sizeof(table_cell), NULL) != RP_OK;
    if (!rows->out_of_memory) {
        rows->cells[rows->cell_count++] =
            (table_cell){NULL, isfinite(number) ? number : NAN, rows->group_is_due};
    }
    rows->group_is_due = false;
    return column;
}

void table_set_text(table *rows, const char *text) {
    if (text && *text && !rows->out_of_memory) {
        table_cell *last = &rows->cells[rows->cell_count - 1];
        last->number = NAN;
        rows->out_of_memory = copy_text(text, &last->text, NULL) != RP_OK;
    }
}

void table_add_text(table *rows, const char *text, const char *name) {
    table_add(rows, STYLE_TEXT, NAN, "%s", name);
    table_set_text(rows, text);
}

void table_end_row(table *rows) {
    rows->has_columns = true;
    rows->row_count = rows->cell_count / rows->column_count;
}

void table_start_group(table *rows) {
    rows->group_is_due = rows->cell_count > 0;
}

rp_status table_free(table *rows, rp_error *error) {
    for (size_t i = 0; i < rows->cell_count; i++) {
        free_array(&rows->cells[i].text);
    }
    free_array(&rows->cells);
    return rows->out_of_memory ? FAIL_MEMORY(error) : RP_OK;
}

void table_write_csv(FILE *stream, const table *rows) {
    for (size_t column = 0; column < rows->column_count; column++) {
        fprintf(stream, "%s%s", column ? "," : "", rows->columns[column].name);
    }
    fputc('\n', stream);

    for (size_t row = 0; row < rows->row_count; row++) {
        for (size_t column = 0; column < rows->column_count; column++) {
            const table_cell *cell = table_cell_at(rows, row, column);
            fputs(column ? "," : "", stream);
            if (cell->text) {
                write_csv_cell(stream, cell->text);
            } else if (!isnan(cell->number)) {
                write_number(stream, cell->number);
            }
        }
        fputc('\n', stream);
    }
}

void table_emit(json_writer *json, const char *key, const table *rows) {
    emit_open(json, key, '[');
    for (size_t row = 0; row < rows->row_count; row++) {
        emit_open(json, NULL, '{');
        for (size_t column = 0; column < rows->column_count; column++) {
            const table_cell *cell = table_cell_at(rows, row, column);
            if (cell->text) {
                emit_string(json, rows->columns[column].name, cell->text);
            } else {
                emit_number(json, rows->columns[column].name, cell->number);
            }
        }
        emit_close(json, '}');
    }
    emit_close(json, ']');
}
