/* How numbers are spelled: by C, Fortran, spreadsheets and people. */
#ifndef TEXT_NUMERAL_H
#define TEXT_NUMERAL_H

#include <stdbool.h>

/* From the best to the worst. */
typedef enum {
    NUMERAL_FINITE,
    NUMERAL_UNDERFLOW,    /* not zero, but it rounds to zero */
    NUMERAL_OVERFLOW,     /* its value is infinite */
    NUMERAL_NON_FINITE,   /* NaN, Infinity, *****, 1.#QNAN and the like; its value is NaN */
    NUMERAL_ZERO_DIVISOR, /* its value is NaN */
    NUMERAL_MALFORMED
} numeral_kind;

typedef struct {
    numeral_kind kind;
    double value;
    char mark;          /* the decimal mark: '.', ',' or 0 for none */
    bool maybe_grouped; /* as in 101,325, where the mark could set off thousands */
} numeral;

/* Reads the whole of a trimmed text: a decimal number, or a fraction of two. Rounds correctly. */
numeral numeral_read(const char *text);

/* The quick way, for a finite number as C prints it at the start of `text`. Returns the place after
 * it, or NULL. Unless a separator follows, ask numeral_read(). */
const char *numeral_scan_plain(const char *text, double *value);

/* Whether a digit comes first, or after a sign or a point. */
bool numeral_begins(const char *text);

/* Why a text of this kind is no finite number, as in "is not a number". */
const char *numeral_fault(numeral_kind kind);

#endif
