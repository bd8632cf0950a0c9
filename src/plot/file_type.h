/* The types of file that a figure can be, and how gnuplot makes them. */
#ifndef PLOT_FILE_TYPE_H
#define PLOT_FILE_TYPE_H

#include "plot/sheet.h"
#include "text/text_builder.h"

typedef struct {
    const char *extension;
    dialect language;
    const char *terminal; /* with its options */
    double per_inch[2];   /* units of its size, across and up; 1 if they are inches */
    double marker_scale;
    const char *ending; /* of a whole file; NULL if the script itself is the file */
    void (*deliver)(FILE *stream, const text_builder *drawing);
} file_type;

rp_status file_type_of(const char *path, const file_type **type, rp_error *error);

/* The start of a script, which chooses the terminal. */
void write_terminal(FILE *stream, const file_type *type, const sheet *out);

/* What gnuplot writes to standard output for a script. It exits with 0 on a full disk, so the
 * output must have `ending` among its last bytes. Free the drawing whatever the outcome. */
rp_status gnuplot_run(const text_builder *script, const char *ending, text_builder *drawing,
                      rp_error *error);

#endif
