/* Input files that last as long as a test. */
#ifndef IO_READ_SCRATCH_H
#define IO_READ_SCRATCH_H

#include "testing.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    char path[FILENAME_MAX];
} scratch;

static inline void write_file(const char *path, const char *bytes, size_t size) {
    FILE *file = fopen(path, "wb");
    assert_non_null(file);
    assert_int_equal(fwrite(bytes, 1, size, file), size);
    assert_int_equal(fclose(file), 0);
}

static inline scratch scratch_bytes(const char *bytes, size_t size) {
    scratch file = {P_tmpdir "/rpkit-test-XXXXXX"};
    assert_int_equal(close(mkstemp(file.path)), 0);
    write_file(file.path, bytes, size);
    return file;
}

static inline scratch scratch_text(const char *text) {
    return scratch_bytes(text, strlen(text));
}

static inline void scratch_remove(const scratch *file) {
    assert_int_equal(unlink(file->path), 0);
}

/* An input, and a part of the message that must refuse it. */
typedef struct {
    const char *text, *cause;
} refusal;

#endif
