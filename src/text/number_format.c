#include "text/number_format.h"

#include "text/shortest_decimal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Between these powers of ten a number is written without an exponent. */
enum { LOWEST_PLAIN = -4, HIGHEST_PLAIN = 15, MOST_DIGITS = 20 };

/* Writes backward from `end`, two digits at a time, and returns the start. */
static char *put_digits(char *end, uint64_t digits) {
    for (; digits >= 100; digits /= 100) {
        const unsigned pair = (unsigned)(digits % 100);
        *--end = (char)('0' + pair % 10);
        *--end = (char)('0' + pair / 10);
    }
    *--end = (char)('0' + digits % 10);
    if (digits >= 10) {
        *--end = (char)('0' + digits / 10);
    }
    return end;
}

static char *put(char *out, const char *text, int length) {
    return (char *)memcpy(out, text, (size_t)length) + length;
}

static char *put_zeros(char *out, int count) {
    return (char *)memset(out, '0', (size_t)count) + count;
}

/* `whole` digits come before the point. */
static char *put_plain(char *out, const char *digits, int count, int whole) {
    if (whole <= 0) {
        return put(put_zeros(put(out, "0.", 2), -whole), digits, count);
    }
    if (whole >= count) {
        return put_zeros(put(out, digits, count), whole - count);
    }
    return put(put(put(out, digits, whole), ".", 1), digits + whole, count - whole);
}

static char *put_exponent(char *out, int exponent) {
    char buffer[MOST_DIGITS], *end = buffer + sizeof buffer;
    const char *digits = put_digits(end, (uint64_t)abs(exponent));
    out = put(out, exponent < 0 ? "e-" : "e+", 2);
    return put(put_zeros(out, abs(exponent) < 10), digits, (int)(end - digits));
}

size_t format_number(double value, char text[NUMBER_TEXT_SIZE]) {
    if (!isfinite(value)) {
        return (size_t)snprintf(text, NUMBER_TEXT_SIZE, "%g", value);
    }

    const decimal shortest = value == 0 ? (decimal){0, 0} : shortest_decimal(fabs(value));
    char buffer[MOST_DIGITS], *end = buffer + sizeof buffer;
    const char *digits = put_digits(end, shortest.digits);
    const int count = (int)(end - digits), power = count + shortest.exponent - 1;

    char *out = put(text, "-", value < 0);
    if (power >= LOWEST_PLAIN && power <= HIGHEST_PLAIN) {
        out = put_plain(out, digits, count, power + 1);
    } else {
        out = put_exponent(put_plain(out, digits, count, 1), power);
    }
    *out = '\0';
    return (size_t)(out - text);
}

void write_number(FILE *stream, double value) {
    char text[NUMBER_TEXT_SIZE];
    fwrite_unlocked(text, 1, format_number(value, text), stream);
}

void write_numbers(FILE *stream, const double *values, size_t count, const char *separator) {
    for (size_t i = 0; i < count; i++) {
        fputs(i ? separator : "", stream);
        write_number(stream, values[i]);
    }
}
