/* Arrays that grow, and giving up when they cannot. */
#ifndef BASE_ALLOCATION_H
#define BASE_ALLOCATION_H

#include "base/error.h"

#include <stddef.h>

/* `array` is the address of a pointer, which stays as it is on failure. */
rp_status resize_array(void *array, size_t count, size_t size, rp_error *error);

/* Makes room for item number `count` of an array that grows one at a time. */
rp_status grow_array(void *array, size_t count, size_t size, rp_error *error);

/* A new array of zeros. */
rp_status allocate_array(void *array, size_t count, size_t size, rp_error *error);

/* For `SCOPED(free_array) double *values = NULL`. It leaves the pointer NULL. */
void free_array(void *array);

#endif
