/* Refuses to compile without IEEE arithmetic. The solver relies on infinities, NaN and the order of
 * its roundings, and without them gives wrong answers that pass its own tests. */
#ifndef BASE_STRICT_FLOAT_H
#define BASE_STRICT_FLOAT_H

#include <float.h>

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__) ||           \
    defined(__ASSOCIATIVE_MATH__) || defined(__RECIPROCAL_MATH__) || defined(__NO_SIGNED_ZEROS__)
#error "rpkit needs IEEE arithmetic: compile it with -fno-fast-math -ffp-contract=off last"
#endif

/* Clang has no macros for the parts of -ffast-math, but rejects this pragma under any of them. */
#if defined(__clang__) && __clang_major__ >= 11 && defined(__x86_64__)
#pragma float_control(except, on, push) /* rpkit needs IEEE arithmetic: add -fno-fast-math */
#pragma float_control(pop)
#endif

#if FLT_EVAL_METHOD == 2 || FLT_EVAL_METHOD < 0
#error "rpkit needs IEEE arithmetic without excess precision: on x86, use -msse2 -mfpmath=sse"
#endif

_Static_assert(sizeof 1.0 == sizeof(double), "rpkit needs IEEE arithmetic with double constants");

#endif
