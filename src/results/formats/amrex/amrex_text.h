/* What AMReX writes as text: numbers, boxes of cells, and the kind of its binary numbers. */
#ifndef RESULTS_FORMATS_AMREX_AMREX_TEXT_H
#define RESULTS_FORMATS_AMREX_AMREX_TEXT_H

#include "results/formats/decoding/number_array.h"

/* The lowest and the highest cell, both included. 0 in the directions that a run lacks. */
typedef struct {
    int64_t low[SPACE], high[SPACE];
} index_box;

static inline int64_t box_length(const index_box *cells, int k) {
    return cells->high[k] - cells->low[k] + 1;
}

static inline double box_cells(const index_box *cells) {
    return (double)box_length(cells, 0) * (double)box_length(cells, 1) *
           (double)box_length(cells, 2);
}

/* These pass the parentheses and commas before each number. */
rp_status amrex_numbers(byte_stream *stream, size_t count, double *values, rp_error *error);
rp_status amrex_count(byte_stream *stream, size_t most, size_t *count, rp_error *error);

/* ((0,0) (63,7) (0,0)), whose last part would mark nodes. */
rp_status amrex_box(byte_stream *stream, size_t dimension, index_box *cells, rp_error *error);

/* ((8, (64 11 52 0 1 12 0 1023)),(8, (8 7 6 5 4 3 2 1))): the format of the bits, and the bytes'
 * order. */
rp_status amrex_real_type(byte_stream *stream, number_type *type, rp_error *error);

/* Passes all that comes before a text. */
rp_status amrex_find(byte_stream *stream, const char *text, rp_error *error);

#endif
