#include "text/number.h"

#include "text/shortest_decimal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Between these powers of ten a number is written without an exponent. */
enum { LOWEST_PLAIN = -4, HIGHEST_PLAIN = 15 };

/* Digits are always copied this many at a time, which is quicker than copying just enough. */
enum { MOST_DIGITS = 17, RUN = 24 };

static void put_four_digits(char *out, uint32_t digits) {
    static const char pairs[] = "00010203040506070809101112131415161718192021222324"
                                "25262728293031323334353637383940414243444546474849"
                                "50515253545556575859606162636465666768697071727374"
                                "75767778798081828384858687888990919293949596979899";
    memcpy(out, &pairs[(size_t)2 * (digits / 100)], 2);
    memcpy(out + 2, &pairs[(size_t)2 * (digits % 100)], 2);
}

/* Writes 17 digits and then zeros, and returns the first that counts. */
static const char *spell(uint64_t number, char digits[MOST_DIGITS + 2 * RUN]) {
    const uint32_t high = (uint32_t)(number / 100000000), low = (uint32_t)(number % 100000000);
    memset(digits + MOST_DIGITS, '0', (size_t)2 * RUN);
    digits[0] = (char)('0' + high / 100000000);
    put_four_digits(digits + 1, high % 100000000 / 10000);
    put_four_digits(digits + 5, high % 10000);
    put_four_digits(digits + 9, low / 10000);
    put_four_digits(digits + 13, low % 10000);

    const char *first =
        digits + (number < UINT64_C(10000000000000000)) + (number < UINT64_C(1000000000000000));
    while (*first == '0' && first < digits + MOST_DIGITS - 1) {
        first++;
    }
    return first;
}

/* `whole` digits come before the point. */
static char *put_plain(char *out, const char *digits, int count, int whole) {
    if (whole <= 0) {
        memset(out, '0', 1 - LOWEST_PLAIN);
        out[1] = '.';
        memcpy(out + 2 - whole, digits, RUN);
        return out + 2 - whole + count;
    }
    memcpy(out, digits, RUN);
    out[whole] = '.';
    memcpy(out + whole + 1, digits + whole, RUN);
    return out + (whole >= count ? whole : count + 1);
}

static char *put_exponent(char *out, int exponent) {
    char digits[4];
    const int skipped = abs(exponent) < 100 ? 2 : 1;
    put_four_digits(digits, (uint32_t)abs(exponent));
    *out++ = 'e';
    *out++ = exponent < 0 ? '-' : '+';
    for (int i = skipped; i < 4; i++) {
        *out++ = digits[i];
    }
    return out;
}

size_t format_number(double value, char text[NUMBER_TEXT_SIZE]) {
    if (!isfinite(value)) {
        return (size_t)snprintf(text, NUMBER_TEXT_SIZE, "%g", value);
    }

    const decimal shortest = value == 0 ? (decimal){0, 0} : shortest_decimal(fabs(value));
    char buffer[MOST_DIGITS + 2 * RUN];
    const char *digits = spell(shortest.digits, buffer);
    const int count = (int)(buffer + MOST_DIGITS - digits), power = count + shortest.exponent - 1;

    text[0] = '-';
    char *out = text + (value < 0);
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
    fwrite(text, 1, format_number(value, text), stream);
}

void write_numbers(FILE *stream, const double *values, size_t count, const char *separator) {
    for (size_t i = 0; i < count; i++) {
        fputs(i ? separator : "", stream);
        write_number(stream, values[i]);
    }
}
