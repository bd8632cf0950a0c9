#include "results/dataset/number_list.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum { KEY_BITS = 64, DIGIT_BITS = 11, DIGITS = 1 << DIGIT_BITS };

typedef struct {
    uint64_t *keys;
    uint32_t *indices;
} keyed_list;

rp_status numbers_append(number_list *list, double value, rp_error *error) {
    TRY(grow_array(&list->values, list->count, sizeof value, error));
    list->values[list->count++] = value;
    return RP_OK;
}

void numbers_free(number_list *list) {
    free_array(&list->values);
    list->count = 0;
}

rp_status take_component(const double *tuples, size_t count, size_t components, double **values,
                         rp_error *error) {
    TRY(resize_array(values, count, sizeof(double), error));
    for (size_t i = 0; i < count; i++) {
        (*values)[i] = tuples[i * components];
    }
    return RP_OK;
}

number_trend trend_of(const double *values, size_t count, size_t stride) {
    number_trend trend = {0};
    for (size_t i = stride; i < count * stride; i += stride) {
        trend.increases += values[i] > values[i - stride];
        trend.decreases += values[i] < values[i - stride];
        trend.unit_steps += values[i] == values[i - stride] + 1;
    }
    trend.is_strict = trend.increases + 1 == count || trend.decreases + 1 == count;
    return trend;
}

bool is_count(double value) {
    return value >= 0 && value < 1 / DBL_EPSILON && value == floor(value);
}

/* Unsigned numbers in the order of the doubles. Adding 0 makes the two zeros one. */
static uint64_t ordered_bits(double value) {
    const uint64_t sign = UINT64_C(1) << (KEY_BITS - 1);
    uint64_t bits;
    value += 0;
    memcpy(&bits, &value, sizeof bits);
    return bits & sign ? ~bits : bits | sign;
}

static void sort_by_digit(keyed_list from, keyed_list to, size_t count, int shift) {
    uint32_t next[DIGITS + 1] = {0};
    for (size_t i = 0; i < count; i++) {
        next[(from.keys[i] >> shift) % DIGITS + 1]++;
    }
    for (size_t digit = 0; digit < DIGITS; digit++) {
        next[digit + 1] += next[digit];
    }
    for (size_t i = 0; i < count; i++) {
        const uint32_t place = next[(from.keys[i] >> shift) % DIGITS]++;
        to.keys[place] = from.keys[i];
        to.indices[place] = from.indices[i];
    }
}

/* There is an even number of digits, so that the result ends in `order`. */
static rp_status radix_sort(const double *keys, size_t count, uint32_t *order, rp_error *error) {
    SCOPED(free_array) uint64_t *bits = NULL;
    SCOPED(free_array) uint32_t *other_order = NULL;
    TRY(allocate_array(&bits, 2 * count, sizeof *bits, error));
    TRY(allocate_array(&other_order, count, sizeof *other_order, error));
    for (size_t i = 0; i < count; i++) {
        bits[i] = ordered_bits(keys[i]);
    }

    const keyed_list lists[] = {{bits, order}, {bits + count, other_order}};
    for (int pass = 0; pass * DIGIT_BITS < KEY_BITS; pass++) {
        sort_by_digit(lists[pass % 2], lists[1 - pass % 2], count, pass * DIGIT_BITS);
    }
    return RP_OK;
}

rp_status sorted_order(const double *keys, size_t count, uint32_t **order, rp_error *error) {
    TRY(allocate_array(order, count, sizeof **order, error));
    bool is_sorted = true;
    for (size_t i = 0; i < count; i++) {
        (*order)[i] = (uint32_t)i;
        is_sorted &= i == 0 || keys[i - 1] <= keys[i];
    }
    return is_sorted ? RP_OK : radix_sort(keys, count, *order, error);
}
