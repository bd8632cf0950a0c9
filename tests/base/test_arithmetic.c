#include "support/testing.h"

#include "base/arithmetic.h"

TEST(comparisons_pass_on_a_nan_in_the_first_argument) {
    assert_close(lesser(2, -3), -3, 0);
    assert_close(greater(2, -3), 2, 0);
    assert_close(clamp(5, 0, 1), 1, 0);
    assert_close(clamp(-5, 0, 1), 0, 0);
    assert_true(isnan(lesser(NAN, 1)) && isnan(greater(NAN, 1)) && isnan(clamp(NAN, 0, 1)));
}

TEST(only_subnormals_are_flushed) {
    assert_close(flush_underflow(DBL_MIN / 2), 0, 0);
    assert_close(flush_underflow(-DBL_MIN), -DBL_MIN, 0);
}

TEST(a_product_outlasts_its_exponential) {
    assert_close(times_exp(3, log(2)), 6, 1e-15);
    assert_close(times_exp(1e-300, 500 * log(10)), 1e200, 1e-12);
    assert_close(times_exp(1e300, -500 * log(10)), 1e-200, 1e-12);
    assert_close(times_exp(1, -INFINITY), 0, 0);
}

TEST(exp_minus_one_keeps_its_digits_at_every_size) {
    for (int i = -400; i <= 20; i++) {
        const double y = pow(1.1, i);
        assert_close(exp_minus_one(y), expm1(y), 4 * DBL_EPSILON);
        assert_close(exp_minus_one(-y), expm1(-y), 4 * DBL_EPSILON);
    }
}

static void assert_exp_minus_one(double y) {
    assert_near((double)(bounded_exp_minus_one(y) / expm1l(y) - 1), 0, 2 * DBL_EPSILON);
}

/* The series is least accurate halfway between multiples of ln(2), where n changes. */
TEST(the_bounded_exponential_holds_on_both_sides_of_every_seam) {
    for (int n = -1009; n < 1009; n++) {
        const double seam = (n + 0.5) * M_LN2;
        for (int bits = 2; bits <= 54; bits++) {
            assert_exp_minus_one(seam + ldexp(1, -bits));
            assert_exp_minus_one(seam - ldexp(1, -bits));
        }
    }
}

TEST(exp_minus_one_holds_at_the_ends_of_its_range) {
    const double arguments[] = {DBL_TRUE_MIN, DBL_MIN, 1e-160, nextafter(700, 0), 700, 709};
    for (size_t i = 0; i < COUNT_OF(arguments); i++) {
        assert_close(exp_minus_one(arguments[i]), expm1(arguments[i]), 2 * DBL_EPSILON);
        assert_close(exp_minus_one(-arguments[i]), expm1(-arguments[i]), 2 * DBL_EPSILON);
    }
    assert_close(exp_minus_one(0), 0, 0);
    assert_close(exp_minus_one(710), INFINITY, 0);
    assert_close(exp_minus_one(-INFINITY), -1, 0);
    assert_true(isnan(exp_minus_one(NAN)) && isnan(bounded_exp_minus_one(NAN)));
}

TEST(log_ratio_holds_for_close_and_for_distant_numbers) {
    assert_close(log_ratio(1, 1, 1e-30), 1e-30, 1e-15);
    assert_close(log_ratio(6, 3, 3), M_LN2, 1e-15);
    assert_close(log_ratio(1e300, 1e-300, 1e300), 600 * M_LN10, 1e-15);
    assert_close(log_ratio(1e-300, 1e300, -1e300), -600 * M_LN10, 1e-15);
}

RUN_TESTS(cmocka_unit_test(comparisons_pass_on_a_nan_in_the_first_argument),
          cmocka_unit_test(only_subnormals_are_flushed),
          cmocka_unit_test(a_product_outlasts_its_exponential),
          cmocka_unit_test(exp_minus_one_keeps_its_digits_at_every_size),
          cmocka_unit_test(the_bounded_exponential_holds_on_both_sides_of_every_seam),
          cmocka_unit_test(exp_minus_one_holds_at_the_ends_of_its_range),
          cmocka_unit_test(log_ratio_holds_for_close_and_for_distant_numbers))
