#include "report/result_table.h"

#include "text/escape.h"
#include "text/number.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

void table_add_column(table *rows, column_style style, const char *latex, const char *format, ...) {
    table_column *column = &rows->columns[rows->column_count++];
    *column = (table_column){.latex = latex, .style = style};

    va_list arguments;
    va_start(arguments, format);
    vsnprintf(column->name, sizeof column->name, format, arguments);
    va_end(arguments);
}

static void add_cell(table *rows, const char *text, double number) {
    if (rows->cell_count == rows->capacity && !rows->out_of_memory) {
        const size_t capacity = 2 * rows->capacity + MAX_COLUMNS;
        table_cell *cells = realloc(rows->cells, capacity * sizeof *cells);
        rows->out_of_memory = !cells;
        rows->cells = cells ? cells : rows->cells;
        rows->capacity = cells ? capacity : rows->capacity;
    }
    if (rows->out_of_memory) {
        return;
    }

    char *copy = text ? strdup(text) : NULL;
    rows->out_of_memory = text && !copy;
    rows->cells[rows->cell_count++] = (table_cell){copy, number, rows->group_is_due};
    rows->group_is_due = false;
}

void table_add_text(table *rows, const char *text) {
    add_cell(rows, text && text[0] ? text : NULL, NAN);
}

void table_add_number(table *rows, double number) {
    add_cell(rows, NULL, isfinite(number) ? number : NAN);
}

void table_start_group(table *rows) {
    rows->group_is_due = rows->cell_count > 0;
}

rp_status table_free(table *rows, rp_error *error) {
    for (size_t i = 0; i < rows->cell_count; i++) {
        free(rows->cells[i].text);
    }
    free(rows->cells);
    return rows->out_of_memory ? FAIL_MEMORY(error) : RP_OK;
}

void table_write_csv(FILE *stream, const table *rows) {
    for (size_t column = 0; column < rows->column_count; column++) {
        fprintf(stream, "%s%s", column ? "," : "", rows->columns[column].name);
    }
    fputc('\n', stream);

    for (size_t row = 0; row < table_row_count(rows); row++) {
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
    for (size_t row = 0; row < table_row_count(rows); row++) {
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
