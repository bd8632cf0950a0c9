/* Numbers that a user types in flags and problem files, and those that the programs write.
 * Independent of the locale. */
#ifndef TEXT_NUMBER_H
#define TEXT_NUMBER_H

#include "text/choice.h"

#include <stdio.h>

/* One finite number, such as -1.5e3, 1.0D+00 or 5/3. `value` is untouched on failure. */
rp_status number_parse(const char *text, double *value, rp_error *error);

/* From `fewest` to `most` numbers, perhaps in brackets. Commas separate them, or blanks alone, or
 * semicolons, which allow decimal commas. `values` has room for `most`; `count` may be NULL. */
rp_status number_list_parse(const char *text, size_t fewest, size_t most, double *values,
                            size_t *count, rp_error *error);

/* Items such as `p=1e5`, in any order and with the same separators. `values` has one for each of
 * `names`, which is NaN if the text lacks it. */
rp_status named_numbers_parse(const char *text, const choice_list *names, double *values,
                              rp_error *error);

/* Doubles are written as the shortest text that reads back to the same bits. */

/* The text has at most 24 characters; the rest is room to work in. */
enum { NUMBER_TEXT_SIZE = 48 };

/* Returns the length. The text is valid in JSON if the value is finite. */
size_t format_number(double value, char text[NUMBER_TEXT_SIZE]);

void write_number(FILE *stream, double value);
void write_numbers(FILE *stream, const double *values, size_t count, const char *separator);

#endif
