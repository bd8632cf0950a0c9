/* Small operations that keep their digits over the whole range of doubles. */
#ifndef BASE_ARITHMETIC_H
#define BASE_ARITHMETIC_H

#include <float.h>
#include <math.h>

/* Unlike fmin and fmax, these compile to one instruction. A NaN in `a` is passed on. */
static inline double lesser(double a, double b) {
    return b < a ? b : a;
}

static inline double greater(double a, double b) {
    return b > a ? b : a;
}

static inline double clamp(double x, double low, double high) {
    return lesser(greater(x, low), high);
}

static inline double square(double x) {
    return x * x;
}

/* A subnormal has lost digits, so it counts as an underflow. */
static inline double flush_underflow(double x) {
    return fabs(x) < DBL_MIN ? 0 : x;
}

/* x e^y, also where e^y alone is out of range. */
static inline double times_exp(double x, double y) {
    const double largest_safe_exponent = 700;
    if (fabs(y) < largest_safe_exponent) {
        return x * exp(y);
    }
    const double quarter = exp(y / 4);
    return x * quarter * quarter * quarter * quarter;
}

/* e^y - 1. Away from 0 nothing cancels, and exp() is several times faster than expm1(). */
static inline double exp_minus_one(double y) {
    return fabs(y) < 0.25 ? expm1(y) : exp(y) - 1;
}

/* ln(a/b) for positive a and b. The caller may know a - b better than a and b tell it. */
static inline double log_ratio(double a, double b, double a_minus_b) {
    if (fabs(a_minus_b) < b / 4) {
        return log1p(a_minus_b / b);
    }
    const double ratio = a / b;
    return isnormal(ratio) ? log(ratio) : log(a) - log(b);
}

#endif
