#include "results/formats/amrex/amrex_text.h"

#include <limits.h>
#include <string.h>

rp_status amrex_numbers(byte_stream *stream, size_t count, double *values, rp_error *error) {
    for (size_t i = 0; i < count; i++) {
        const char *ahead;
        TRY(stream_peek(stream, &ahead, error));
        TRY(stream_skip(stream, strspn(ahead, "(), \t\r\n"), error));
        TRY(stream_item(stream, &values[i], error));
    }
    return RP_OK;
}

rp_status amrex_count(byte_stream *stream, size_t most, size_t *count, rp_error *error) {
    double value;
    TRY(amrex_numbers(stream, 1, &value, error));
    if (!is_count(value) || value > (double)most) {
        return FAIL(error, RP_INVALID, "%.15g stands where a count of at most %zu is due", value,
                    most);
    }
    *count = (size_t)value;
    return RP_OK;
}

rp_status amrex_box(byte_stream *stream, size_t dimension, index_box *cells, rp_error *error) {
    double values[3 * SPACE];
    TRY(amrex_numbers(stream, 3 * dimension, values, error));
    *cells = (index_box){0};
    for (size_t k = 0; k < dimension; k++) {
        const double low = values[k], high = values[dimension + k];
        if (!(low >= INT_MIN && low <= high && high <= INT_MAX) || values[2 * dimension + k] != 0) {
            return FAIL(error, RP_INVALID, "a box is damaged, or is one of nodes and not of cells");
        }
        cells->low[k] = (int64_t)low;
        cells->high[k] = (int64_t)high;
    }
    return RP_OK;
}

rp_status amrex_real_type(byte_stream *stream, number_type *type, rp_error *error) {
    enum { FORMAT_NUMBERS = 9 };
    double format[FORMAT_NUMBERS], order[sizeof(double)] = {0};
    size_t size = 0;
    TRY(amrex_numbers(stream, FORMAT_NUMBERS, format, error));
    TRY(amrex_count(stream, sizeof(double), &size, error));
    TRY(amrex_numbers(stream, size, order, error));

    *type = (number_type){'f', size, order[0] == 1};
    bool is_plain =
        size >= sizeof(float) && is_readable_type(*type) && format[1] == (double)(size * CHAR_BIT);
    for (size_t i = 0; i < size; i++) {
        is_plain &= order[i] == (double)(type->is_big_endian ? i + 1 : size - i);
    }
    return is_plain ? RP_OK
                    : FAIL(error, RP_INVALID,
                           "its numbers are neither float32 nor float64, in a usual order");
}

rp_status amrex_find(byte_stream *stream, const char *text, rp_error *error) {
    for (;;) {
        const char *ahead;
        TRY(stream_peek(stream, &ahead, error));
        if (strncmp(ahead, text, strlen(text)) == 0) {
            return RP_OK;
        }
        TRY(stream_skip(stream, 1, error));
    }
}
