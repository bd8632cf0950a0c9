/* Problem files: lines of `key = value`, in at most one [section]. */
#ifndef PROBLEM_PROBLEM_FILE_H
#define PROBLEM_PROBLEM_FILE_H

#include <rpkit/status.h>

#include <stddef.h>

/* Receives each entry in order. The key is in lower case, without leading dashes. The value has no
 * quotes around it and no comment. An error ends the reading, and gets "file:line: " before it. */
typedef rp_status problem_file_entry(void *context, const char *key, const char *value, size_t line,
                                     rp_error *error);

/* "-" is standard input. The limits are 1 MiB and 256 keys. */
rp_status problem_file_read(const char *path, problem_file_entry *entry, void *context,
                            rp_error *error);

/* The same for a text in memory, which messages call `name`. */
rp_status problem_file_parse(const char *name, const char *text, problem_file_entry *entry,
                             void *context, rp_error *error);

#endif
