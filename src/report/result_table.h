/* A table of results, built once and written in any format. */
#ifndef REPORT_RESULT_TABLE_H
#define REPORT_RESULT_TABLE_H

#include "base/error.h"
#include "report/output_formats.h"
#include "text/json_writer.h"

enum { MAX_COLUMNS = 56, COLUMN_NAME_SIZE = 32 };

/* How people see a column. CSV and JSON always have every digit. */
typedef enum {
    STYLE_TEXT,
    STYLE_COUNT,
    STYLE_PLAIN,
    STYLE_ERROR,
    STYLE_ORDER,
    STYLE_SHARE
} column_style;

typedef struct {
    char name[COLUMN_NAME_SIZE];
    const char *latex; /* the heading as LaTeX, or NULL to use the name */
    column_style style;
} table_column;

/* Text, or else a number, or else (NaN) nothing. */
typedef struct {
    char *text;
    double number;
    bool starts_group; /* in a row's first cell: a rule goes above it */
} table_cell;

/* Start from {0}. Cells are added row by row, after all the columns. */
typedef struct {
    table_column columns[MAX_COLUMNS];
    size_t column_count;
    table_cell *cells;
    size_t cell_count, capacity;
    bool group_is_due, out_of_memory;
} table;

PRINTF_LIKE(4)
void table_add_column(table *rows, column_style style, const char *latex, const char *format, ...);
void table_add_text(table *rows, const char *text);
void table_add_number(table *rows, double number);
void table_start_group(table *rows);

/* Returns RP_SYSTEM if memory ran out while the table was built. */
rp_status table_free(table *rows, rp_error *error);

static inline size_t table_row_count(const table *rows) {
    return rows->column_count > 0 ? rows->cell_count / rows->column_count : 0;
}

static inline const table_cell *table_cell_at(const table *rows, size_t row, size_t column) {
    return &rows->cells[row * rows->column_count + column];
}

void table_write_csv(FILE *stream, const table *rows);

/* An array with an object for each row. */
void table_emit(json_writer *json, const char *key, const table *rows);

#endif
