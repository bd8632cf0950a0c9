#include "results/field_file.h"

#include "results/column_checks.h"
#include "results/column_choice.h"
#include "results/derive.h"
#include "results/formats/formats.h"
#include "text/characters.h"

#include <stdlib.h>

#define DESCRIBE(file, ...)                                                                        \
    text_append((file)->description, sizeof((file)->description), __VA_ARGS__)

static const char *const role_names[] = {
    [QUANTITY_X] = "x",
    [QUANTITY_DENSITY] = "rho",
    [QUANTITY_VELOCITY] = "u",
    [QUANTITY_PRESSURE] = "p",
    [QUANTITY_MOMENTUM] = "momentum",
    [QUANTITY_TOTAL_ENERGY] = "total energy per volume",
    [QUANTITY_INTERNAL_ENERGY] = "specific internal energy",
    [QUANTITY_SPECIFIC_TOTAL] = "specific total energy",
    [QUANTITY_INTERNAL_DENSITY] = "internal energy per volume",
    [QUANTITY_TIME] = "time",
};

static void describe_columns(const file_columns *data, bool is_used, const char *opening) {
    for (size_t i = 0; i < data->width; i++) {
        const file_column *column = &data->columns[i];
        if (column->is_used != is_used) {
            continue;
        }

        DESCRIBE(data->file, "%s", opening);
        opening = ", ";
        if (is_used) {
            DESCRIBE(data->file, "%s = ", role_names[column->meaning]);
        }
        if (data->request->columns || data->grid_step > 0 || !*column->name) {
            DESCRIBE(data->file, "column %zu", i + 1);
        } else {
            DESCRIBE(data->file, "'%.*s'", SHOWN(column->name));
        }
    }
}

static void describe(const file_columns *data) {
    field_file *file = data->file;
    DESCRIBE(file, "%s, %zu row%s%s", data->layout, data->count, data->count == 1 ? "" : "s",
             file->holds_means ? " of cell means" : "");
    if (file->has_time) {
        DESCRIBE(file, ", time %.15g", file->time);
    } else {
        DESCRIBE(file, ", no time stated");
    }

    describe_columns(data, true, "; ");
    if (!data->used[QUANTITY_X]) {
        DESCRIBE(file, data->grid_step > 0 ? "; x from the header"
                                           : "; no x, so uniform cells on the domain");
    }
    describe_columns(data, false, "; ignored: ");
}

/* Hands the columns over, so that the caller can suggest a mapping. */
static rp_status ask_for_columns(file_columns *data, rp_error *error) {
    if (data->request->columns) {
        return FAIL(error, RP_INVALID, "--columns must name rho, u or p");
    }

    field_file *file = data->file;
    file->raw.columns = malloc(data->width * sizeof *file->raw.columns);
    if (!file->raw.columns) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < data->width; i++) {
        file->raw.columns[i] = data->columns[i].values;
        data->columns[i].values = NULL;
    }
    file->raw.column_count = data->width;
    file->raw.row_count = data->count;
    file->needs_columns = true;

    error_write(error, "%s; name the %zu column%s with --columns, with - for one to skip",
                data->columns[0].name ? "no column is named as density, velocity or pressure"
                                      : "there is no header",
                data->width, data->width == 1 ? "" : "s");
    if (*data->first_row) {
        error_prepend(error, "the first row is '%s', and ", data->first_row);
    }
    columns_locate(data, 0, error);
    return RP_INVALID;
}

static rp_status read_fields(table_reader *table, file_columns *data, rp_error *error) {
    data->name = table->lines.name;
    rp_status status = read_any_format(table, data, error);
    if (status != RP_OK) {
        return status;
    }
    if (data->count == 0) {
        return FAIL_AT(error, data->name, 0, "there are no rows of numbers in it");
    }
    if (!columns_give_a_field(data)) {
        return ask_for_columns(data, error);
    }

    status = check_columns(data, error);
    if (status != RP_OK) {
        return status;
    }
    describe(data);
    return derive_fields(data, error);
}

rp_status field_file_read(const char *path, const field_request *request, field_file *file,
                          rp_error *error) {
    *file = (field_file){0};
    file_columns *data = calloc(1, sizeof *data);
    if (!data) {
        return FAIL_MEMORY(error);
    }
    data->request = request;
    data->file = file;

    table_reader table = {0};
    rp_status status = lines_open(path, &table.lines, error);
    if (status == RP_OK) {
        status = read_fields(&table, data, error);
    }

    table_close(&table);
    columns_free(data);
    return status;
}

void field_file_free(field_file *file) {
    free(file->x);
    for (size_t field = 0; field < FIELD_FILE_FIELDS; field++) {
        free(file->values[field]);
    }
    for (size_t i = 0; i < file->raw.column_count; i++) {
        free(file->raw.columns[i]);
    }
    free(file->raw.columns);
    *file = (field_file){0};
}
