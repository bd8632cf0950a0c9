/* The rows of a text table, into a dataset's columns. Other formats of text hold such tables too.
 */
#ifndef RESULTS_FORMATS_TEXT_TABLE_ROWS_H
#define RESULTS_FORMATS_TEXT_TABLE_ROWS_H

#include "results/formats/decoding/result_input.h"

/* A list in --columns may follow the rows of a started table, where they and the header disagree.
 */
void fit_width_to_list(result_input *input);

/* A comment_listener for stated_facts. */
void take_comment(void *facts, const char *text);

typedef struct {
    size_t count;                   /* that a header promises, or 0 */
    bool (*ends)(const char *line); /* finds the line after the last row; may be NULL */
} row_extent;

/* From a started table. */
rp_status read_table_rows(result_input *input, dataset *data, row_extent extent, rp_error *error);

/* Reads and passes the next number of a line, where blanks, commas or semicolons part them. */
rp_status next_listed_number(const line_reader *lines, const char **at, double *value,
                             rp_error *error);

const char *skip_list_separators(const char *at);

#endif
