/* Against exp(x), whose series has the modified Bessel functions as its terms. */
#include "support/testing.h"

#include "numerics/chebyshev.h"

#include <gsl/gsl_sf_bessel.h>
#include <math.h>

static chebyshev series_of(double (*function)(double)) {
    double values[SERIES_NODES];
    for (int j = 0; j < SERIES_NODES; j++) {
        assert_near(chebyshev_node(j), -cos(M_PI * j / SERIES_DEGREE), 3e-16);
        values[j] = function(chebyshev_node(j));
    }
    return chebyshev_fit(values);
}

TEST(the_terms_are_those_of_the_function) {
    const chebyshev series = series_of(exp), kinked = series_of(fabs);
    for (int k = 0; k < SERIES_NODES; k++) {
        assert_near(series.terms[k], (k ? 2 : 1) * gsl_sf_bessel_In(k, 1), 1e-15);
    }
    assert_between(chebyshev_error(&series), 0, 1e-15);
    assert_between(chebyshev_error(&kinked), 1e-3, 1);
}

TEST(values_slopes_integrals_and_roots_follow) {
    const chebyshev series = series_of(exp), slope = chebyshev_derivative(&series);
    const chebyshev integral = chebyshev_integral(&series, 3);
    for (int i = -10; i <= 10; i++) {
        const double x = i / 10.0;
        assert_close(chebyshev_at(&series, x), exp(x), 3e-15);
        assert_close(chebyshev_at(&slope, x), exp(x), 5e-13);
        assert_near(chebyshev_at(&integral, x), 3 * (exp(x) - exp(-1)), 5e-15);
        assert_near(chebyshev_solve(&series, exp(x), 0.5), fmin(x, 0.5), 5e-15);
    }
    assert_close(chebyshev_solve(&series, 0, 1), -1, 0);
}

/* w = sin(1 + x) has w' + rate w = cos(1 + x) + rate sin(1 + x). The guess is 1 + x. */
TEST(collocation_solves_an_equation_however_stiff) {
    const double rates[] = {0, -1, 3, 1e9};
    for (size_t i = 0; i < COUNT_OF(rates); i++) {
        double guess[SERIES_NODES], rate[SERIES_NODES], source[SERIES_NODES], change[SERIES_NODES];
        for (int j = 0; j < SERIES_NODES; j++) {
            guess[j] = 1 + chebyshev_node(j);
            rate[j] = rates[i];
            source[j] = rates[i] * (guess[j] - sin(guess[j])) - cos(guess[j]);
        }
        chebyshev_correct(guess, rate, source, change);
        for (int j = 0; j < SERIES_NODES; j++) {
            assert_near(guess[j] + change[j], sin(guess[j]), 1e-13);
        }
    }
}

RUN_TESTS(cmocka_unit_test(the_terms_are_those_of_the_function),
          cmocka_unit_test(values_slopes_integrals_and_roots_follow),
          cmocka_unit_test(collocation_solves_an_equation_however_stiff))
