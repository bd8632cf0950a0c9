#include "results/file_columns.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>

enum { FIRST_CAPACITY = 64 };

static rp_status grow(file_columns *data, rp_error *error) {
    const size_t capacity = data->capacity ? 2 * data->capacity : FIRST_CAPACITY;
    size_t *places = reallocarray(data->places, capacity, sizeof *places);
    if (!places) {
        return FAIL_MEMORY(error);
    }
    data->places = places;

    for (file_column *column = data->columns; column < data->columns + data->width; column++) {
        if (column->is_kept) {
            double *values = reallocarray(column->values, capacity, sizeof *values);
            if (!values) {
                return FAIL_MEMORY(error);
            }
            column->values = values;
        }
    }
    data->capacity = capacity;
    return RP_OK;
}

rp_status columns_add_row(file_columns *data, size_t place, rp_error *error) {
    if (data->count == FIELD_FILE_MOST_ROWS) {
        return FAIL_AT(error, data->name, data->counts_rows ? 0 : place,
                       "the table has more than %d rows", FIELD_FILE_MOST_ROWS);
    }

    const rp_status status = data->count == data->capacity ? grow(data, error) : RP_OK;
    if (status == RP_OK) {
        data->places[data->count++] = place;
    }
    return status;
}

void columns_locate(const file_columns *data, size_t row, rp_error *error) {
    if (data->counts_rows) {
        error_prepend(error, "row %zu: ", data->places[row]);
    }
    error_locate(error, data->name, data->counts_rows ? 0 : data->places[row]);
}

double column_largest(const file_columns *data, const file_column *column) {
    double largest = 0;
    for (size_t row = 0; row < data->count; row++) {
        const double size = fabs(column->values[row]);
        largest = size > largest ? size : largest;
    }
    return largest;
}

bool column_is_constant(const file_columns *data, const file_column *column) {
    size_t row = 0;
    while (row < data->count && column->values[row] == column->values[0]) {
        row++;
    }
    return row == data->count;
}

void columns_note(file_columns *data, const char *format, ...) {
    field_file *file = data->file;
    if (file->note_count < FIELD_FILE_MOST_NOTES) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(file->notes[file->note_count++], sizeof file->notes[0], format, arguments);
        va_end(arguments);
    }
}

void columns_free(file_columns *data) {
    for (size_t i = 0; i < data->width; i++) {
        free(data->columns[i].name);
        free(data->columns[i].values);
    }
    free(data->places);
    free(data);
}
