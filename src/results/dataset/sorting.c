#include "results/dataset/sorting.h"

#include "base/error.h"

#include <stdbool.h>
#include <stdlib.h>
#include <string.h>

enum { KEY_BITS = 64, DIGIT_BITS = 11, DIGITS = 1 << DIGIT_BITS };

typedef struct {
    uint64_t *keys;
    uint32_t *indices;
} keyed_list;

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
static bool radix_sort(const double *keys, size_t count, uint32_t *order) {
    const keyed_list lists[] = {{calloc(count, sizeof(uint64_t)), order},
                                {calloc(count, sizeof(uint64_t)), calloc(count, sizeof(uint32_t))}};
    const bool has_memory = lists[0].keys && lists[1].keys && lists[1].indices;
    for (size_t i = 0; i < count && has_memory; i++) {
        lists[0].keys[i] = ordered_bits(keys[i]);
    }
    for (int pass = 0; pass * DIGIT_BITS < KEY_BITS && has_memory; pass++) {
        sort_by_digit(lists[pass % 2], lists[1 - pass % 2], count, pass * DIGIT_BITS);
    }
    free(lists[0].keys);
    free(lists[1].keys);
    free(lists[1].indices);
    return has_memory;
}

rp_status sorted_order(const double *keys, size_t count, uint32_t **order, rp_error *error) {
    *order = calloc(count + 1, sizeof **order);
    bool is_sorted = true;
    for (size_t i = 0; i < count && *order; i++) {
        (*order)[i] = (uint32_t)i;
        is_sorted &= i == 0 || keys[i - 1] <= keys[i];
    }
    if (*order && !is_sorted && !radix_sort(keys, count, *order)) {
        free(*order);
        *order = NULL;
    }
    return *order ? RP_OK : FAIL_MEMORY(error);
}
