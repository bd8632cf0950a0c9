/* The arithmetic that the library needs, whatever its host has chosen: rounding to nearest,
 * subnormals kept, and no traps. Infinities and NaN are ordinary intermediate values here. */
#ifndef BASE_FLOAT_MODE_H
#define BASE_FLOAT_MODE_H

#include <stdbool.h>

#if defined(__x86_64__) && !defined(PORTABLE_FLOAT_MODE)
#include <xmmintrin.h>

/* Reading MXCSR takes a few cycles, and fegetenv() as long as half a solve. glibc sets the x87 unit
 * alike, but doubles never reach it. */
enum { USUAL_MXCSR = 0x1f80, MXCSR_FLAGS = 0x3f };

typedef unsigned float_mode;

static inline bool is_usual_mode(float_mode mode) {
    return (mode & ~(unsigned)MXCSR_FLAGS) == USUAL_MXCSR;
}

static inline float_mode float_mode_reset(void) {
    const float_mode host = _mm_getcsr();
    if (!is_usual_mode(host)) {
        _mm_setcsr(USUAL_MXCSR);
    }
    return host;
}

static inline void float_mode_restore(const float_mode *host) {
    if (!is_usual_mode(*host)) {
        _mm_setcsr(*host);
    }
}
#else
#include <fenv.h>

typedef fenv_t float_mode;

static inline float_mode float_mode_reset(void) {
    float_mode host;
    fegetenv(&host);
    fesetenv(FE_DFL_ENV);
    return host;
}

static inline void float_mode_restore(const float_mode *host) {
    fesetenv(host);
}
#endif

/* Holds until the end of the block. A compiler may move arithmetic across a change of mode, so the
 * block must leave all of it to functions in other files. */
#define USE_USUAL_FLOAT_MODE                                                                       \
    __attribute__((cleanup(float_mode_restore), unused)) const float_mode host_mode =              \
        float_mode_reset()

#endif
