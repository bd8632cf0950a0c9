/* Numbers from a file, and their order. */
#ifndef RESULTS_DATASET_NUMBER_LIST_H
#define RESULTS_DATASET_NUMBER_LIST_H

#include "base/allocation.h"

#include <stdbool.h>
#include <stdint.h>

/* Start from {0}. */
typedef struct {
    size_t count;
    double *values;
} number_list;

/* For a list that gets all its values in this way. */
rp_status numbers_append(number_list *list, double value, rp_error *error);

void numbers_free(number_list *list);

/* Allocates the first component of each of `count` tuples. */
rp_status take_component(const double *tuples, size_t count, size_t components, double **values,
                         rp_error *error);

/* Of the steps from one value to the next: how many go up, down, and up by one. */
typedef struct {
    size_t increases, decreases, unit_steps;
    bool is_strict; /* all go up, or all go down */
} number_trend;

number_trend trend_of(const double *values, size_t count, size_t stride);

/* Whether a number from a file can be a count. */
bool is_count(double value);

/* The indices of the keys from the lowest to the highest, with equal ones in their order. NaN comes
 * at either end. The caller frees `*order` whatever the outcome. The time is linear; GSL's heapsort
 * is neither that nor stable. */
rp_status sorted_order(const double *keys, size_t count, uint32_t **order, rp_error *error);

#endif
