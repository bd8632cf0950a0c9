#include "text/table_reader.h"

#include "base/allocation.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* So many rows, each with so many characters after the mark, show that a program wrote them. */
enum { FORMAT_ROWS = 3, FORMAT_TAIL = 4 };

static void pass_comment(const table_reader *table, const char *text) {
    if (table->options.on_comment) {
        table->options.on_comment(table->options.context, text);
    }
}

static rp_status keep_header(table_reader *table, const char *text, rp_error *error) {
    free(table->header_text);
    return copy_text(text, &table->header_text, error);
}

static rp_status check_width(const table_reader *table, rp_error *error) {
    if (table->width > MOST_COLUMNS) {
        return FAIL_AT(error, table->lines.name, table->shape.body_line,
                       "there are more than %d columns; give each position a row of its own",
                       MOST_COLUMNS);
    }
    return RP_OK;
}

static rp_status take_head_line(table_reader *table, rp_error *error) {
    const char *comment = line_comment(table->lines.text);
    const char *text = comment ? comment : table->lines.text;
    if (table->lines.number != table->shape.header_line) {
        pass_comment(table, text);
        return RP_OK;
    }

    TRY(keep_header(table, text, error));
    header_split(table->header_text, table->shape.header_separator, table->shape.width,
                 table->options.is_known, &table->names);
    table->width = table->names.count;
    return RP_OK;
}

rp_status table_start(table_reader *table, table_options options, rp_error *error) {
    table->options = options;
    table->shortest_tail = SIZE_MAX;
    TRY(find_table_shape(&table->lines, options.is_known, &table->shape, error));
    table->width = table->shape.width;

    for (size_t line = table->lines.number + 1; line < table->shape.body_line; line++) {
        TRY(lines_next(&table->lines, error));
        TRY(table->lines.text ? take_head_line(table, error) : RP_OK);
    }
    return check_width(table, error);
}

rp_status table_open(const char *path, table_options options, table_reader *table,
                     rp_error *error) {
    *table = (table_reader){0};
    TRY(lines_open(path, &table->lines, error));
    return table_start(table, options, error);
}

rp_status table_set_names(table_reader *table, const char *names, rp_error *error) {
    TRY(keep_header(table, names, error));
    cells_split(table->header_text, SEPARATOR_BLANKS, &table->names);
    table->width = table->names.count;
    return check_width(table, error);
}

void table_close(table_reader *table) {
    lines_close(&table->lines);
    free_array(&table->header_text);
}

rp_status table_next_line(table_reader *table, rp_error *error) {
    line_reader *lines = &table->lines;
    table->follows_blank = false;
    for (size_t gap = 0; gap <= (size_t)LONGEST_GAP_MIB * MIB;
         gap += lines->start - lines->previous_start) {
        TRY(lines_next(lines, error));
        const char *comment = lines->text ? line_comment(lines->text) : NULL;
        if (comment) {
            pass_comment(table, comment);
        } else if (lines->text && line_is_empty(lines->text)) {
            table->follows_blank = true;
        } else {
            return RP_OK;
        }
    }
    return FAIL_LINE(error, lines, "over %d MiB of comments and empty lines follow each other",
                     LONGEST_GAP_MIB);
}

rp_status table_next(table_reader *table, bool *done, rp_error *error) {
    *done = true;
    TRY(table_next_line(table, error));
    *done = !table->lines.text;
    if (!*done) {
        cells_split(table->lines.text, table->shape.separator, &table->row);
        table->row_count++;
    }
    return RP_OK;
}

/* The characters after a number's decimal mark. */
static size_t tail_length(const char *cell, const char *end) {
    while (cell < end && (is_digit(*cell) || *cell == '+' || *cell == '-')) {
        cell++;
    }
    return cell < end && (*cell == '.' || *cell == ',') ? (size_t)(end - cell - 1) : 0;
}

static inline void learn_format(table_reader *table, const char *cell, const char *end) {
    const size_t tail = tail_length(cell, end);
    table->shortest_tail = tail < table->shortest_tail ? tail : table->shortest_tail;
    if (tail >= FORMAT_TAIL && table->shortest_tail >= FORMAT_TAIL && !table->pads_zeros) {
        const char *mark = end - tail - 1;
        table->pads_zeros = mark[strspn(mark + 1, "0123456789")] == '0';
    }
}

/* Only in a fixed format can a number that was cut short be told from a short number. */
static bool ends_in_mid_number(table_reader *table) {
    const char *cell = table->row.text[table->row.count - 1], *end = strchr(cell, '\0');
    if (table->lines.terminated) {
        learn_format(table, cell, end);
        return false;
    }
    return table->pads_zeros && table->row_count > FORMAT_ROWS && numeral_begins(cell) &&
           table->shortest_tail >= FORMAT_TAIL && tail_length(cell, end) < table->shortest_tail;
}

static const char *skip_padding(const char *text, char separator) {
    while (*text <= ' ' && (*text == ' ' || (*text == '\t' && separator != '\t'))) {
        text++;
    }
    return text;
}

bool table_next_plain(table_reader *table, double values[MOST_COLUMNS]) {
    const char separator = table->shape.separator;
    const size_t width = table->width;
    const char *at = lines_ahead(&table->lines), *cell = NULL, *end = NULL;
    if (table->shape.decimal_mark != '.' || width == 0) {
        return false;
    }

    for (size_t i = 0; i < width; i++) {
        if (i > 0 && (separator == SEPARATOR_BLANKS ? at == end : *at++ != separator)) {
            return false;
        }
        cell = skip_padding(at, separator);
        end = numeral_scan_plain(cell, &values[i]);
        if (!end) {
            return false;
        }
        at = skip_padding(end, separator);
    }

    const bool ends_in_separator = *at == separator;
    at += ends_in_separator;
    at += *at == '\r';
    if (*at != '\n') {
        return false;
    }
    learn_format(table, ends_in_separator ? end : cell, end);
    lines_pass(&table->lines, at + 1);
    table->row_count++;
    table->follows_blank = false;
    return true;
}

rp_status table_check_row(table_reader *table, rp_error *error) {
    const cell_list *row = &table->row;
    const size_t width = table->width;

    if (width == 0) {
        return FAIL_LINE(error, &table->lines, "no table starts in the file's first %d MiB",
                         PREVIEW_MIB);
    }
    if (row->count < width || row->filled > width) {
        const bool is_short = row->count < width;
        const char *hint = "";
        if (row->count > 0 && is_letter(*row->text[0]) && table->row_count > 1) {
            hint = "; if a footer or a second table starts here, remove it";
        } else if (is_short && !table->lines.terminated) {
            hint = "; the file seems to be cut off";
        } else if (!is_short && table->shape.separator == ',') {
            hint = "; decimal commas need semicolons between the columns";
        }
        return FAIL_LINE(error, &table->lines, "expected %zu column%s, as in %s, but found %zu%s",
                         width, width == 1 ? "" : "s",
                         table->names.count ? "the header" : "the other rows",
                         is_short ? row->count : row->filled, hint);
    }

    if (ends_in_mid_number(table)) {
        return FAIL_LINE(error, &table->lines,
                         "the file seems to be cut off: '%.*s' is shorter than the numbers above "
                         "it, and no line end follows",
                         SHOWN(row->text[row->count - 1]));
    }
    return RP_OK;
}

static rp_status fail_cell(const table_reader *table, size_t column, const char *fault,
                           rp_error *error) {
    const char *cell = table->row.text[column];
    char label[RP_MESSAGE_SIZE / 4] = "";
    if (column < table->names.count && *table->names.text[column]) {
        text_append(label, sizeof label, " (%.*s)", SHOWN(table->names.text[column]));
    }

    if (!*cell) {
        return FAIL_LINE(error, &table->lines, "column %zu%s is empty", column + 1, label);
    }
    return FAIL_LINE(error, &table->lines, "'%.*s' in column %zu%s %s", SHOWN(cell), column + 1,
                     label, fault);
}

/* One table has one decimal mark, so that 101,325 is never read beside 0.5. */
static const char *check_mark(table_shape *shape, numeral number) {
    if (!number.mark || number.mark == shape->decimal_mark) {
        return NULL;
    }
    if (shape->decimal_mark) {
        return "has another decimal mark than the other numbers; use one mark, and no thousands "
               "separators";
    }

    const char usual_mark = shape->separator == ';' ? ',' : '.';
    if (number.maybe_grouped && number.mark != usual_mark) {
        return "could hold a decimal mark or a thousands separator; add a 0 after decimals, or "
               "remove the separator";
    }
    shape->decimal_mark = number.mark;
    return NULL;
}

static rp_status read_cell(table_reader *table, size_t column, numeral_kind worst_allowed,
                           double *value, rp_error *error) {
    const numeral number = numeral_read(table->row.text[column]);
    const char *fault = number.kind > worst_allowed ? numeral_fault(number.kind)
                                                    : check_mark(&table->shape, number);

    *value = number.value;
    return fault ? fail_cell(table, column, fault, error) : RP_OK;
}

rp_status table_number(table_reader *table, size_t column, double *value, rp_error *error) {
    return read_cell(table, column, NUMERAL_NON_FINITE, value, error);
}

rp_status table_finite(table_reader *table, size_t column, double *value, rp_error *error) {
    return read_cell(table, column, NUMERAL_FINITE, value, error);
}
