#include "results/formats/text/table_rows.h"

#include "results/formats/readers.h"
#include "results/naming/spellings.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <math.h>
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
} row_reader;

/* From the length of the first rows of a file that is one table, to save copying as it grows. */
static size_t expected_rows(const row_reader *reader) {
    const line_reader *lines = &reader->table->lines;
    const double rows =
        1.05 * (double)reader->input->size * (double)lines->number / (double)lines->start;
    const bool is_in_first_window = lines->start >= lines->number * reader->rows->width;
    return reader->input->results->count == 1 && is_in_first_window
               ? (size_t)fmin(rows, MOST_CELLS_IN_RUN)
               : 0;
}

static rp_status grow(row_reader *reader, rp_error *error) {
    column_set *rows = reader->rows;
    const size_t expected = rows->count == TELLING_ROWS ? expected_rows(reader) : 0;
    reader->capacity = reader->capacity ? 2 * reader->capacity : FIRST_CAPACITY;
    reader->capacity = expected > reader->capacity ? expected : reader->capacity;
    for (data_column *column = rows->columns; column && column < rows->columns + rows->width;
         column++) {
        TRY(column->is_wanted
                ? resize_array(&column->values, reader->capacity, sizeof(double), error)
                : RP_OK);
    }
    return reader->data->lines
               ? resize_array(&reader->data->lines, reader->capacity, sizeof(size_t), error)
               : RP_OK;
}

/* Rows need no list of their lines while they follow each other. */
static rp_status record_line(const row_reader *reader, size_t line, rp_error *error) {
    dataset *data = reader->data;
    const size_t row = reader->rows->count;
    data->first_line = row == 0 ? line : data->first_line;
    if (!data->lines && line != data->first_line + row) {
        TRY(resize_array(&data->lines, reader->capacity, sizeof(size_t), error));
        for (size_t i = 0; i < row; i++) {
            data->lines[i] = data->first_line + i;
        }
    }
    if (data->lines) {
        data->lines[row] = line;
    }
    return RP_OK;
}

static bool has_new_time(const row_reader *reader) {
    return reader->news.evidence != TIME_UNSTATED &&
           reader->news.evidence >= reader->data->facts.evidence;
}

static rp_status add_break(row_reader *reader, rp_error *error) {
    dataset *data = reader->data;
    const bool has_time = has_new_time(reader);
    if (reader->rows->count == 0 && has_time) {
        facts_add_time(&data->facts, reader->news.evidence, reader->news.time);
    } else if (reader->rows->count > 0 && (has_time || reader->follows_blank)) {
        TRY(grow_array(&data->breaks, data->break_count, sizeof *data->breaks, error));
        data->breaks[data->break_count++] =
            (row_break){reader->rows->count, has_time ? reader->news.time : NAN};
        reader->has_later_time |= has_time;
    }
    reader->news = (stated_facts){0};
    reader->follows_blank = false;
    return RP_OK;
}

static inline rp_status add_row(row_reader *reader, const double *restrict values,
                                rp_error *error) {
    column_set *rows = reader->rows;
    const line_reader *lines = &reader->table->lines;
    if (++reader->input->results->cells_claimed > MOST_CELLS_IN_RUN) {
        return FAIL_LINE(error, lines, "the table has more than %d rows", MOST_CELLS_IN_RUN);
    }
    TRY(reader->follows_blank || reader->news.evidence ? add_break(reader, error) : RP_OK);
    TRY(rows->count == reader->capacity ? grow(reader, error) : RP_OK);

    for (size_t i = 0; i < rows->width; i++) {
        if (rows->columns[i].is_wanted) {
            rows->columns[i].values[rows->count] = values[i];
        }
    }
    const dataset *data = reader->data;
    const bool follows = !data->lines && lines->number == data->first_line + rows->count;
    TRY(follows ? RP_OK : record_line(reader, lines->number, error));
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

static rp_status read_cell(row_reader *reader, size_t index, double *value, rp_error *error) {
    data_column *column = &reader->rows->columns[index];
    rp_error fault;
    if (column->fault || column->meaning >= QUANTITY_TIME) {
        *value = numeral_read(reader->table->row.text[index]).value;
    } else if (table_number(reader->table, index, value, &fault) != RP_OK) {
        TRY(resize_array(&column->fault, 1, sizeof fault, error));
        *column->fault = fault;
        column->fault_row = reader->rows->count;
    }
    return RP_OK;
}

static rp_status keep_first_row(row_reader *reader, rp_error *error) {
    char shown[RP_MESSAGE_SIZE / 4] = "";
    for (size_t i = 0; i < reader->rows->width; i++) {
        text_append(shown, sizeof shown, "%s%.*s", i ? "  " : "",
                    SHOWN(reader->table->row.text[i]));
    }
    return copy_text(shown, &reader->data->first_row, error);
}

static rp_status read_cells(row_reader *reader, double *values, rp_error *error) {
    table_reader *table = reader->table;
    table->row_count++;
    TRY(table_check_row(table, error));
    if (numbers_the_columns(table)) {
        return FAIL_LINE(
            error, &table->lines,
            "this could be a row, or the columns' numbers; write its 0 as 0.0, or delete it");
    }

    for (size_t i = 0; i < reader->rows->width; i++) {
        TRY(reader->rows->columns[i].is_wanted ? read_cell(reader, i, &values[i], error) : RP_OK);
    }
    TRY(reader->rows->count == 0 ? keep_first_row(reader, error) : RP_OK);
    return add_row(reader, values, error);
}

/* A later snapshot may have a title with its time, and the header again. Cuts the line. */
static bool is_heading(row_reader *reader) {
    table_reader *table = reader->table;
    const size_t times = reader->news.time_count;
    if (is_letter(*skip_blanks(table->lines.text)) && strlen(table->lines.text) < LONGEST_TITLE) {
        facts_add_comment(&reader->news, table->lines.text);
    }

    cells_split(table->lines.text, table->shape.separator, &table->row);
    bool is_header = table->names.count > 0 && table->row.filled == table->names.count &&
                     (reader->follows_blank || reader->news.evidence);
    for (size_t i = 0; i < table->names.count && is_header; i++) {
        is_header = strcmp(table->row.text[i], table->names.text[i]) == 0;
    }
    return reader->rows->count > 0 && (is_header || reader->news.time_count > times);
}

static rp_status read_rows(row_reader *reader, row_extent extent, rp_error *error) {
    enum { MOST_HEADINGS = 100 };
    table_reader *table = reader->table;
    double values[MOST_COLUMNS] = {0};
    for (size_t headings = 0; extent.count == 0 || reader->rows->count < extent.count;) {
        if (reader->rows->count > 0 && table_next_plain(table, values)) {
            TRY(add_row(reader, values, error));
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
        reader->follows_blank |= table->follows_blank;
        headings = is_heading(reader) && headings < MOST_HEADINGS ? headings + 1 : 0;
        TRY(headings ? RP_OK : read_cells(reader, values, error));
    }
    return RP_OK;
}

rp_status read_table_rows(result_input *input, dataset *data, row_extent extent, rp_error *error) {
    table_reader *table = input->table;
    row_reader reader = {input, table, data, &data->at[AT_POINTS]};
    const table_options options = table->options;
    table->options.on_comment = take_comment;
    table->options.context = &reader.news;
    const rp_status status = read_rows(&reader, extent, error);
    table->options = options;
    TRY(status);

    if (has_new_time(&reader) && !reader.has_later_time && !table->lines.text) {
        facts_add_time(&data->facts, reader.news.evidence, reader.news.time);
    }
    if (reader.rows->count < extent.count) {
        return FAIL_LINE(error, &table->lines,
                         "the file is cut off: it has %zu of the %zu rows that its header states",
                         reader.rows->count, extent.count);
    }
    return RP_OK;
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

rp_status next_listed_number(const line_reader *lines, const char **at, double *value,
                             rp_error *error) {
    const char *start = *at, *end = numeral_scan_plain(start, value);
    if (end && (!*end || is_list_separator(*end))) {
        *at = end;
        return RP_OK;
    }

    char word[LONGEST_NUMBER];
    *at += strcspn(start, " \t\n\v\f\r,;");
    const int length = snprintf(word, sizeof word, "%.*s", (int)(*at - start), start);
    const numeral number = numeral_read(word);
    *value = number.value;
    return number.kind <= NUMERAL_NON_FINITE && length + 1 < LONGEST_NUMBER
               ? RP_OK
               : FAIL_LINE(error, lines, "'%.*s' is not a number", SHOWN(word));
}

/* Puts a field's columns before the others, which fill `names` from its end. */
static bool prepend_field(char *field, cell_list *names, size_t *left) {
    static const char *const vector[] = {"U_0", "U_1", "U_2"};
    const size_t count = strcmp(field, "U") == 0 ? SPACE : 1;
    if (*left <= count || !is_letter(*field)) {
        return false;
    }
    *left -= count;
    for (size_t k = 0; k < count; k++) {
        names->text[*left + k] = count == 1 ? field : (char *)vector[k];
    }
    return true;
}

/* As in OpenFOAM's line_T_p_rho.xy: a word or more for the line, and then a word for each field. */
static void take_names_from_path(const char *path, size_t width, char stem[FILENAME_MAX],
                                 cell_list *names) {
    snprintf(stem, FILENAME_MAX, "%s", leaf_of(path));
    char *dot = strrchr(stem, '.'), *bar;
    *(dot ? dot : strchr(stem, '\0')) = '\0';

    size_t left = width;
    bool has_field = false;
    while (left > 1 && (bar = strrchr(stem, '_')) && prepend_field(bar + 1, names, &left)) {
        has_field |= classify_name(bar + 1) == NAME_OF_RESULT;
        *bar = '\0';
    }

    /* If a field is left over, the name is not that of these columns. */
    const char *before = strrchr(stem, '_');
    const bool has_more = before && classify_name(before + 1) <= NAME_OF_FLOW;
    names->text[0] = (char *)"x";
    names->count = left == 1 && has_field && !has_more ? width : 0;
}

rp_status text_table_read(result_input *input, rp_error *error) {
    table_reader *table = input->table;
    dataset *data;
    TRY(input_add_block(input, &data, error));
    data->facts.header = &input->results->header;
    TRY(table_start(table, (table_options){quantity_is_known, take_comment, &data->facts}, error));
    if (data->facts.is_athena || data->facts.is_own) {
        data->format = data->facts.is_athena ? "Athena++" : "rpkit text";
    }

    fit_width_to_list(input);

    char stem[FILENAME_MAX];
    cell_list names = table->names;
    if (names.count == 0 && listed_columns(input->results) == 0) {
        take_names_from_path(input->path, table->width, stem, &names);
        data->format = names.count ? "table named by its file" : data->format;
    }
    TRY(name_table_columns(input->results, data, &names, table->width, error));
    return read_table_rows(input, data, (row_extent){0}, error);
}
