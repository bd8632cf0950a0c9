/* A text file as a stream of UTF-8 lines, whatever its encoding and line ends. */
#ifndef TEXT_LINES_H
#define TEXT_LINES_H

#include "base/error.h"

#include <stdbool.h>
#include <stdio.h>

enum { MIB = 1 << 20, LONGEST_LINE_MIB = 1, PREVIEW_MIB = 2 * LONGEST_LINE_MIB };

/* The fuzzer's build lowers it, so that small inputs reach the ends of the buffers. */
#ifndef LONGEST_LINE
#define LONGEST_LINE ((size_t)LONGEST_LINE_MIB * MIB)
#endif

/* Enough for a row of a million values. */
#define LONGEST_ROW (64 * LONGEST_LINE)

/* The most bytes that a caller may have read from a file before it is read as text. */
enum { MOST_TAKEN = 4096 };

/* The bytes of a file, with UTF-16 and UTF-32 turned into UTF-8. */
typedef struct decoder decoder;

typedef void byte_listener(void *context, size_t count);

typedef struct {
    char *name;      /* for messages */
    char *text;      /* the current line, which the caller may change; NULL after the last */
    size_t number;   /* of the current line, from 1 */
    bool terminated; /* whether the current line has a line end */

    byte_listener *on_read; /* may be NULL */
    void *context;

    FILE *file; /* NULL if it is the caller's */
    decoder *source;
    char *window, *line_buffer;
    size_t start, end; /* the unread part of the window */
    size_t previous_start, longest;
    bool is_preview;
} line_reader;

/* "-" is standard input. Call lines_close() whatever the outcome. */
rp_status lines_open(const char *path, line_reader *lines, rp_error *error);
rp_status lines_open_text(const char *name, const char *text, line_reader *lines, rp_error *error);
/* For an open file, which stays the caller's, and whose first `count` bytes have been `taken`.
 * Start from {0}. */
rp_status lines_continue(const char *name, FILE *file, const char *taken, size_t count,
                         line_reader *lines, rp_error *error);
void lines_close(line_reader *lines);

/* Refuses binary data and lines over the limit. */
rp_status lines_next(line_reader *lines, rp_error *error);

/* Makes the current line the next one again. */
void lines_unread(line_reader *lines);

/* Raises the limit on a line from LONGEST_LINE to LONGEST_ROW. The current line is lost. */
rp_status lines_allow_long_rows(line_reader *lines, rp_error *error);

/* The text ahead, as far as it has been read; a NUL ends it. */
static inline const char *lines_ahead(const line_reader *lines) {
    return lines->window + lines->start;
}

/* Passes a whole line of that text, without making it the current one. */
static inline void lines_pass(line_reader *lines, const char *next_line) {
    lines->start = (size_t)(next_line - lines->window);
    lines->number++;
}

/* A reader of the lines ahead, which leaves `lines` where it is but overwrites its text. It sees
 * the file's first PREVIEW_MIB, works on pipes too, and is not to be closed. */
line_reader lines_preview(const line_reader *lines);

/* Whether the text ahead is all that is left of the file. */
bool lines_see_end(const line_reader *lines);

/* Up to `room` bytes regardless of lines, for a parser of its own. None are left at the end. */
rp_status lines_read_bytes(line_reader *lines, char *out, size_t room, size_t *count,
                           rp_error *error);

/* Puts "file:line: " before the message, or "file: " for line 0. */
void error_locate(rp_error *error, const char *name, size_t line);

#define FAIL_AT(error, name, line, ...)                                                            \
    (error_write(error, __VA_ARGS__), error_locate(error, name, line), RP_INVALID)

#define FAIL_LINE(error, lines, ...) FAIL_AT(error, (lines)->name, (lines)->number, __VA_ARGS__)

#endif
