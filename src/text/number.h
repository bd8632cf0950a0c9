/* Numbers that a user types, in flags and problem files. Independent of the locale. */
#ifndef TEXT_NUMBER_H
#define TEXT_NUMBER_H

#include "text/choice.h"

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

#endif
