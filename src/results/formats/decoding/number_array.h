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

/* Reads `count` tuples, and allocates an array for each component whose target is not NULL, once
 * the source is seen to be long enough. The caller frees them whatever the outcome. */
rp_status read_tuples(const number_source *source, size_t count, size_t components,
                      double **const *targets, rp_error *error);

rp_status read_numbers(const number_source *source, size_t count, double **values, rp_error *error);

#endif
