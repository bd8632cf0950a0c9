#include "results/field_file.h"

#include "results/column_checks.h"
#include "results/column_choice.h"
#include "results/derive.h"
#include "results/layouts.h"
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

static void describe_columns(const field_draft *draft, bool is_used, const char *opening) {
    for (size_t i = 0; i < draft->width; i++) {
        const draft_column *column = &draft->columns[i];
        if (column->is_used != is_used) {
            continue;
        }

        DESCRIBE(draft->file, "%s", opening);
        opening = ", ";
        if (is_used) {
            DESCRIBE(draft->file, "%s = ", role_names[column->meaning]);
        }
        if (draft->request->columns || draft->grid_step > 0 || !*column->name) {
            DESCRIBE(draft->file, "column %zu", i + 1);
        } else {
            DESCRIBE(draft->file, "'%.*s'", SHOWN(column->name));
        }
    }
}

static void describe(const field_draft *draft) {
    field_file *file = draft->file;
    DESCRIBE(file, "%s, %zu row%s%s", draft->layout, draft->count, draft->count == 1 ? "" : "s",
             file->holds_means ? " of cell means" : "");
    if (file->has_time) {
        DESCRIBE(file, ", time %.15g", file->time);
    } else {
        DESCRIBE(file, ", no time stated");
    }

    describe_columns(draft, true, "; ");
    if (!draft->used[QUANTITY_X]) {
        DESCRIBE(file, draft->grid_step > 0 ? "; x from the header"
                                            : "; no x, so uniform cells on the domain");
    }
    describe_columns(draft, false, "; ignored: ");
}

/* Hands the columns over, so that the caller can suggest a mapping. */
static rp_status ask_for_columns(field_draft *draft, rp_error *error) {
    if (draft->request->columns) {
        return FAIL(error, RP_INVALID, "--columns must name rho, u or p");
    }

    field_file *file = draft->file;
    file->raw.columns = malloc(draft->width * sizeof *file->raw.columns);
    if (!file->raw.columns) {
        return FAIL_MEMORY(error);
    }
    for (size_t i = 0; i < draft->width; i++) {
        file->raw.columns[i] = draft->columns[i].values;
        draft->columns[i].values = NULL;
    }
    file->raw.column_count = draft->width;
    file->raw.row_count = draft->count;
    file->needs_columns = true;

    error_write(error, "%s; name the %zu column%s with --columns, with - for one to skip",
                draft->columns[0].name ? "no column is named as density, velocity or pressure"
                                       : "there is no header",
                draft->width, draft->width == 1 ? "" : "s");
    if (*draft->first_row) {
        error_prepend(error, "the first row is '%s', and ", draft->first_row);
    }
    draft_locate(draft, 0, error);
    return RP_INVALID;
}

static rp_status read_fields(table_reader *table, field_draft *draft, rp_error *error) {
    draft->name = table->lines.name;
    rp_status status = lines_peek(&table->lines) == '{' ? own_json_read(&table->lines, draft, error)
                                                        : text_layout_read(table, draft, error);
    if (status != RP_OK) {
        return status;
    }
    if (draft->count == 0) {
        return FAIL_AT(error, draft->name, 0, "there are no rows of numbers in it");
    }
    if (!roles_give_a_field(draft)) {
        return ask_for_columns(draft, error);
    }

    status = audit_draft(draft, error);
    if (status != RP_OK) {
        return status;
    }
    describe(draft);
    return derive_fields(draft, error);
}

rp_status field_file_read(const char *path, const field_request *request, field_file *file,
                          rp_error *error) {
    *file = (field_file){0};
    field_draft *draft = calloc(1, sizeof *draft);
    if (!draft) {
        return FAIL_MEMORY(error);
    }
    draft->request = request;
    draft->file = file;

    table_reader table = {0};
    rp_status status = lines_open(path, &table.lines, error);
    if (status == RP_OK) {
        status = read_fields(&table, draft, error);
    }

    table_close(&table);
    draft_free(draft);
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
