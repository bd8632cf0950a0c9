#include "results/file_columns.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>

enum { FIRST_CAPACITY = 64 };

static rp_status grow(field_draft *draft, rp_error *error) {
    const size_t capacity = draft->capacity ? 2 * draft->capacity : FIRST_CAPACITY;
    size_t *places = reallocarray(draft->places, capacity, sizeof *places);
    if (!places) {
        return FAIL_MEMORY(error);
    }
    draft->places = places;

    for (draft_column *column = draft->columns; column < draft->columns + draft->width; column++) {
        if (column->is_kept) {
            double *values = reallocarray(column->values, capacity, sizeof *values);
            if (!values) {
                return FAIL_MEMORY(error);
            }
            column->values = values;
        }
    }
    draft->capacity = capacity;
    return RP_OK;
}

rp_status draft_add_row(field_draft *draft, size_t place, rp_error *error) {
    if (draft->count == FIELD_FILE_MOST_ROWS) {
        return FAIL_AT(error, draft->name, draft->counts_rows ? 0 : place,
                       "the table has more than %d rows", FIELD_FILE_MOST_ROWS);
    }

    const rp_status status = draft->count == draft->capacity ? grow(draft, error) : RP_OK;
    if (status == RP_OK) {
        draft->places[draft->count++] = place;
    }
    return status;
}

void draft_locate(const field_draft *draft, size_t row, rp_error *error) {
    if (draft->counts_rows) {
        error_prepend(error, "row %zu: ", draft->places[row]);
    }
    error_locate(error, draft->name, draft->counts_rows ? 0 : draft->places[row]);
}

double draft_largest(const field_draft *draft, const draft_column *column) {
    double largest = 0;
    for (size_t row = 0; row < draft->count; row++) {
        const double size = fabs(column->values[row]);
        largest = size > largest ? size : largest;
    }
    return largest;
}

bool draft_is_constant(const field_draft *draft, const draft_column *column) {
    size_t row = 0;
    while (row < draft->count && column->values[row] == column->values[0]) {
        row++;
    }
    return row == draft->count;
}

void draft_note(field_draft *draft, const char *format, ...) {
    field_file *file = draft->file;
    if (file->note_count < FIELD_FILE_MOST_NOTES) {
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(file->notes[file->note_count++], sizeof file->notes[0], format, arguments);
        va_end(arguments);
    }
}

void draft_free(field_draft *draft) {
    for (size_t i = 0; i < draft->width; i++) {
        free(draft->columns[i].name);
        free(draft->columns[i].values);
    }
    free(draft->places);
    free(draft);
}
