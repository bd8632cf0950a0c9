/* The errors of a profile. */
#ifndef VERIFY_MEASURE_H
#define VERIFY_MEASURE_H

#include "verify/profile.h"
#include "verify/wave_intervals.h"

typedef struct {
    rp_error_kind kind;
    size_t exclude; /* cells left out on each side of every jump */
} measure_options;

/* The parts that have errors: the whole domain, the states U- and U+, and each interval. */
enum {
    PART_ALL,
    PART_MINUS,
    PART_PLUS,
    PART_FIRST_INTERVAL,
    MAX_PARTS = PART_FIRST_INTERVAL + MAX_INTERVALS
};

/* A part without cells has NaN. U- and U+ have their one difference under every norm. */
typedef struct {
    rp_norms parts[MAX_PARTS];
} measurement;

/* All NaN, as for a failed run. */
void measurement_clear(measurement *measured);

void measurement_take_field(measurement *measured, const measurement *other, int field);

/* `intervals` may be NULL, to measure only the whole. */
void measure(const reference *exact, const profile *cells, measure_options options,
             const wave_intervals *intervals, measurement *measured);

/* The size of each measured field in the exact solution; for u, the largest |u| + c. */
rp_state field_scales(const reference *exact);

/* The sum over the fields of their L1 errors, each relative to its scale. */
double combined_error(const reference *exact, const rp_norms *errors);

/* The work of rp_measure(). */
rp_status measure_arrays(const reference *exact, const rp_profile *numerical, rp_error_kind kind,
                         rp_norms *errors, rp_error *error);

#endif
