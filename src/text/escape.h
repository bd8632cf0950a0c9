/* Users' text, written so that it stays text. Bytes that are not UTF-8 become '?'. */
#ifndef TEXT_ESCAPE_H
#define TEXT_ESCAPE_H

#include "base/error.h"

#include <stdio.h>

/* On one line, without control characters. */
void write_plain(FILE *stream, const char *text);

/* Quoted where a reader could split it, and after an apostrophe if it looks like a formula. */
void write_csv_cell(FILE *stream, const char *text);

void write_json_string(FILE *stream, const char *text);
/* For HTML too, in an element or between double quotes. Line ends are kept. */
void write_xml(FILE *stream, const char *text);

void write_markdown(FILE *stream, const char *text);

/* For LaTeX's text mode, with no package needed. Characters that it has no glyph for by default are
 * written as [U+XXXX], so that the document always compiles. */
void write_latex(FILE *stream, const char *text);

/* One word of a POSIX shell command, for a person to paste. It keeps every byte. */
void write_shell_word(FILE *stream, const char *text);

/* Any of those. */
typedef void text_escape(FILE *stream, const char *text);

/* The format is our own. It may hold only %s, and each of those texts is escaped. */
PRINTF_LIKE(3) void print_escaped(FILE *stream, text_escape *escape, const char *format, ...);

/* Each line of a text, which may be NULL, by a format with one %s. */
void print_lines(FILE *stream, text_escape *escape, const char *format, const char *text);

/* The number of characters, which is about the width on a terminal. */
size_t text_width(const char *text);

#endif
