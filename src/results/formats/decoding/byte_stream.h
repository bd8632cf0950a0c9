/* A stretch of a file, read from its start as bytes, words or base64. */
#ifndef RESULTS_FORMATS_DECODING_BYTE_STREAM_H
#define RESULTS_FORMATS_DECODING_BYTE_STREAM_H

#include "results/formats/decoding/result_input.h"

/* The fuzzer's build lowers it, so that small inputs reach the end of the buffer. */
#ifndef STREAM_BUFFER
#define STREAM_BUFFER 32768
#endif

enum { LONGEST_WORD = 256 };

typedef struct {
    const result_input *input;
    size_t next, end; /* the part of the file that is not yet in the buffer */
    size_t at, filled;
    bool is_base64;
    unsigned bits, bit_count; /* of base64, decoded and not yet given out */
    char buffer[STREAM_BUFFER + 1];
} byte_stream;

/* The stretch is cut to the file's length. */
void stream_open(byte_stream *stream, const result_input *input, size_t start, size_t end,
                 bool is_base64);

/* Bytes, before any decoding. */
size_t stream_left(const byte_stream *stream);

/* Shows the next LONGEST_WORD bytes at least, unless the stretch ends. A NUL follows them. */
rp_status stream_peek(byte_stream *stream, const char **ahead, rp_error *error);

rp_status stream_skip(byte_stream *stream, size_t count, rp_error *error);
rp_status stream_skip_blanks(byte_stream *stream, rp_error *error);

/* `stream` is a byte_stream. Decodes base64, in which a new encoding may start after padding. */
rp_status stream_read(void *stream, void *bytes, size_t count, rp_error *error);

/* Empty at the end. The blank after it is not passed. */
rp_status stream_word(byte_stream *stream, char word[LONGEST_WORD], rp_error *error);

/* The rest of the line, as far as it fits. */
rp_status stream_line(byte_stream *stream, char line[LONGEST_WORD], rp_error *error);

/* A number as text, which may be NaN or infinite. */
rp_status stream_number(byte_stream *stream, double *value, rp_error *error);

/* A number that punctuation may follow, as in (1 2 3). */
rp_status stream_item(byte_stream *stream, double *value, rp_error *error);

#endif
