/* A number in a message, with as many digits as tell it from every other. */
#ifndef BASE_QUOTED_H
#define BASE_QUOTED_H

#include <float.h>
#include <stdio.h>
#include <stdlib.h>

typedef struct {
    char text[32];
} quoted_number;

/* Out of line, so that it costs a test that passes nothing. */
__attribute__((cold, noinline, unused)) static quoted_number quote_number(double value) {
    quoted_number quoted;
    for (int digits = FLT_DIG; digits <= DBL_DECIMAL_DIG; digits++) {
        snprintf(quoted.text, sizeof quoted.text, "%.*g", digits, value);
        if (strtod(quoted.text, NULL) == value) {
            break;
        }
    }
    return quoted;
}

/* The argument of a "%s". */
#define QUOTED(value) (quote_number(value).text)

#endif
