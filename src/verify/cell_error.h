/* How one cell differs from the exact solution. */
#ifndef VERIFY_CELL_ERROR_H
#define VERIFY_CELL_ERROR_H

#include "verify/profile.h"

/* Of d = |numerical - exact|/scale: the integrals of d and d^2, and its largest value. */
typedef struct {
    double sums[RP_NORM_COUNT][RP_FIELD_COUNT];
    double length;
} error_sums;

typedef struct {
    const reference *exact;
    const profile *cells;
    rp_error_kind kind;
    rp_state scales;
    double breaks[MAX_BREAKS];
    size_t break_count;
} cell_comparison;

error_sums error_in_cell(const cell_comparison *comparison, size_t cell);

void add_error_sums(error_sums *total, const error_sums *part);

/* The numerical state at a place in a cell, from -1 to 1. Missing fields are NaN. */
rp_state numerical_at(const cell_comparison *comparison, size_t cell, double place);

#endif
