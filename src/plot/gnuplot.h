/* Running gnuplot. */
#ifndef PLOT_GNUPLOT_H
#define PLOT_GNUPLOT_H

#include <rpkit/status.h>

#include <stddef.h>

/* Bytes on the heap, with a zero after them. */
typedef struct {
    char *bytes;
    size_t length;
} byte_string;

/* What a script writes to standard output; the caller frees it, whatever the status. gnuplot exits
 * with 0 on a full disk, so the output must have `ending` among its last bytes. */
rp_status gnuplot_run(const byte_string *source, const char *ending, byte_string *drawing,
                      rp_error *error);

#endif
