#include "text/numeral.h"

#include "base/array.h"
#include "text/characters.h"

#include <float.h>
#include <math.h>
#include <stdint.h>
#include <stdio.h>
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

static const char *skip_sign(const char *text) {
    return text + (*text == '-' || *text == '+');
}

/* BASE or more for what is no digit. */
static inline uint64_t digit_at(const char *text) {
    return (uint64_t)(unsigned char)*text - '0';
}

/* Wraps around after UINT64_DIGITS. */
static inline const char *gather_digits(const char *text, uint64_t *whole) {
    uint64_t sum = *whole;
    for (; digit_at(text) < BASE; text++) {
        sum = sum * BASE + digit_at(text);
    }
    *whole = sum;
    return text;
}

/* Adds to `*exponent`. Fortran drops the letter from an exponent of three digits: 1.0-100. */
static inline const char *scan_exponent(const char *text, bool has_mark, bool is_plain,
                                        long *exponent) {
    const char letter = (char)(*text | ('a' - 'A'));
    const bool has_letter = letter == 'e' || letter == 'd' || (letter == 'q' && !is_plain);
    if (!has_letter && (is_plain || !has_mark)) {
        return text;
    }

    const char *sign = text + has_letter, *first = skip_sign(sign), *end = first;
    long written = 0;
    for (; digit_at(end) < BASE; end++) {
        written = written < EXPONENT_CAP ? written * BASE + (long)digit_at(end) : written;
    }
    if (has_letter ? end == first : first == sign || end - first != FORTRAN_EXPONENT_DIGITS) {
        return text;
    }
    *exponent += *sign == '-' ? -written : written;
    return end;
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

static numeral_kind kind_of_rounded(double value, bool was_nonzero) {
    if (isinf(value)) {
        return NUMERAL_OVERFLOW;
    }
    return value == 0 && was_nonzero ? NUMERAL_UNDERFLOW : NUMERAL_FINITE;
}

/* Of the digits from `first` to `end`, times 10^exponent. Without a decimal mark, strtod() reads
 * the same in every locale. */
__attribute__((noinline)) static numeral_kind round_slowly(const char *first, const char *end,
                                                           long exponent, double *value) {
    char digits[MOST_DIGITS + EXPONENT_ROOM];
    size_t count = 0;
    for (; first < end && count <= MOST_DIGITS; first++) {
        digits[count] = *first;
        count += is_digit(*first) && (count > 0 || *first != '0');
    }
    if (count > MOST_DIGITS) {
        return NUMERAL_MALFORMED;
    }
    for (; count > 0 && digits[count - 1] == '0'; count--) {
        exponent++;
    }
    digits[count] = '\0';

    uint64_t whole = 0;
    gather_digits(digits, &whole);
    if (count > UINT64_DIGITS || !scale_quickly(whole, exponent, value)) {
        snprintf(digits + count, EXPONENT_ROOM, "e%d", (int)exponent);
        *value = strtod(digits, NULL);
    }
    return kind_of_rounded(*value, count > 0);
}

/* Reads one decimal number and moves `*text` past it. A plain one is spelled as C prints it. */
__attribute__((always_inline)) static inline numeral scan_decimal(const char **text,
                                                                  bool is_plain) {
    numeral result = {NUMERAL_FINITE};
    uint64_t whole = 0;
    const char *first = skip_sign(*text), *mark = gather_digits(first, &whole), *end = mark;
    if (*mark == '.' || (!is_plain && *mark == ',' && mark > first && is_digit(mark[1]))) {
        result.mark = *mark;
        end = gather_digits(mark + 1, &whole);
    }
    const long decimals = result.mark ? end - mark - 1 : 0;
    long digits = mark - first + decimals, exponent = -decimals;
    if (digits == 0 || decimals > EXPONENT_CAP / BASE) {
        return (numeral){NUMERAL_MALFORMED, NAN};
    }

    const char *after = scan_exponent(end, result.mark, is_plain, &exponent);
    result.maybe_grouped = after == end && decimals == GROUP_DIGITS && mark > first &&
                           mark - first <= GROUP_DIGITS && *first != '0';
    for (; digits > UINT64_DIGITS && (*first == '0' || first == mark); first++) {
        digits -= first != mark;
    }
    if (digits > UINT64_DIGITS || !scale_quickly(whole, exponent, &result.value)) {
        double rounded = NAN;
        result.kind = round_slowly(first, end, exponent, &rounded);
        result.value = rounded;
    }
    result.value = **text == '-' ? -result.value : result.value;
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
    numeral result = scan_decimal(&end, false);

    if (*end && result.kind == NUMERAL_FINITE && *skip_blanks(end) == '/') {
        end = skip_blanks(skip_blanks(end) + 1);
        result = divide(result, scan_decimal(&end, false));
    }
    if (*end || result.kind == NUMERAL_MALFORMED) {
        const numeral_kind kind = spells_non_finite(text) ? NUMERAL_NON_FINITE : NUMERAL_MALFORMED;
        return (numeral){.kind = kind, .value = NAN};
    }
    return result;
}

const char *numeral_scan_plain(const char *text, double *value) {
    const numeral number = scan_decimal(&text, true);
    *value = number.value;
    return number.kind == NUMERAL_FINITE ? text : NULL;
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
