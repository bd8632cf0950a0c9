#include "support/testing.h"

#include "numerics/roots.h"

static double cube_minus(const void *context, double x) {
    return x * x * x - *(const double *)context;
}

static double exp_minus(const void *context, double x) {
    return exp(x) - *(const double *)context;
}

static double undefined(const void *context, double x) {
    return *(const double *)context * x;
}

TEST(a_bracketed_root_has_full_precision) {
    const double two = 2;
    assert_close(root_in_bracket(cube_minus, &two, (root_bracket){0, 10, -2, 998}), cbrt(2),
                 2 * DBL_EPSILON);
}

TEST(ends_of_one_sign_give_the_nearer_end) {
    const double zero = 0;
    assert_close(root_in_bracket(cube_minus, &zero, (root_bracket){1, 2, 1, 8}), 1, 0);
    assert_close(root_in_bracket(cube_minus, &zero, (root_bracket){-2, -1, -8, -1}), -1, 0);
}

/* GSL would abort on each of these. */
TEST(values_that_are_not_finite_give_nan) {
    const double nan = NAN;
    assert_true(isnan(root_in_bracket(undefined, &nan, (root_bracket){0, 1, -1, 1})));
    assert_true(isnan(root_in_bracket(undefined, &nan, (root_bracket){0, 1, -1, INFINITY})));
    assert_true(isnan(root_in_bracket(undefined, &nan, (root_bracket){-INFINITY, 1, -1, 1})));
}

TEST(an_increasing_function_needs_no_bracket) {
    const double roots[] = {-1e12, -3, 0, 1e-9, 500};
    for (size_t i = 0; i < COUNT_OF(roots); i++) {
        const double cube = pow(roots[i], 3);
        assert_close(root_of_increasing(cube_minus, &cube, 700), roots[i], 2 * DBL_EPSILON);
    }
}

TEST(a_root_out_of_reach_is_infinite) {
    const double far = 1e9, below = -1;
    assert_close(root_of_increasing(exp_minus, &far, 5), INFINITY, 0);
    assert_close(root_of_increasing(exp_minus, &below, 5), -INFINITY, 0);
}

TEST(a_householder_step_has_at_least_order_four) {
    const double x = 0.01, slope = exp(x);
    assert_near(x + householder_step((taylor_terms){expm1(x), slope, slope, slope}), 0,
                pow(x, 4) / 100);
}

RUN_TESTS(cmocka_unit_test(a_bracketed_root_has_full_precision),
          cmocka_unit_test(ends_of_one_sign_give_the_nearer_end),
          cmocka_unit_test(values_that_are_not_finite_give_nan),
          cmocka_unit_test(an_increasing_function_needs_no_bracket),
          cmocka_unit_test(a_root_out_of_reach_is_infinite),
          cmocka_unit_test(a_householder_step_has_at_least_order_four))
