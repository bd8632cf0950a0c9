/* Text in a gnuplot script: how it is quoted for each terminal, and how much room it takes. */
#ifndef PLOT_CAPTION_H
#define PLOT_CAPTION_H

#include "base/error.h"

#include <stdbool.h>
#include <stdio.h>

typedef enum { DIALECT_CAIRO, DIALECT_SVG, DIALECT_TEX, DIALECT_TERMINAL } dialect;

/* In inches. The drawing in a terminal is laid out with cells of CELL_WIDTH by LINE_HEIGHT. */
#define FONT_SIZE (10.0 / 72)
#define LINE_HEIGHT (1.2 * FONT_SIZE)
#define CELL_WIDTH (6.5 / 79)

enum { CAPTION_SIZE = 256 };

/* Either a user's text, which is shown as it is, or our own, with mathematics between dollar signs:
 * letters, digits, _{...}, ^{...} and the few commands of TeX that caption.c lists. */
typedef struct {
    char text[CAPTION_SIZE];
    bool verbatim;
} caption;

PRINTF_LIKE(1) caption caption_of(const char *format, ...);

/* A user's text, with its start replaced by dots if it is wider than `room`. */
caption caption_tail(const char *text, dialect language, double room);

/* As many words of a user's text as fit in `room`. Steps past them. */
caption caption_next_line(const char **text, dialect language, double room);

/* An estimate that errs on the wide side, in inches. */
double caption_width(const caption *words, dialect language);

/* A gnuplot string. A verbatim one must be followed by `noenhanced`. */
void write_caption(FILE *stream, const caption *words, dialect language);

#endif
