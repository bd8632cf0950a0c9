/* The fewest decimal digits that read back as the same double. */
#ifndef TEXT_SHORTEST_DECIMAL_H
#define TEXT_SHORTEST_DECIMAL_H

#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* digits * 10^exponent, where the digits do not end in 0. */
typedef struct {
    uint64_t digits;
    int exponent;
} decimal;

/* For a positive, finite value. */
decimal shortest_decimal(double value);

#ifdef __cplusplus
}
#endif

#endif
