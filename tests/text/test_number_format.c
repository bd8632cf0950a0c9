#include "support/capture.h"

#include "base/random.h"
#include "text/number.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

static void assert_round_trip(double value) {
    char text[NUMBER_TEXT_SIZE];
    const size_t length = format_number(value, text);
    const double back = strtod(text, NULL);
    assert_int_equal(length, strlen(text));
    assert_memory_equal(&back, &value, sizeof value);
}

TEST(numbers_have_their_shortest_form) {
    const struct {
        double value;
        const char *text;
    } cases[] = {{0, "0"},
                 {-0.0, "0"},
                 {-1.5, "-1.5"},
                 {1200, "1200"},
                 {0.1, "0.1"},
                 {0.1 + 0.2, "0.30000000000000004"},
                 {1e-4, "0.0001"},
                 {1e-5, "1e-05"},
                 {1e15, "1000000000000000"},
                 {1e16, "1e+16"},
                 {2.5e-300, "2.5e-300"},
                 {-INFINITY, "-inf"},
                 {NAN, "nan"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        char text[NUMBER_TEXT_SIZE];
        format_number(cases[i].value, text);
        assert_string_equal(text, cases[i].text);
    }
}

/* The spacing of doubles changes at a power of two, which is where printers go wrong. */
TEST(powers_of_two_and_their_neighbours_read_back_to_the_same_bits) {
    for (int exponent = DBL_MIN_EXP - DBL_MANT_DIG; exponent < DBL_MAX_EXP; exponent++) {
        const double power = ldexp(1, exponent);
        assert_round_trip(nextafter(power, 0));
        assert_round_trip(-power);
        assert_round_trip(nextafter(power, INFINITY));
    }
    assert_round_trip(-DBL_MAX);
}

TEST(random_numbers_read_back_to_the_same_bits) {
    random_stream random;
    random_seed(&random, 1);
    for (int i = 0; i < 20000; i++) {
        assert_round_trip(random_log_uniform(&random, 1e-320, 1e308));
        assert_round_trip(-random_log_uniform(&random, 1e-6, 1e18));
    }
}

TEST(a_list_has_separators_only_between_its_numbers) {
    capture output;
    write_numbers(capture_start(&output), (double[]){1, 0.5, -2}, 3, ", ");
    assert_string_equal(capture_end(&output), "1, 0.5, -2");
}

RUN_TESTS(cmocka_unit_test(numbers_have_their_shortest_form),
          cmocka_unit_test(powers_of_two_and_their_neighbours_read_back_to_the_same_bits),
          cmocka_unit_test(random_numbers_read_back_to_the_same_bits),
          cmocka_unit_test(a_list_has_separators_only_between_its_numbers))
