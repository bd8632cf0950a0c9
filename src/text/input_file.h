/* The one way in which a user's file is opened for reading, so that no output can replace it. */
#ifndef TEXT_INPUT_FILE_H
#define TEXT_INPUT_FILE_H

#include <rpkit/status.h>

#include <stdio.h>

/* "-" is standard input. Messages name the file. Call this also before a library opens a file by
 * its name. On failure `*file` is NULL. */
rp_status input_open(const char *path, FILE **file, rp_error *error);

/* Accepts NULL, and leaves standard input open. */
void input_close(FILE *file);

/* What messages call it. */
const char *input_name(const char *path);

#endif
