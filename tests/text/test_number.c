#include "text/number.h"

#include "support/scratch.h"

#include <math.h>

TEST(reads_each_spelling) {
    static const struct {
        const char *text;
        double value;
    } cases[] = {
        {" 1.5\t", 1.5},
        {"-.4", -0.4},
        {"+3.", 3},
        {"5/3", 5.0 / 3},
        {"-2 / 3", -2.0 / 3},
        {"1.0D+02", 100},
        {"1.5-100", 1.5e-100},
        {"\u22120.25\u00A0", -0.25},
        {"0e-999", 0},
        {"4.9e-324", 4.9e-324},
        {"9007199254740993", 9007199254740992.0},
        {"1.7976931348623157e308", 1.7976931348623157e308},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        double value = NAN;
        assert_int_equal(number_parse(cases[i].text, &value, NULL), RP_OK);
        assert_near(value, cases[i].value, 0);
    }
}

TEST(rounds_as_strtod_does) {
    unsigned short seed[3] = {1, 2, 3};
    for (int i = 0; i < 300000; i++) {
        char text[64];
        snprintf(text, sizeof text, "%.*e", i % 21, erand48(seed) * pow(10, i % 61 - 30));

        double value = NAN;
        assert_int_equal(number_parse(text, &value, NULL), RP_OK);
        assert_near(value, strtod(text, NULL), 0);
    }
}

TEST(names_the_cause_of_a_refusal) {
    static const refusal cases[] = {
        {"", "empty"},
        {"nan", "not a finite"},
        {"-Inf", "not a finite"},
        {"1e999", "too large"},
        {"1e-999", "too small"},
        {"0x10", "hexadecimal"},
        {"1/0", "divides by zero"},
        {"1.5x", "stray"},
        {"1e", "stray"},
        {"1-2", "stray"},
        {"1/", "stray"},
        {"1/2/3", "stray"},
        {"0,5", "decimal point"},
        {"1e300/1e-300", "too large"},
        {".", "not a number"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        rp_error error;
        double value = 7;
        assert_int_equal(number_parse(cases[i].text, &value, &error), RP_INVALID);
        assert_contains(error.message, cases[i].cause);
        assert_near(value, 7, 0);
    }
}

TEST(reads_lists) {
    static const char *const lists[] = {"1,-0.5,1/4",      " 1 , -.5 , .25 ", "1  -0.5\t0.25",
                                        "1 ; -0,5 ; 0,25", "(1, -0.5, 0.25)", "[ 1 -0.5 0.25 ]"};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        double values[4];
        size_t count = 0;
        assert_int_equal(number_list_parse(lists[i], 1, 4, values, &count, NULL), RP_OK);
        assert_int_equal(count, 3);
        assert_memory_equal(values, ((double[]){1, -0.5, 0.25}), 3 * sizeof(double));
    }
}

TEST(refuses_bad_lists) {
    static const refusal cases[] = {
        {"1", "expected 2 or 3 numbers, but found 1"},
        {"1,2,3,4", "found 4"},
        {"", "found 0"},
        {"1,,2", "an item is empty"},
        {"1,2,", "an item is empty"},
        {"0,5 1", "'5 1'"},
        {"1,5;2.5", "mixes"},
        {"(1,2]", "'(1'"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        rp_error error;
        double values[3];
        assert_int_equal(number_list_parse(cases[i].text, 2, 3, values, NULL, &error), RP_INVALID);
        assert_contains(error.message, cases[i].cause);
    }
}

RUN_TESTS(cmocka_unit_test(reads_each_spelling), cmocka_unit_test(rounds_as_strtod_does),
          cmocka_unit_test(names_the_cause_of_a_refusal), cmocka_unit_test(reads_lists),
          cmocka_unit_test(refuses_bad_lists))
