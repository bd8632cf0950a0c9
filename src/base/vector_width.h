/* Kernels are compiled once for each vector width, and one is chosen at run time. */
#ifndef BASE_VECTOR_WIDTH_H
#define BASE_VECTOR_WIDTH_H

#include <stddef.h>

enum { WIDEST_VECTOR = 8 };

static inline int widest_vector(void) {
#ifdef __x86_64__
    return __builtin_cpu_supports("avx512dq") ? 8 : __builtin_cpu_supports("avx2") ? 4 : 2;
#else
    return 2;
#endif
}

/* `lanes`, or the widest for 0; or else 0, if this processor cannot run that width. */
static inline int usable_width(int lanes) {
    const int widest = widest_vector();
    return lanes == 0 ? widest : lanes <= widest ? lanes : 0;
}

#define PASTE(a, b) a##b
#define OF_WIDTH(name, lanes) PASTE(name##_, lanes)

#define DECLARE_FOR_EACH_WIDTH(type, name) extern const type name##_1, name##_2, name##_4, name##_8

/* The address of the one for a usable width; otherwise NULL. */
#ifdef __x86_64__
#define FOR_WIDTH(name, width)                                                                     \
    ((width) == 8 ? &name##_8 : (width) == 4 ? &name##_4 : FOR_NARROW_WIDTH(name, width))
#else
#define FOR_WIDTH FOR_NARROW_WIDTH
#endif
#define FOR_NARROW_WIDTH(name, width) ((width) == 2 ? &name##_2 : (width) == 1 ? &name##_1 : NULL)

#endif
