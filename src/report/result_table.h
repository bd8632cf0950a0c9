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
    const char *symbol; /* the heading as LaTeX's mathematics, or NULL to use the name */
    column_style style;
} table_column;

/* Text, or else a number, or else (NaN) nothing. */
typedef struct {
    char *text;
    double number;
    bool starts_group; /* in a row's first cell: a rule goes above it */
} table_cell;

/* Start from {0}. Cells are added row by row, and those of the first row name the columns. */
typedef struct {
    table_column columns[MAX_COLUMNS];
    size_t column_count;
    table_cell *cells;
    size_t cell_count, row_count;
    bool has_columns, group_is_due, out_of_memory;
} table;

/* Returns the cell's column. A number that is not finite, and an empty text, are nothing. */
PRINTF_LIKE(4)
table_column *table_add(table *rows, column_style style, double number, const char *name_format,
                        ...);
void table_add_text(table *rows, const char *text, const char *name);

/* In place of the last cell's number. */
void table_set_text(table *rows, const char *text);

void table_end_row(table *rows);
void table_start_group(table *rows);

/* Returns RP_SYSTEM if memory ran out while the table was built. */
rp_status table_free(table *rows, rp_error *error);

static inline const table_cell *table_cell_at(const table *rows, size_t row, size_t column) {
    return &rows->cells[row * rows->column_count + column];
}

void table_write_csv(FILE *stream, const table *rows);

/* An array with an object for each row. */
void table_emit(json_writer *json, const char *key, const table *rows);

/* document.c: tables for people, with their captions and notes: as text, Markdown or LaTeX. */

typedef struct {
    FILE *stream;
    output_format format;
    int tables;
} document;

/* Plain text; any may be NULL. */
typedef struct {
    const char *caption;
    const char *notes;   /* one on each line */
    const char *command; /* that makes the table again; already quoted for a shell */
    bool caption_is_latex;
} table_words;

document document_begin(FILE *stream, output_format format);
void document_add_table(document *page, const table *rows, table_words words);

/* A shell command under a few words. In LaTeX it is a comment. */
void document_add_command(document *page, const char *words, const char *command);

void document_end(document *page);

#endif
