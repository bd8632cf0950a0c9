/* Roots of functions of one variable, to full precision. */
#ifndef NUMERICS_ROOTS_H
#define NUMERICS_ROOTS_H

#include <float.h>
#include <math.h>
#include <stdbool.h>

/* After a step of Halley's method of this relative size, or of Newton's of that, the error left is
 * below 1e-16. */
#define LAST_HALLEY_STEP 4e-6
#define LAST_NEWTON_STEP 4e-9

/* A guard for iterations that take a few steps. */
enum { MOST_ROOT_STEPS = 60 };

/* A function's value and its first three derivatives. */
typedef struct {
    double value, first, second, third;
} taylor_terms;

typedef struct {
    double low, high;
    double at_low, at_high; /* the function's values there */
} root_bracket;

/* Should return exactly 0 once its value is all rounding error: see unless_noise(). */
typedef double root_function(const void *context, double x);

/* GSL's Brent method. If the ends do not differ in sign, rounding has moved a root at an end just
 * outside, and that end is returned. A value that is not finite gives NaN. */
double root_in_bracket(root_function *function, const void *context, root_bracket bracket);

/* The root of an increasing function, bracketed by ever longer steps from 0. Infinite if there is
 * none up to `highest`, or none at all below 0. */
double root_of_increasing(root_function *function, const void *context, double highest);

/* `size` is the sum of the magnitudes of the terms that made `value`. */
static inline double unless_noise(double value, double size) {
    return fabs(value) <= DBL_EPSILON / 2 * size ? 0 : value;
}

static inline taylor_terms scaled_terms(taylor_terms f, double factor) {
    return (taylor_terms){factor * f.value, factor * f.first, factor * f.second, factor * f.third};
}

/* The terms of f(y(x)) for y = ln(e^x + constant), where s = dy/dx. */
static inline taylor_terms composed_terms(taylor_terms f, double s) {
    const double s1 = s * (1 - s), s2 = s1 * (1 - 2 * s);
    return (taylor_terms){f.value, f.first * s, f.second * s * s + f.first * s1,
                          f.third * s * s * s + 3 * f.second * s * s1 + f.first * s2};
}

/* Householder's step of order four. The cube of the slope must fit in a double. */
static inline double householder_step(taylor_terms f) {
    const double slope = f.first * f.first, bend = f.value * f.second;
    return f.value * (3 * bend - 6 * slope) /
           (6 * f.first * (slope - bend) + f.value * f.value * f.third);
}

#endif
