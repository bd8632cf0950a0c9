/* Another code's output, read for `rpverify compare`. */
#ifndef RESULTS_FIELD_FILE_H
#define RESULTS_FIELD_FILE_H

#include <rpkit/gas.h>

#include <stdbool.h>
#include <stddef.h>

enum { FIELD_FILE_RHO, FIELD_FILE_U, FIELD_FILE_P, FIELD_FILE_FIELDS };
enum { FIELD_FILE_MOST_NOTES = 8, FIELD_FILE_MOST_ROWS = 10000000 };

typedef struct {
    const char *columns; /* the --columns text, or NULL */
    rp_gas left_gas, right_gas;
    double contact_x; /* the gases change here */
} field_request;

/* Columns in the file's order. A cell that is no number is NaN. */
typedef struct {
    size_t column_count, row_count;
    double **columns;
} raw_table;

typedef struct {
    size_t count;
    double *x;                         /* ascending; NULL if the file has none */
    double *values[FIELD_FILE_FIELDS]; /* NULL where absent */
    bool has_time;
    double time;
    bool holds_means;

    /* For the user. Neither names the file. */
    char description[RP_MESSAGE_SIZE];
    char notes[FIELD_FILE_MOST_NOTES][RP_MESSAGE_SIZE];
    size_t note_count;

    bool needs_columns; /* no field is named; `raw` holds the table, to suggest a mapping from */
    raw_table raw;
} field_file;

/* "-" is standard input. Returns RP_RUN_FAILED if a value is NaN or infinite; `file` is then filled
 * in all the same, less any rows without a finite x. Call field_file_free() whatever the outcome.
 */
rp_status field_file_read(const char *path, const field_request *request, field_file *file,
                          rp_error *error);

void field_file_free(field_file *file);

#endif
