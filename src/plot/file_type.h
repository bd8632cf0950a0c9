/* The types of file that a figure can be. */
#ifndef PLOT_FILE_TYPE_H
#define PLOT_FILE_TYPE_H

#include "plot/gnuplot.h"
#include "plot/script.h"

typedef struct {
    const char *extension;
    dialect language;
    const char *terminal, *options;
    const char *unit;   /* of the terminal's size */
    double per_inch[2]; /* such units across and up */
    double marker_scale;
    const char *ending; /* of a whole file; NULL if the script itself is the file */
    void (*deliver)(FILE *stream, const byte_string *drawing);
} file_type;

rp_status file_type_of(const char *path, const file_type **type, rp_error *error);

/* The start of a script, which chooses the terminal. */
void write_terminal(FILE *stream, const file_type *type, const script *out);

#endif
