/* A data file's columns on their way to becoming fields. */
#ifndef RESULTS_FILE_COLUMNS_H
#define RESULTS_FILE_COLUMNS_H

#include "results/field_file.h"
#include "results/quantity.h"
#include "results/stated_facts.h"
#include "text/cells.h"
#include "text/lines.h"

typedef struct {
    char *name; /* NULL without a header */
    quantity meaning;
    bool is_used; /* for x or a field, so that every cell must be a number */
    bool is_kept; /* used, or needed to check an assumption */
    double *values;
} file_column;

typedef struct {
    const field_request *request;
    field_file *file;
    const char *name, *layout;
    bool counts_rows; /* `places` holds row numbers instead of lines */
    stated_facts facts;
    char first_row[RP_MESSAGE_SIZE / 4];

    double grid_start, grid_step; /* of cells whose x is not listed; the step is 0 if unknown */

    size_t width, count, capacity;
    size_t *places;
    file_column *used[QUANTITY_UNKNOWN]; /* by meaning */
    file_column columns[MOST_COLUMNS];
} file_columns;

/* Makes room in the kept columns for one more row, which the caller fills. */
rp_status columns_add_row(file_columns *data, size_t place, rp_error *error);

/* Puts the file and the row's place before the message. */
void columns_locate(const file_columns *data, size_t row, rp_error *error);

/* The largest magnitude in a kept column, and whether all its values are the same. */
double column_largest(const file_columns *data, const file_column *column);
bool column_is_constant(const file_columns *data, const file_column *column);

PRINTF_LIKE(2) void columns_note(file_columns *data, const char *format, ...);

void columns_free(file_columns *data);

#endif
