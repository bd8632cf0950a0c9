/* What a writer writes, as a string. */
#ifndef IO_CAPTURE_H
#define IO_CAPTURE_H

#include "testing.h"

#include <stdio.h>

typedef struct {
    FILE *stream;
    char text[8192];
} capture;

static inline FILE *capture_start(capture *output) {
    output->text[0] = '\0';
    output->stream = fmemopen(output->text, sizeof output->text, "w");
    assert_non_null(output->stream);
    return output->stream;
}

static inline const char *capture_end(capture *output) {
    assert_int_equal(fclose(output->stream), 0);
    return output->text;
}

#endif
