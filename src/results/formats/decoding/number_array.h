/* Arrays of numbers, in binary or as text, turned into doubles. */
#ifndef RESULTS_FORMATS_DECODING_NUMBER_ARRAY_H
#define RESULTS_FORMATS_DECODING_NUMBER_ARRAY_H

#include "results/formats/decoding/byte_stream.h"

/* No compression that is read here shrinks data further; deflate's bound is 1032. */
enum { MOST_COMPRESSION = 1100 };

typedef struct {
    char kind; /* 'f', 'i' or 'u'; 0 for what is no number */
    size_t size;
    bool is_big_endian;
} number_type;

typedef rp_status byte_supply(void *context, void *bytes, size_t count, rp_error *error);

typedef struct {
    number_type type;
    byte_supply *read; /* NULL for text */
    void *context;     /* a byte_stream for text */
    size_t bytes;      /* the most that there can be */
} number_source;

bool is_readable_type(number_type type);

double decode_number(const unsigned char *bytes, number_type type);

/* The rest of a stream, as binary numbers or as text. */
static inline number_source binary_source(byte_stream *stream, number_type type) {
    return (number_source){type, stream_read, stream, stream_left(stream)};
}

static inline number_source text_source(byte_stream *stream) {
    return (number_source){.context = stream, .bytes = stream_left(stream)};
}

/* Into room that the caller has. */
rp_status stream_binary(byte_stream *stream, number_type type, size_t count, double *values,
                        rp_error *error);

/* Where tuples go: each component to one of `arrays`, or else to one of `columns` if it is wanted.
 */
typedef struct {
    size_t count, components;
    double **arrays;
    data_column *columns;
} tuple_target;

/* Allocates the arrays once the source is seen to be long enough. The caller frees them whatever
 * the outcome. */
rp_status read_tuples(number_source source, tuple_target target, rp_error *error);
rp_status read_numbers(number_source source, size_t count, double **values, rp_error *error);

#endif
