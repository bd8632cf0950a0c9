#include "text/numeral.h"

#include "support/testing.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void assert_as_strtod(const char *text) {
    const double expected = strtod(text, NULL), whole = numeral_read(text).value;
    double plain = 0;
    const char *end = numeral_scan_plain(text, &plain);
    assert_true(end && !*end);
    assert_memory_equal(&plain, &expected, sizeof expected);
    assert_memory_equal(&whole, &expected, sizeof expected);
}

TEST(rounds_as_strtod_does) {
    static const char *const hard[] = {"9007199254740993",
                                       "9007199254740993.0001",
                                       "-0",
                                       "1e23",
                                       "18446744073709551616",
                                       "0.000000000000000000000012345",
                                       "5e-324",
                                       "1.7976931348623157e308",
                                       ".5",
                                       "5.",
                                       "1E+0005"};
    for (size_t i = 0; i < sizeof hard / sizeof *hard; i++) {
        assert_as_strtod(hard[i]);
    }

    uint64_t state = 1;
    for (int i = 0; i < 100000; i++) {
        char text[64];
        state = state * UINT64_C(6364136223846793005) + 1;
        const double value =
            ldexp((double)(state >> 11),
                  (int)(state >> 20 & 1023) / (i % 2 ? 1 : 10) - (i % 2 ? 900 : 120));
        snprintf(text, sizeof text, i % 3 ? "%.*e" : "%.*g", i % 21, value);
        assert_as_strtod(text);
    }
}

TEST(leaves_other_spellings_to_the_slow_way) {
    static const char *const others[] = {"", "-", "nan", ".", "1e999", "1e-999"};
    double value;
    for (size_t i = 0; i < sizeof others / sizeof *others; i++) {
        assert_null(numeral_scan_plain(others[i], &value));
    }
    assert_string_equal(numeral_scan_plain("1.0-100", &value), "-100");
}

RUN_TESTS(cmocka_unit_test(rounds_as_strtod_does),
          cmocka_unit_test(leaves_other_spellings_to_the_slow_way))
