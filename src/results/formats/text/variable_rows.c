/* A text table with a row for each variable, which its label or --columns names. */
#include "results/formats/readers.h"
#include "results/formats/text/table_rows.h"
#include "text/characters.h"
#include "text/column_names.h"
#include "text/numeral.h"

#include <string.h>

enum { MOST_ROWS = 256 };

/* Copies the label, which ends where the numbers start, and returns that place. */
static const char *take_label(const char *line, char label[NAME_KEY_SIZE]) {
    const char *at = line = skip_blanks(line);
    while (*at && *at != '\n' && *at != '\r' &&
           !(numeral_begins(at) && (at == line || strchr(" \t,;=:\"", at[-1]))) &&
           at < line + NAME_KEY_SIZE) {
        at++;
    }

    const char *start = line + strspn(line, "\"'"), *end = at;
    while (end > start && strchr(" \t,;=:\"'", end[-1])) {
        end--;
    }
    snprintf(label, NAME_KEY_SIZE, "%.*s", end > start ? (int)(end - start) : 0, start);

    /* A row may start with NaN, after its label or without one. */
    char first[NAME_KEY_SIZE];
    for (const char *word = label; *word; word = skip_list_separators(word + strlen(first))) {
        snprintf(first, sizeof first, "%.*s", (int)strcspn(word, " \t,;"), word);
        if (numeral_read(first).kind == NUMERAL_NON_FINITE) {
            at = start + (word - label);
            label[strcspn(label, " \t,;") * (word > label)] = '\0';
            break;
        }
    }
    return at;
}

/* Separators alone, a fence, Excel's sep=, or the positions' numbers that pandas writes first. */
static bool is_preamble(const char *line, size_t rows) {
    const bool is_numbering = text_starts(line, ",0,1") && strchr(",\r\n", line[strlen(",0,1")]);
    return strchr("\r\n", line[strspn(line, " \t,;\"")]) || text_starts(line, "```") ||
           (rows == 0 && (is_numbering || text_starts(line, "sep=")));
}

typedef struct {
    size_t rows, labelled, known;
    size_t width, decimal_width; /* of the first row; the second if commas are decimal marks */
    bool has_words, is_whole;
} row_survey;

static size_t count_cells(const char *at, const char *end, const char *separators) {
    size_t count = 0;
    for (; at < end; at++) {
        count += !strchr(separators, *at) && (at + 1 == end || strchr(separators, at[1]));
    }
    return count;
}

static row_survey survey_rows(const char *text) {
    row_survey found = {0};
    for (const char *end; *(text = skip_blanks(text)) && found.rows <= MOST_ROWS; text = end) {
        end = text + strcspn(text, "\r\n");
        if (line_comment(text) || is_preamble(text, found.rows)) {
            continue;
        }

        char label[NAME_KEY_SIZE];
        const char *numbers = take_label(text, label);
        found.has_words |=
            numbers >= end || (!numeral_begins(numbers) && !strchr("nNiI+-", *numbers));
        found.labelled += *label != '\0';
        found.known += *label && classify_name(label) <= NAME_OF_DATA;
        if (found.rows++ == 0) {
            found.width = count_cells(numbers, end, " \t,;\"");
            found.decimal_width = count_cells(numbers, end, " \t;\"");
        }
    }
    found.is_whole = !*text;
    return found;
}

bool variable_rows_recognise(const result_input *input) {
    const line_reader *lines = &input->table->lines;
    const size_t listed = listed_columns(input->results);
    const row_survey found = survey_rows(lines_ahead(lines));
    if (found.has_words || found.width < 2 || !found.is_whole) {
        return false;
    }
    if (found.width > MOST_COLUMNS || (found.labelled == found.rows && found.known > 0)) {
        return true;
    }
    return lines_see_end(lines) && listed == found.rows && found.labelled == 0 &&
           listed != found.width && found.decimal_width != listed;
}

typedef struct {
    cell_list labels;
    char label_text[MOST_ROWS][NAME_KEY_SIZE];
    number_list numbers[MOST_ROWS];
    size_t count, length;
} variable_table;

static void free_rows(variable_table *rows) {
    for (size_t i = 0; i < rows->count; i++) {
        numbers_free(&rows->numbers[i]);
    }
}

/* An empty cell would shift the values after it, and a decimal comma would double them. */
static rp_status check_separators(const line_reader *lines, const char *at, rp_error *error) {
    const bool has_commas = strchr(at, ',');
    for (; *at; at++) {
        const bool is_gap = is_blank(at[1]) && is_digit(*at) && numeral_begins(skip_blanks(at + 1));
        if ((*at == ',' || *at == ';') && *skip_blanks(at + 1) == *at &&
            *skip_list_separators(at)) {
            return FAIL_LINE(error, lines, "a cell of this row is empty");
        }
        if (has_commas && (*at == ';' || is_gap)) {
            return FAIL_LINE(error, lines,
                             "variables in rows need decimal points, and one kind of separator");
        }
    }
    return RP_OK;
}

/* Drops quotes. Between semicolons a comma is a decimal mark, unless there are points too. */
static void simplify_numbers(char *at) {
    const bool has_decimal_commas = strchr(at, ';') && !strchr(at, '.');
    for (; *at; at++) {
        if (*at == '"' || (*at == ',' && has_decimal_commas)) {
            *at = *at == '"' ? ' ' : '.';
        }
    }
}

static rp_status read_row(line_reader *lines, variable_table *rows, rp_error *error) {
    if (rows->count == MOST_ROWS) {
        return FAIL_LINE(error, lines, "there are more than %d columns and %d rows", MOST_COLUMNS,
                         MOST_ROWS);
    }
    char *label = rows->labels.text[rows->count] = rows->label_text[rows->count];
    number_list *row = &rows->numbers[rows->count++];
    const char *at = take_label(lines->text, label);
    rows->labels.count += *label != '\0';
    simplify_numbers(lines->text + (at - lines->text));
    TRY(check_separators(lines, at, error));

    for (at = skip_list_separators(at); *at; at = skip_list_separators(at)) {
        double value;
        TRY(next_listed_number(lines, &at, &value, error));
        TRY(numbers_append(row, value, error));
    }
    if (rows->count > 1 && row->count != rows->length) {
        return FAIL_LINE(error, lines, "this row has %zu values, and those above it %zu",
                         row->count, rows->length);
    }
    rows->length = row->count;
    return RP_OK;
}

static rp_status read_rows(table_reader *table, variable_table *rows, rp_error *error) {
    TRY(lines_allow_long_rows(&table->lines, error));

    for (size_t passed = 0; passed < 2 * (size_t)MOST_ROWS; passed++) {
        TRY(table_next_line(table, error));
        if (!table->lines.text) {
            return RP_OK;
        }
        TRY(is_preamble(table->lines.text, rows->count) ? RP_OK
                                                        : read_row(&table->lines, rows, error));
    }
    return FAIL_LINE(error, &table->lines, "there are too many titles");
}

rp_status variable_rows_read(result_input *input, rp_error *error) {
    SCOPED(free_rows) variable_table rows = {0};
    const size_t listed = listed_columns(input->results);
    dataset *data;
    TRY(input_add_block(input, &data, error));
    input->table->options = (table_options){NULL, take_comment, &data->facts};
    TRY(read_rows(input->table, &rows, error));

    rows.labels.count = rows.labels.count == rows.count ? rows.count : 0;
    if (listed > 0 ? listed != rows.count
                   : rows.labels.count == 0 && !has_column_map(input->results)) {
        return FAIL(
            error, RP_INVALID,
            "it has %zu rows of %zu values; if each row is a variable, name the %zu with --columns",
            rows.count, rows.length, rows.count);
    }
    TRY(name_table_columns(input->results, data, &rows.labels, rows.count, error));
    data->at[AT_POINTS].count = rows.length;
    for (size_t i = 0; i < rows.count; i++) {
        data->at[AT_POINTS].columns[i].values = rows.numbers[i].values;
        rows.numbers[i].values = NULL;
    }
    return claim_cells(input->results, (double)rows.length, error);
}
