/* The positions of `rpexact --at`, one at a time. */
#ifndef RESULTS_POSITIONS_H
#define RESULTS_POSITIONS_H

#include "text/table_reader.h"

/* Start from {0}, and call positions_close() whatever the outcome. */
typedef struct {
    table_reader table;
    size_t column;
    char note[RP_MESSAGE_SIZE]; /* what was assumed about the file, if anything */
} positions_reader;

/* Takes the only column, the one named as x, or the first of a table without a header.
 * "-" is standard input. */
rp_status positions_open(const char *path, positions_reader *reader, rp_error *error);

/* Sets `*done` instead of `*x` after the last. A file without positions is an error. */
rp_status positions_next(positions_reader *reader, double *x, bool *done, rp_error *error);

void positions_close(positions_reader *reader);

#endif
