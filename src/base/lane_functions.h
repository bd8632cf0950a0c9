/* The exponential and the logarithm on `real`, to about one rounding. SLEEF's forms that give the
 * same bits at every width take four times as long, since they cover all doubles. */
#ifndef BASE_LANE_FUNCTIONS_H
#define BASE_LANE_FUNCTIONS_H

#include "base/arithmetic.h"
#include "base/lanes.h"

#if LANES == 1
typedef uint64_t lane_bits;
#else
typedef uint64_t lane_bits __attribute__((vector_size(sizeof(real))));
#endif

typedef union {
    real value;
    lane_bits bits;
} real_bits;

typedef struct {
    real factor, growth; /* e^y and e^y - 1 */
} exponential;

/* As bounded_exp_minus_one(). */
KERNEL exponential lanes_exp(real y) {
    real_bits power = {y * M_LOG2E + EXPONENT_ROUNDER};
    const real n = power.value - EXPONENT_ROUNDER;
    power.bits <<= DBL_MANT_DIG - 1;

    const real r = (y - n * LN2_HIGH) - n * LN2_LOW, r2 = r * r, r4 = r2 * r2;
    const real rest = power.value * EXP_SERIES(r, r2, r4);
    return (exponential){rest + power.value, rest + (power.value - 1)};
}

/* ln(a/b) = n ln(2) + 2 artanh(s), with s = (a - 2^n b)/(a + 2^n b), for a normal a, b and a/b.
 * The bits of a double are nearly its logarithm, which gives n and keeps |s| below 0.21. */
KERNEL real lanes_log_ratio(real a, real b, real a_minus_b) {
    const uint64_t one = (uint64_t)1 << (DBL_MANT_DIG - 1), bias = DBL_MAX_EXP - 1;
    const lane_bits biased =
        ((real_bits){a}.bits - (real_bits){b}.bits + (bias * one + one / 2)) >> (DBL_MANT_DIG - 1);
    const real n =
        (real_bits){.bits = biased | (bias + DBL_MANT_DIG - 1) * one}.value - (double)(one + bias);
    const real scaled = b * (real_bits){.bits = biased << (DBL_MANT_DIG - 1)}.value;

    const real s = choose(n == 0, a_minus_b, a - scaled) / (a + scaled);
    const real s2 = s * s, s4 = s2 * s2, s8 = s4 * s4;
    const real low = (2.0 / 3 + s2 * (2.0 / 5)) + s4 * (2.0 / 7 + s2 * (2.0 / 9));
    const real middle = (2.0 / 11 + s2 * (2.0 / 13)) + s4 * (2.0 / 15 + s2 * (2.0 / 17));
    const real high = (2.0 / 19 + s2 * (2.0 / 21)) + s4 * (2.0 / 23);
    return n * LN2_HIGH + (2 * s + (s * s2 * (low + s8 * (middle + s8 * high)) + n * LN2_LOW));
}

#endif
