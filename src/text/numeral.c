#include "text/numeral.h"

#include "base/array.h"
#include "text/characters.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    BASE = 10,
    MOST_DIGITS = 1100, /* any double fits, written in full */
    EXPONENT_CAP = 100000,
    EXPONENT_ROOM = 12,
    FORTRAN_EXPONENT_DIGITS = 3,
    GROUP_DIGITS = 3,
    UINT64_DIGITS = 19,
    UINT64_BITS = 64,
    LONGEST_WORD = 16
};

/* The value is digits * 10^exponent. */
typedef struct {
    char digits[MOST_DIGITS + EXPONENT_ROOM];
    int count;
    long exponent;
} decimal;

static const char *skip_sign(const char *text) {
    return text + (*text == '-' || *text == '+');
}

/* Leading zeros are not kept. Stops at a digit only if there are too many. */
static const char *scan_digits(const char *text, decimal *number) {
    int count = number->count;
    while (count == 0 && *text == '0') {
        text++;
    }
    while (is_digit(*text) && count < MOST_DIGITS) {
        number->digits[count++] = *text++;
    }
    number->count = count;
    return text;
}

/* Fortran drops the letter from an exponent of three digits: 1.0-100. */
static const char *scan_exponent(const char *text, bool has_mark, decimal *number) {
    const char letter = lower_case(*text);
    const bool has_letter = letter == 'e' || letter == 'd' || letter == 'q';
    const char *sign = text + has_letter, *first = skip_sign(sign), *end = first;

    long exponent = 0;
    for (; is_digit(*end); end++) {
        exponent = exponent < EXPONENT_CAP ? exponent * BASE + (*end - '0') : exponent;
    }

    const bool is_fortran = has_mark && first != sign && end - first == FORTRAN_EXPONENT_DIGITS;
    if (end == first || !(has_letter || is_fortran)) {
        return text;
    }
    number->exponent += *sign == '-' ? -exponent : exponent;
    return end;
}

/* Without a decimal mark, strtod() reads the same in every locale. */
static double round_with_strtod(decimal *number) {
    char *out = number->digits + number->count;
    *out++ = 'e';
    *out++ = number->exponent < 0 ? '-' : '+';

    const long magnitude = labs(number->exponent);
    long place = 1;
    while (place * BASE <= magnitude) {
        place *= BASE;
    }
    for (; place > 0; place /= BASE) {
        *out++ = (char)('0' + magnitude / place % BASE);
    }
    *out = '\0';
    return strtod(number->digits, NULL);
}

/* Where the digits and the power of ten are both exact, one operation rounds correctly. The three
 * roundings in a long double do so too, unless the result is next to a tie between two doubles. */
static inline bool scale_quickly(uint64_t whole, long exponent, double *value) {
    static const double powers[] = {1e0,  1e1,  1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
                                    1e8,  1e9,  1e10, 1e11, 1e12, 1e13, 1e14, 1e15,
                                    1e16, 1e17, 1e18, 1e19, 1e20, 1e21, 1e22};
    static const long double strides[] = {1e0L,   1e23L,  1e46L,  1e69L,  1e92L,  1e115L,
                                          1e138L, 1e161L, 1e184L, 1e207L, 1e230L, 1e253L};
    const size_t power = (size_t)labs(exponent), stride = power / COUNT_OF(powers);
    if (FLT_EVAL_METHOD == 0 && whole >> DBL_MANT_DIG == 0 && stride == 0) {
        *value = exponent < 0 ? (double)whole / powers[power] : (double)whole * powers[power];
        return true;
    }
    if (LDBL_MANT_DIG < UINT64_BITS || stride >= COUNT_OF(strides)) {
        return false;
    }

    const long double factor = strides[stride] * powers[power % COUNT_OF(powers)];
    const long double wide = exponent < 0 ? whole / factor : whole * factor;
    const long double margin = 3 * LDBL_EPSILON * wide;
    *value = (double)(wide - margin);
    return *value == (double)(wide + margin);
}

static bool round_quickly(const decimal *number, double *value) {
    uint64_t whole = 0;
    for (int i = 0; i < number->count && i < UINT64_DIGITS; i++) {
        whole = whole * BASE + (uint64_t)(number->digits[i] - '0');
    }
    return number->count <= UINT64_DIGITS && scale_quickly(whole, number->exponent, value);
}

static double round_decimal(decimal *number) {
    while (number->count > 0 && number->digits[number->count - 1] == '0') {
        number->count--;
        number->exponent++;
    }

    double value = 0;
    return number->count == 0 || round_quickly(number, &value) ? value : round_with_strtod(number);
}

static numeral_kind kind_of_rounded(double value, bool was_nonzero) {
    if (isinf(value)) {
        return NUMERAL_OVERFLOW;
    }
    return value == 0 && was_nonzero ? NUMERAL_UNDERFLOW : NUMERAL_FINITE;
}

/* Reads one decimal number and moves `*text` past it. */
static numeral scan_decimal(const char **text) {
    numeral result = {.kind = NUMERAL_MALFORMED, .value = NAN};
    decimal number;
    number.count = 0;
    number.exponent = 0;

    const char *first = skip_sign(*text), *end = scan_digits(first, &number);
    const long whole_digits = end - first;
    long decimals = 0;
    if (*end == '.' || (*end == ',' && whole_digits > 0 && is_digit(end[1]))) {
        result.mark = *end++;
        decimals = scan_digits(end, &number) - end;
        end += decimals;
    }
    if (whole_digits + decimals == 0 || decimals > EXPONENT_CAP / BASE) {
        return result;
    }

    number.exponent = -decimals;
    const char *after = scan_exponent(end, result.mark, &number);
    result.maybe_grouped = after == end && decimals == GROUP_DIGITS && whole_digits > 0 &&
                           whole_digits <= GROUP_DIGITS && *first != '0';

    const double magnitude = round_decimal(&number);
    result.value = **text == '-' ? -magnitude : magnitude;
    result.kind = kind_of_rounded(magnitude, number.count > 0);
    *text = after;
    return result;
}

static numeral divide(numeral top, numeral bottom) {
    const bool marks_differ = top.mark && bottom.mark && top.mark != bottom.mark;
    if (bottom.kind != NUMERAL_FINITE || marks_differ) {
        return (numeral){.kind = marks_differ ? NUMERAL_MALFORMED : bottom.kind, .value = NAN};
    }
    if (bottom.value == 0) {
        return (numeral){.kind = NUMERAL_ZERO_DIVISOR, .value = NAN};
    }

    numeral result = top.mark ? top : bottom;
    result.value = top.value / bottom.value;
    result.kind = kind_of_rounded(result.value, top.value != 0);
    return result;
}

static bool spells_non_finite(const char *text) {
    if (*text == '*') {
        return !text[strspn(text, "*")];
    }

    /* Payloads and padding vary: nan(ind), 1.#QNAN0, 1.#INF00e+000. */
    text = skip_sign(text);
    char word[LONGEST_WORD] = "";
    for (size_t i = 0; i + 1 < sizeof word && text[i] && text[i] != '('; i++) {
        word[i] = lower_case(text[i]);
    }
    return text_among(word, "nan nanq nans qnan snan inf infinity \u221E") ||
           (text_starts(text, "1.#") && !strpbrk(text, " \t,;|"));
}

numeral numeral_read(const char *text) {
    const char *end = text;
    numeral result = scan_decimal(&end);

    if (*end && result.kind == NUMERAL_FINITE && *skip_blanks(end) == '/') {
        end = skip_blanks(skip_blanks(end) + 1);
        result = divide(result, scan_decimal(&end));
    }
    if (*end) {
        const numeral_kind kind = spells_non_finite(text) ? NUMERAL_NON_FINITE : NUMERAL_MALFORMED;
        return (numeral){.kind = kind, .value = NAN};
    }
    return result;
}

/* Wraps around after UINT64_DIGITS. */
static inline const char *gather_digits(const char *text, uint64_t *whole) {
    uint64_t sum = *whole;
    for (; is_digit(text[0]) && is_digit(text[1]); text += 2) {
        sum = sum * BASE * BASE + (uint64_t)((text[0] - '0') * BASE + (text[1] - '0'));
    }
    if (is_digit(*text)) {
        sum = sum * BASE + (uint64_t)(*text++ - '0');
    }
    *whole = sum;
    return text;
}

static const char *scan_plain_slowly(const char *text, double *value) {
    const numeral number = scan_decimal(&text);
    *value = number.value;
    return number.kind == NUMERAL_FINITE && number.mark != ',' ? text : NULL;
}

const char *numeral_scan_plain(const char *text, double *value) {
    uint64_t whole = 0, written = 0;
    const char *first = skip_sign(text), *end = gather_digits(first, &whole);
    long digits = end - first, exponent = 0;
    if (*end == '.') {
        const char *decimals = end + 1;
        end = gather_digits(decimals, &whole);
        exponent = decimals - end;
        digits -= exponent;
    }
    if (digits == 0) {
        return NULL;
    }
    for (; digits > UINT64_DIGITS && (*first == '0' || *first == '.'); first++) {
        digits -= *first == '0';
    }

    const char *sign = end + 1;
    const bool has_letter = *end == 'e' || *end == 'E' || *end == 'd' || *end == 'D';
    if (has_letter && is_digit(*skip_sign(sign))) {
        end = gather_digits(skip_sign(sign), &written);
        if (end - sign > FORTRAN_EXPONENT_DIGITS + 1) {
            return scan_plain_slowly(text, value);
        }
        exponent += *sign == '-' ? -(long)written : (long)written;
    }
    if (digits > UINT64_DIGITS || !scale_quickly(whole, exponent, value)) {
        return scan_plain_slowly(text, value);
    }
    *value = *text == '-' ? -*value : *value;
    return end;
}

bool numeral_begins(const char *text) {
    text = skip_sign(text);
    return is_digit(text[*text == '.']);
}

const char *numeral_fault(numeral_kind kind) {
    static const char *const faults[] = {[NUMERAL_UNDERFLOW] =
                                             "is too small for a double, and would become 0",
                                         [NUMERAL_OVERFLOW] = "is too large for a double",
                                         [NUMERAL_NON_FINITE] = "is not a finite number",
                                         [NUMERAL_ZERO_DIVISOR] = "divides by zero",
                                         [NUMERAL_MALFORMED] = "is not a number"};
    return faults[kind];
}
