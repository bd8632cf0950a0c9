/* `real` holds one value from each of LANES cells or problems, and has C's arithmetic.
 *
 * Every operation rounds as its scalar form does, so the results do not depend on LANES. */
#ifndef BASE_LANES_H
#define BASE_LANES_H

#include "base/strict_float.h"

#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#ifndef LANES
#define LANES 1
#endif

/* Kernels are inlined so that loops over the modes unroll for each degree. Under a sanitizer that
 * would take a minute to compile. */
#ifdef SANITIZED
#define KERNEL static inline __attribute__((unused))
#else
#define KERNEL static inline __attribute__((always_inline, unused))
#endif

#if LANES == 1
typedef double real;
typedef int64_t mask;
#else
typedef double real __attribute__((vector_size(LANES * sizeof(double))));
typedef __typeof__((real){0} < 0) mask;
#endif

#if LANES > 1 && defined(__x86_64__)
#include <immintrin.h>
#if LANES == 8
#define NATIVE(operation) _mm512_##operation##_pd
#elif LANES == 4
#define NATIVE(operation) _mm256_##operation##_pd
#else
#define NATIVE(operation) _mm_##operation##_pd
#endif
#endif

/* For the rare work that is done lane by lane. */
typedef union {
    real all;
    double each[LANES];
} real_lanes;

KERNEL real broadcast(double x) {
    return x - (real){0};
}

KERNEL real load(const double *from) {
    real x;
    memcpy(&x, from, sizeof x);
    return x;
}

KERNEL void store(double *to, real x) {
    memcpy(to, &x, sizeof x);
}

KERNEL real choose(mask condition, real if_true, real if_false) {
#if LANES == 1
    return condition ? if_true : if_false;
#elif LANES == 4 && defined(NATIVE)
    return NATIVE(blendv)(if_false, if_true, (real)condition);
#else
    return (real)((condition & (mask)if_true) | (~condition & (mask)if_false));
#endif
}

KERNEL bool any(mask condition) {
#if LANES == 1
    return condition;
#elif LANES == 8 && defined(NATIVE)
    return _mm512_movepi64_mask((__m512i)condition);
#elif defined(NATIVE)
    return NATIVE(movemask)((real)condition);
#else
    return condition[0] | condition[1];
#endif
}

KERNEL real minimum(real a, real b) {
#ifdef NATIVE
    return NATIVE(min)(a, b);
#else
    return choose(a < b, a, b);
#endif
}

KERNEL real maximum(real a, real b) {
#ifdef NATIVE
    return NATIVE(max)(a, b);
#else
    return choose(a > b, a, b);
#endif
}

KERNEL real magnitude(real x) {
#if LANES == 1
    return fabs(x);
#else
    return (real)((mask)x & INT64_MAX);
#endif
}

KERNEL real square_root(real x) {
#ifdef NATIVE
    return NATIVE(sqrt)(x);
#else
    real_lanes roots = {x};
    for (int i = 0; i < LANES; i++) {
        roots.each[i] = sqrt(roots.each[i]);
    }
    return roots.all;
#endif
}

#endif
