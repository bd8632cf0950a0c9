#include "results/formats/formats.h"

#include "results/column_choice.h"

#include <jansson.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_JSON_MIB = 100 };

typedef struct {
    line_reader *lines;
    size_t size;
    rp_status status;
    rp_error *error;
} json_input;

static size_t supply_bytes(void *buffer, size_t room, void *context) {
    json_input *input = context;
    size_t count = 0;
    if (input->status == RP_OK) {
        input->status = lines_read_bytes(input->lines, buffer, room, &count, input->error);
    }

    input->size += count;
    if (input->size > (size_t)LARGEST_JSON_MIB * MIB) {
        input->status = FAIL_AT(input->error, input->lines->name, 0,
                                "JSON may hold %d MiB at most; use CSV", LARGEST_JSON_MIB);
    }
    return input->status == RP_OK ? count : (size_t)-1;
}

static rp_status read_names(const json_t *columns, file_columns *data, rp_error *error) {
    cell_list names = {.count = json_array_size(columns)};
    const size_t width = names.count;
    for (size_t i = 0; i < width; i++) {
        names.text[i] = (char *)json_string_value(json_array_get(columns, i));
        if (!names.text[i]) {
            return FAIL_AT(error, data->name, 0, "\"columns\" must hold names");
        }
    }

    char *listed = data->request->columns ? strdup(data->request->columns) : NULL;
    rp_status status = RP_OK;
    if (data->request->columns) {
        status = listed ? split_column_list(data, listed, width, width, &names, error)
                        : FAIL_MEMORY(error);
    }
    if (status == RP_OK) {
        status = choose_columns(data, &names, width, error);
    }
    free(listed);
    return status;
}

/* JSON has no NaN; null stands for it. */
static rp_status read_row(const json_t *row, file_columns *data, rp_error *error) {
    const rp_status status = columns_add_row(data, data->count + 1, error);
    if (status != RP_OK) {
        return status;
    }

    bool is_sound = json_array_size(row) == data->width;
    for (size_t i = 0; i < data->width && is_sound; i++) {
        const json_t *value = json_array_get(row, i);
        is_sound = json_is_number(value) || json_is_null(value);
        if (data->columns[i].is_kept) {
            data->columns[i].values[data->count - 1] =
                json_is_number(value) ? json_number_value(value) : NAN;
        }
    }
    return is_sound ? RP_OK
                    : FAIL_AT(error, data->name, 0, "row %zu: expected an array of %zu numbers",
                              data->count, data->width);
}

static rp_status read_document(const json_t *root, file_columns *data, rp_error *error) {
    const json_t *columns = json_object_get(root, "columns"), *rows = json_object_get(root, "rows");
    if (json_array_size(columns) == 0 || json_array_size(columns) > MOST_COLUMNS ||
        !json_is_array(rows)) {
        return FAIL_AT(error, data->name, 0,
                       "this JSON layout is not supported; expected rpkit's, with the arrays "
                       "\"columns\" and \"rows\"");
    }

    const json_t *time = json_object_get(json_object_get(root, "problem"), "time");
    if (json_is_number(time) && json_number_value(time) >= 0) {
        facts_add_time(&data->facts, TIME_STATED, json_number_value(time));
    }
    const char *values = json_string_value(json_object_get(root, "values"));
    facts_add_values(&data->facts, values ? values : "");

    data->layout = "rpkit JSON";
    data->counts_rows = true;
    rp_status status = read_names(columns, data, error);
    for (size_t i = 0; i < json_array_size(rows) && status == RP_OK; i++) {
        status = read_row(json_array_get(rows, i), data, error);
    }
    return status;
}

bool json_recognise(const line_reader *lines) {
    return lines_peek(lines) == '{';
}

rp_status json_read(table_reader *table, file_columns *data, rp_error *error) {
    line_reader *lines = &table->lines;
    json_input input = {.lines = lines, .error = error};
    json_error_t fault;
    json_t *root = json_load_callback(supply_bytes, &input,
                                      JSON_DECODE_INT_AS_REAL | JSON_REJECT_DUPLICATES, &fault);

    rp_status status = input.status;
    if (status == RP_OK && root) {
        status = read_document(root, data, error);
    } else if (status == RP_OK && json_error_code(&fault) == json_error_out_of_memory) {
        status = FAIL_MEMORY(error);
    } else if (status == RP_OK) {
        status = FAIL_AT(error, lines->name, fault.line > 0 ? (size_t)fault.line : 0,
                         "the JSON is damaged or cut off: %s", fault.text);
    }
    json_decref(root);
    return status;
}
