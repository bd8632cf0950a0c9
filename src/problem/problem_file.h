/* Problem files: lines of `key = value`, in at most one [section]. */
#ifndef PROBLEM_PROBLEM_FILE_H
#define PROBLEM_PROBLEM_FILE_H

#include "text/lines.h"

/* Start from {0}, and open its lines. */
typedef struct {
    line_reader lines;
    const char *key;   /* in lower case, without leading dashes; NULL after the last entry */
    const char *value; /* without quotes around it, or a comment */
    size_t size, section_line;
} problem_file;

/* Goes to the next entry, which lasts until the next call. A file may have 1 MiB. */
rp_status problem_file_next(problem_file *file, rp_error *error);

static inline void problem_file_close(problem_file *file) {
    lines_close(&file->lines);
}

#endif
