/* Small operations that keep their digits over the whole range of doubles. */
#ifndef BASE_ARITHMETIC_H
#define BASE_ARITHMETIC_H

#include "base/strict_float.h"

#include <float.h>
#include <math.h>
#include <stdbool.h>
#include <stdint.h>

#define LARGEST_SAFE_EXPONENT 700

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

/* For a condition that is as good as random: an index, unlike a branch, is never mispredicted. */
static inline double branchless(bool condition, double if_true, double if_false) {
    const double both[] = {if_false, if_true};
    return both[condition];
}

/* Of two estimates of one value, the one with the smaller rounding error. */
static inline double better_of(double a, double a_error, double b, double b_error) {
    return a_error == b_error ? a / 2 + b / 2 : branchless(a_error < b_error, a, b);
}

/* A subnormal has lost digits, so it counts as an underflow. */
static inline double flush_underflow(double x) {
    return fabs(x) < DBL_MIN ? 0 : x;
}

/* For a whole exponent. Dividing by the exact power gives 0.3, where 3 * 0.1 does not. */
static inline double times_power_of_ten(double x, double exponent) {
    const double power = pow(10, fabs(exponent));
    return exponent < 0 ? x / power : x * power;
}

/* x e^y, also where e^y alone is out of range. */
static inline double times_exp(double x, double y) {
    if (fabs(y) < LARGEST_SAFE_EXPONENT) {
        return x * exp(y);
    }
    const double quarter = exp(y / 4);
    return x * quarter * quarter * quarter * quarter;
}

/* e^r - 1 for |r| <= ln(2)/2, by Taylor's series in groups that are summed side by side. It takes
 * r, r^2 and r^4, and is a macro so that it also serves vectors. */
#define EXP_SERIES(r, r2, r4)                                                                      \
    ((r) +                                                                                         \
     ((r2) * ((1.0 / 2 + (r) * (1.0 / 6)) + (r2) * (1.0 / 24 + (r) * (1.0 / 120))) +               \
      (r2) * (r4) *                                                                                \
          (((1.0 / 720 + (r) * (1.0 / 5040)) + (r2) * (1.0 / 40320 + (r) * (1.0 / 362880))) +      \
           (r4) * ((1.0 / 3628800 + (r) * (1.0 / 39916800)) +                                      \
                   (r2) * (1.0 / 479001600 + (r) * (1.0 / 6227020800))))))

/* Adding this rounds to a whole number, and leaves its biased exponent in the last bits. */
#define EXPONENT_ROUNDER (0x1.8p52 + (DBL_MAX_EXP - 1))

/* ln(2), in two parts of which the first has exact multiples. */
#define LN2_HIGH 0x1.62e42feep-1
#define LN2_LOW 0x1.a39ef35793c76p-33

/* e^y - 1 = 2^n (e^r - 1) + (2^n - 1), with y = n ln(2) + r, for |y| < LARGEST_SAFE_EXPONENT.
 * libm's expm1() branches on the size of y, which the processor cannot predict. */
static inline double bounded_exp_minus_one(double y) {
    union {
        double value;
        uint64_t bits;
    } power = {y * M_LOG2E + EXPONENT_ROUNDER};
    const double n = power.value - EXPONENT_ROUNDER;
    power.bits <<= DBL_MANT_DIG - 1;

    const double r = (y - n * LN2_HIGH) - n * LN2_LOW, r2 = r * r, r4 = r2 * r2;
    return power.value * EXP_SERIES(r, r2, r4) + (power.value - 1);
}

static inline double exp_minus_one(double y) {
    return fabs(y) < LARGEST_SAFE_EXPONENT ? bounded_exp_minus_one(y) : expm1(y);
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
