/* The positions of `rpexact --at`, one at a time. */
#ifndef RESULTS_POSITIONS_H
#define RESULTS_POSITIONS_H

#include <rpkit/status.h>

#include <stdbool.h>

typedef struct positions_reader positions_reader;

/* Takes the only column, the one named as x, or the first of a table without a header.
 * "-" is standard input. On failure `*reader` is NULL. */
rp_status positions_open(const char *path, positions_reader **reader, rp_error *error);

/* Sets `*done` instead of `*x` after the last. A file without positions is an error. */
rp_status positions_next(positions_reader *reader, double *x, bool *done, rp_error *error);

/* What was assumed about the file, or NULL. */
const char *positions_note(const positions_reader *reader);

/* Accepts NULL. */
void positions_close(positions_reader *reader);

#endif
