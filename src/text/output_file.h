/* Output that appears whole or not at all. */
#ifndef TEXT_OUTPUT_FILE_H
#define TEXT_OUTPUT_FILE_H

#include "base/error.h"

#include <limits.h>
#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *stream;
    const char *name;         /* for messages */
    char target[PATH_MAX];    /* empty if the stream goes straight to its destination */
    char temporary[PATH_MAX]; /* empty while the file has no name */
    bool is_copied;           /* into the target, instead of renamed */
} output_file;

/* A path of NULL or "-" means standard output. Devices, pipes and names such as /dev/fd/3 are
 * written directly. RP_INVALID if the file is an input or another output; see file_guard.h. */
rp_status output_open(const char *path, output_file *output, rp_error *error);

/* Puts the file in place and closes it. Reports any failed write as RP_SYSTEM. */
rp_status output_commit(output_file *output, rp_error *error);

/* For `SCOPED(output_discard) output_file output = {0}`. Unless the output has been committed, an
 * older file stays untouched. */
void output_discard(output_file *output);

/* Makes a directory and its parents, unless they exist. */
rp_status make_directory(const char *path, rp_error *error);

#endif
