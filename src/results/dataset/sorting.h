/* Sorting in linear time. */
#ifndef RESULTS_DATASET_SORTING_H
#define RESULTS_DATASET_SORTING_H

#include <rpkit/status.h>

#include <stddef.h>
#include <stdint.h>

/* The indices of the keys from the lowest to the highest, with equal ones in their order. NaN comes
 * at either end. The caller frees `*order`, which is NULL on failure. */
rp_status sorted_order(const double *keys, size_t count, uint32_t **order, rp_error *error);

#endif
