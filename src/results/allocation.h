/* Arrays that grow, and giving up when they cannot. */
#ifndef RESULTS_ALLOCATION_H
#define RESULTS_ALLOCATION_H

#include "base/error.h"

#include <stddef.h>

/* Returns at once unless the call gives RP_OK. */
#define TRY(call)                                                                                  \
    do {                                                                                           \
        const rp_status tried = (call);                                                            \
        if (tried != RP_OK) {                                                                      \
            return tried;                                                                          \
        }                                                                                          \
    } while (0)

/* `array` is the address of a pointer, which stays as it is on failure. */
rp_status resize_array(void *array, size_t count, size_t size, rp_error *error);

/* Makes room for item number `count` of an array that grows one at a time. */
rp_status grow_array(void *array, size_t count, size_t size, rp_error *error);

#endif
