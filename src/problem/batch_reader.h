/* The problems of `rpexact --batch`, one at a time. */
#ifndef PROBLEM_BATCH_READER_H
#define PROBLEM_BATCH_READER_H

#include "problem/problem_spec.h"

typedef struct batch_reader batch_reader;

typedef struct {
    size_t line;
    rp_status status;        /* RP_INVALID for a row that cannot be read */
    riemann_problem problem; /* finite, but not checked for its physics */

} batch_row;

/* What has no column comes from `defaults`, which is validated and outlives the rows.
 * "-" is standard input. On failure `*reader` is NULL. */
rp_status batch_open(const char *path, const problem_spec *defaults, batch_reader **reader,
                     rp_error *error);

/* Sets `*done` instead of `*row` after the last. A bad row gives RP_OK, with its status in `row`
 * and the cause in `error`; the reading may go on. Any other status ends it. */
rp_status batch_next(batch_reader *reader, batch_row *row, bool *done, rp_error *error);

/* A problem with the equations and the kind of jump that every row has. */
const riemann_problem *batch_model(const batch_reader *reader);

/* Lists the ignored columns, or is NULL. */
const char *batch_note(const batch_reader *reader);

/* Accepts NULL. */
void batch_close(batch_reader *reader);

#endif
