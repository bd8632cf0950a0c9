/* For systems without Dragonbox: about twenty times slower, and rarely one digit longer. */
#include "text/shortest_decimal.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>

decimal shortest_decimal(double value) {
    char text[32];
    int precision = DBL_DIG - 2;
    do {
        snprintf(text, sizeof text, "%.*e", ++precision, value);
    } while (strtod(text, NULL) != value);

    decimal found = {0, -precision};
    const char *c = text;
    for (; *c != 'e'; c++) {
        found.digits = *c == '.' ? found.digits : 10 * found.digits + (uint64_t)(*c - '0');
    }
    found.exponent += (int)strtol(c + 1, NULL, 10);

    for (; found.digits % 10 == 0; found.digits /= 10) {
        found.exponent++;
    }
    return found;
}
