/* The bytes of a file, with UTF-16 and UTF-32 turned into UTF-8. */
#ifndef TEXT_DECODER_H
#define TEXT_DECODER_H

#include <rpkit/status.h>

#include <stdbool.h>
#include <stddef.h>
#include <stdio.h>

typedef struct decoder decoder;

/* Tells the encoding from the first bytes, and drops a byte-order mark. Does not own `file`.
 * `taken` is what the caller has read from it already, at most MOST_TAKEN bytes. */
enum { MOST_TAKEN = 4096 };
rp_status decoder_open(FILE *file, const char *taken, size_t count, decoder **source,
                       rp_error *error);

/* Fills `out`, but for less than a character at its end, unless the file ends first. */
rp_status decoder_read(decoder *source, char *out, size_t room, size_t *count, rp_error *error);

bool decoder_ended(const decoder *source);

void decoder_close(decoder *source);

/* Copies a line as UTF-8, taking bytes that are not UTF-8 for Latin-1, and ends it with a NUL.
 * `out` has room for twice `length` and one. */
void decoder_copy_line(const char *line, size_t length, char *out);

#endif
