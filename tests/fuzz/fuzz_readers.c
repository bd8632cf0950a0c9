/* Gives each input to every reader, and checks what each promises. Run by scripts/fuzz. */
#include "problem/batch_reader.h"
#include "problem/problem_file.h"
#include "results/field_file.h"
#include "results/positions.h"
#include "text/number.h"

#include <math.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool holds) {
    if (!holds) {
        abort();
    }
}

static rp_status try_numbers(void *context, const char *key, const char *value, size_t line,
                             rp_error *error) {
    (void)line;
    (void)context;
    (void)key;
    double values[3];
    if (number_parse(value, values, error) == RP_OK) {
        char *end = NULL;
        const double expected = strtod(value, &end);
        require(isfinite(values[0]) && (*end || expected == values[0]));
    }

    size_t count = 0;
    require(number_list_parse(value, 1, 3, values, &count, error) != RP_OK ||
            isfinite(values[count - 1]));
    return RP_OK;
}

static void try_positions(const char *path, rp_error *error) {
    positions_reader *reader = NULL;
    double x = 0;
    bool done = positions_open(path, &reader, error) != RP_OK;
    while (!done && positions_next(reader, &x, &done, error) == RP_OK) {
        require(isfinite(x));
    }
    positions_close(reader);
}

static void try_batch(const char *path, rp_error *error) {
    batch_reader *reader = NULL;
    batch_row row = {0};
    const problem_spec defaults = spec_defaults();
    bool done = batch_open(path, &defaults, &reader, error) != RP_OK;
    while (!done && batch_next(reader, &row, &done, error) == RP_OK) {
        require(row.status != RP_OK || isfinite(row.problem.left.rho));
    }
    batch_close(reader);
}

static void try_fields(const char *path, const char *columns, rp_error *error) {
    const field_request request = {columns, {1.4, 0}, {columns ? 1.4 : 2, 0}, 0.5};
    field_file file;
    const rp_status status = field_file_read(path, &request, &file, error);
    require(status != RP_OK || file.count > 0);

    for (size_t i = 0; i < file.count; i++) {
        require(!file.x || i == 0 || file.x[i - 1] < file.x[i]);
        for (size_t field = 0; field < FIELD_FILE_FIELDS && status == RP_OK; field++) {
            require(!file.values[field] || isfinite(file.values[field][i]));
        }
    }
    field_file_free(&file);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const int descriptor = memfd_create("input", 0);
    require(descriptor >= 0 && write(descriptor, data, size) == (ssize_t)size);
    char path[FILENAME_MAX];
    snprintf(path, sizeof path, "/dev/fd/%d", descriptor);
    char *text = strndup((const char *)data, size);
    require(text);

    rp_error error;
    try_numbers(NULL, "", text, 1, &error);
    problem_file_read(path, try_numbers, NULL, &error);
    try_positions(path, &error);
    try_batch(path, &error);
    try_fields(path, NULL, &error);
    try_fields(path, size % 2 ? "x,rho,momentum,energy" : text, &error);

    free(text);
    close(descriptor);
    return 0;
}
