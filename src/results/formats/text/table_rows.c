#include "results/formats/text/table_rows.h"

#include "text/characters.h"
#include "text/numeral.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    FIRST_CAPACITY = 64,
    TELLING_ROWS = 2 * FIRST_CAPACITY,
    LONGEST_NUMBER = 128,
    LONGEST_TITLE = 256
};

void fit_width_to_list(result_input *input) {
    const size_t listed = listed_columns(input->results);
    table_reader *table = input->table;
    if (listed > 0 && table->shape.width > 0 && table->shape.width <= MOST_COLUMNS &&
        listed != table->width) {
        table->names.count = 0;
        table->width = table->shape.width;
    }
}

void take_comment(void *facts, const char *text) {
    facts_add_comment(facts, text);
}

typedef struct {
    result_input *input;
    table_reader *table;
    dataset *data;
    column_set *rows;
    size_t capacity;
    stated_facts news; /* since the last row */
    bool follows_blank, has_later_time;
} row_reading;

/* From the length of the first rows of a file that is one table, to save copying as it grows. */
static size_t expected_rows(const row_reading *reading) {
    const line_reader *lines = &reading->table->lines;
    const double rows =
        1.05 * (double)reading->input->size * (double)lines->number / (double)lines->start;
    const bool is_in_first_window = lines->start >= lines->number * reading->rows->width;
    return reading->input->results->count == 1 && is_in_first_window
               ? (size_t)fmin(rows, MOST_CELLS_IN_RUN)
               : 0;
}

static rp_status grow(row_reading *reading, rp_error *error) {
    column_set *rows = reading->rows;
    const size_t expected = rows->count == TELLING_ROWS ? expected_rows(reading) : 0;
    reading->capacity = reading->capacity ? 2 * reading->capacity : FIRST_CAPACITY;
    reading->capacity = expected > reading->capacity ? expected : reading->capacity;
    for (data_column *column = rows->columns; column && column < rows->columns + rows->width;
         column++) {
        TRY(column->is_wanted
                ? resize_array(&column->values, reading->capacity, sizeof(double), error)
                : RP_OK);
    }
    return reading->data->lines
               ? resize_array(&reading->data->lines, reading->capacity, sizeof(size_t), error)
               : RP_OK;
}

static rp_status record_line(const row_reading *reading, size_t line, rp_error *error) {
    dataset *data = reading->data;
    const size_t row = reading->rows->count;
    data->first_line = row == 0 ? line : data->first_line;
    if (!data->lines && line != data->first_line + row) {
        TRY(resize_array(&data->lines, reading->capacity, sizeof(size_t), error));
        for (size_t i = 0; i < row; i++) {
            data->lines[i] = data->first_line + i;
        }
    }
    if (data->lines) {
        data->lines[row] = line;
    }
    return RP_OK;
}

static bool has_new_time(const row_reading *reading) {
    return reading->news.evidence != TIME_UNSTATED &&
           reading->news.evidence >= reading->data->facts.evidence;
}

static rp_status add_break(row_reading *reading, rp_error *error) {
    dataset *data = reading->data;
    const bool has_time = has_new_time(reading);
    if (reading->rows->count == 0 && has_time) {
        facts_add_time(&data->facts, reading->news.evidence, reading->news.time);
    } else if (reading->rows->count > 0 && (has_time || reading->follows_blank)) {
        TRY(grow_array(&data->breaks, data->break_count, sizeof *data->breaks, error));
        data->breaks[data->break_count++] =
            (row_break){reading->rows->count, has_time ? reading->news.time : NAN};
        reading->has_later_time |= has_time;
    }
    reading->news = (stated_facts){0};
    reading->follows_blank = false;
    return RP_OK;
}

static rp_status add_row(row_reading *reading, const double *values, rp_error *error) {
    column_set *rows = reading->rows;
    const line_reader *lines = &reading->table->lines;
    if (++reading->input->results->cells_claimed > MOST_CELLS_IN_RUN) {
        return FAIL_LINE(error, lines, "the table has more than %d rows", MOST_CELLS_IN_RUN);
    }
    TRY(reading->follows_blank || reading->news.evidence ? add_break(reading, error) : RP_OK);
    TRY(rows->count == reading->capacity ? grow(reading, error) : RP_OK);

    for (size_t i = 0; i < rows->width; i++) {
        if (rows->columns[i].is_wanted) {
            rows->columns[i].values[rows->count] = values[i];
        }
    }
    TRY(record_line(reading, lines->number, error));
    rows->count++;
    return RP_OK;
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

static rp_status read_cell(row_reading *reading, size_t index, double *value, rp_error *error) {
    data_column *column = &reading->rows->columns[index];
    rp_error fault;
    if (column->fault || !column_holds_data(column)) {
        *value = numeral_read(reading->table->row.text[index]).value;
    } else if (table_number(reading->table, index, value, &fault) != RP_OK) {
        TRY(resize_array(&column->fault, 1, sizeof fault, error));
        *column->fault = fault;
        column->fault_row = reading->rows->count;
    }
    return RP_OK;
}

static rp_status keep_first_row(row_reading *reading, rp_error *error) {
    char shown[RP_MESSAGE_SIZE / 4] = "";
    for (size_t i = 0; i < reading->rows->width; i++) {
        text_append(shown, sizeof shown, "%s%.*s", i ? "  " : "",
                    SHOWN(reading->table->row.text[i]));
    }
    reading->data->first_row = strdup(shown);
    return reading->data->first_row ? RP_OK : FAIL_MEMORY(error);
}

static rp_status read_cells(row_reading *reading, double *values, rp_error *error) {
    table_reader *table = reading->table;
    table->row_count++;
    TRY(table_check_row(table, error));
    if (numbers_the_columns(table)) {
        return FAIL_LINE(
            error, &table->lines,
            "this could be a row, or the columns' numbers; write its 0 as 0.0, or delete it");
    }

    for (size_t i = 0; i < reading->rows->width; i++) {
        TRY(reading->rows->columns[i].is_wanted ? read_cell(reading, i, &values[i], error) : RP_OK);
    }
    TRY(reading->rows->count == 0 ? keep_first_row(reading, error) : RP_OK);
    return add_row(reading, values, error);
}

/* A later snapshot may have a title with its time, and the header again. Cuts the line. */
static bool is_heading(row_reading *reading) {
    table_reader *table = reading->table;
    const size_t times = reading->news.time_count;
    if (is_letter(*skip_blanks(table->lines.text)) && strlen(table->lines.text) < LONGEST_TITLE) {
        facts_add_comment(&reading->news, table->lines.text);
    }

    cells_split(table->lines.text, table->shape.separator, &table->row);
    bool is_header = table->names.count > 0 && table->row.filled == table->names.count &&
                     (reading->follows_blank || reading->news.evidence);
    for (size_t i = 0; i < table->names.count && is_header; i++) {
        is_header = strcmp(table->row.text[i], table->names.text[i]) == 0;
    }
    return reading->rows->count > 0 && (is_header || reading->news.time_count > times);
}

static rp_status read_rows(row_reading *reading, row_extent extent, rp_error *error) {
    enum { MOST_HEADINGS = 100 };
    table_reader *table = reading->table;
    double values[MOST_COLUMNS] = {0};
    for (size_t headings = 0; extent.count == 0 || reading->rows->count < extent.count;) {
        if (reading->rows->count > 0 && table_next_plain(table, values)) {
            TRY(add_row(reading, values, error));
            headings = 0;
            continue;
        }

        TRY(table_next_line(table, error));
        if (!table->lines.text) {
            break;
        }
        if (extent.ends && extent.ends(table->lines.text)) {
            lines_unread(&table->lines);
            break;
        }
        reading->follows_blank |= table->follows_blank;
        headings = is_heading(reading) && headings < MOST_HEADINGS ? headings + 1 : 0;
        TRY(headings ? RP_OK : read_cells(reading, values, error));
    }
    return RP_OK;
}

rp_status read_table_rows(result_input *input, dataset *data, row_extent extent, rp_error *error) {
    table_reader *table = input->table;
    row_reading reading = {input, table, data, &data->at[AT_POINTS]};
    const table_options options = table->options;
    table->options.on_comment = take_comment;
    table->options.context = &reading.news;
    const rp_status status = read_rows(&reading, extent, error);
    table->options = options;

    if (has_new_time(&reading) && !reading.has_later_time && !table->lines.text) {
        facts_add_time(&data->facts, reading.news.evidence, reading.news.time);
    }
    if (status == RP_OK && reading.rows->count < extent.count) {
        return FAIL_LINE(error, &table->lines,
                         "the file is cut off: it has %zu of the %zu rows that its header states",
                         reading.rows->count, extent.count);
    }
    return status;
}

static bool is_list_separator(char c) {
    return is_blank(c) || c == ',' || c == ';';
}

const char *skip_list_separators(const char *at) {
    while (is_list_separator(*at)) {
        at++;
    }
    return at;
}

const char *next_listed_number(const line_reader *lines, const char *at, double *value,
                               rp_error *error) {
    const char *end = numeral_scan_plain(at, value);
    if (end && (!*end || is_list_separator(*end))) {
        return end;
    }

    char word[LONGEST_NUMBER] = "";
    size_t length = 0;
    for (; at[length] && !is_list_separator(at[length]) && length + 1 < sizeof word; length++) {
        word[length] = at[length];
    }
    const numeral number = numeral_read(word);
    *value = number.value;
    if (number.kind > NUMERAL_NON_FINITE || length + 1 == sizeof word) {
        (void)FAIL_LINE(error, lines, "'%.*s' is not a number", SHOWN(word));
        return NULL;
    }
    return at + length;
}
