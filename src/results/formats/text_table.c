#include "results/formats/formats.h"

#include "base/array.h"
#include "results/column_choice.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <stdlib.h>
#include <string.h>

static void take_comment(void *context, const char *text) {
    facts_add_comment(context, text);
}

/* --columns may follow the rows or the header, where the two disagree. */
static rp_status name_columns(table_reader *table, file_columns *data, rp_error *error) {
    if (!data->request->columns || table->shape.width == 0) {
        return choose_columns(data, &table->names, table->width, error);
    }

    char *listed = strdup(data->request->columns);
    cell_list names;
    rp_status status =
        listed ? split_column_list(data, listed, table->shape.width, table->width, &names, error)
               : FAIL_MEMORY(error);
    if (status == RP_OK) {
        table->names.count = names.count == table->width ? table->names.count : 0;
        table->width = names.count;
        status = choose_columns(data, &names, names.count, error);
    }
    free(listed);
    return status;
}

/* pandas writes 0,1,2,... above columns that have no names. */
static bool numbers_the_columns(const table_reader *table) {
    bool matches = table->row_count == 1 && table->width > 2 && table->shape.separator == ',' &&
                   !table->header_text;
    for (size_t i = 0; i < table->width && matches; i++) {
        const numeral number = numeral_read(table->row.text[i]);
        matches = !number.mark && number.value == i && !strpbrk(table->row.text[i], "eE");
    }
    return matches;
}

static rp_status read_row(table_reader *table, file_columns *data, rp_error *error) {
    rp_status status = table_check_row(table, error);
    if (status == RP_OK && numbers_the_columns(table)) {
        return FAIL_LINE(
            error, &table->lines,
            "this could be a row, or the columns' numbers; write its 0 as 0.0, or delete it");
    }
    if (status == RP_OK) {
        status = columns_add_row(data, table->lines.number, error);
    }

    for (size_t i = 0; i < data->width && status == RP_OK; i++) {
        file_column *column = &data->columns[i];
        if (column->is_used) {
            status = table_number(table, i, &column->values[data->count - 1], error);
        } else if (column->is_kept) {
            column->values[data->count - 1] = numeral_read(table->row.text[i]).value;
        }
        if (data->count == 1) {
            text_append(data->first_row, sizeof data->first_row, "%s%.*s", i ? "  " : "",
                        SHOWN(table->row.text[i]));
        }
    }
    return status;
}

static rp_status read_rows(table_reader *table, file_columns *data, size_t promised_rows,
                           rp_error *error) {
    const size_t opening_times = data->facts.time_count;
    bool done = false;
    rp_status status = RP_OK;

    while (status == RP_OK && (status = table_next(table, &done, error)) == RP_OK && !done) {
        if (promised_rows > 0 && data->count == promised_rows) {
            return FAIL_LINE(error, &table->lines,
                             "the file goes on after the %zu rows that its header states; a second "
                             "zone or patch is not supported",
                             promised_rows);
        }
        if (data->facts.time_count > opening_times && data->count > 0 &&
            (!data->used[QUANTITY_X] || data->facts.times_differ)) {
            return FAIL_LINE(error, &table->lines,
                             "a second snapshot starts here; give each time a file of its own");
        }
        status = read_row(table, data, error);
    }

    if (status == RP_OK && data->count < promised_rows) {
        return FAIL_LINE(error, &table->lines,
                         "the file is cut off: it has %zu of the %zu rows that its header states",
                         data->count, promised_rows);
    }
    return status;
}

rp_status read_under_preamble(table_reader *table, file_columns *data, preamble found,
                              rp_error *error) {
    const table_options options = {found.names ? NULL : quantity_is_known, take_comment,
                                   &data->facts};
    rp_status status = table_start(table, options, error);
    if (status == RP_OK && found.names) {
        status = table_set_names(table, found.names, error);
    }
    if (!data->layout) {
        data->layout = data->facts.is_athena ? "Athena++"
                       : data->facts.is_own  ? "rpkit text"
                                             : "table";
    }

    if (status == RP_OK) {
        status = name_columns(table, data, error);
    }
    return status == RP_OK ? read_rows(table, data, found.row_count, error) : status;
}

rp_status text_table_read(table_reader *table, file_columns *data, rp_error *error) {
    return read_under_preamble(table, data, (preamble){0}, error);
}
