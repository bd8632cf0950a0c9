#include "support/testing.h"

#include "base/lane_functions.h"
#include "base/random.h"

enum { TRIALS = 100000 };

TEST(the_exponential_agrees_with_libm) {
    random_stream random;
    random_seed(&random, 1);
    for (int i = 0; i < TRIALS; i++) {
        const double y = random_sign(&random) * random_log_uniform(&random, 1e-12, 700);
        assert_close(lanes_exp(y).factor, exp(y), 2 * DBL_EPSILON);
        assert_close(lanes_exp(y).growth, expm1(y), 3 * DBL_EPSILON);
    }
}

TEST(the_logarithm_agrees_with_libm) {
    random_stream random;
    random_seed(&random, 1);
    for (int i = 0; i < TRIALS; i++) {
        const double b = random_log_uniform(&random, 1e-100, 1e100);
        const double a = b * exp(random_sign(&random) * random_log_uniform(&random, 1e-15, 300));
        const double expected = a > b ? log1p((a - b) / b) : -log1p((b - a) / a);
        assert_close(lanes_log_ratio(a, b, a - b), expected, 3 * DBL_EPSILON);
    }
}

RUN_TESTS(cmocka_unit_test(the_exponential_agrees_with_libm),
          cmocka_unit_test(the_logarithm_agrees_with_libm))
