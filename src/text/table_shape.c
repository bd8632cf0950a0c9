/* Working out a table's shape from its first lines. */
#include "text/table_reader.h"

#include "base/allocation.h"
#include "base/array.h"
#include "text/characters.h"
#include "text/numeral.h"

#include <limits.h>
#include <string.h>

enum {
    SAMPLED_ROWS = 200,
    MOST_HEAD_LINES = 1000,  /* that are searched for the header */
    MOST_NUMERIC_TITLES = 8, /* such as a line that holds the number of cells */
    SURELY_A_ROW = 4         /* so many numbers make a row, whatever else it holds */
};

/* The earlier wins a tie. The last is for headers only. */
static const char separators[] = {'\t', SEPARATOR_BLANKS, ';', '|', ',', SEPARATOR_GAPS};
enum { ROW_SEPARATORS = COUNT_OF(separators) - 1 };

typedef struct {
    const line_reader *top;
    line_reader body; /* stands before the first row of numbers */
    name_test *is_known;
    cell_list cells;
    char copy[2 * LONGEST_LINE + 1];
} shape_search;

/* What cutting a line, or the sampled rows, at one separator gives. */
typedef struct {
    long score;
    size_t numbers, filled, count;
    bool is_row, has_single; /* has_single: some row is one cell */
    char decimal_mark;
} split_score;

static char *copy_of(shape_search *search, const char *line) {
    const size_t length = strnlen(line, sizeof search->copy - 1);
    search->copy[length] = '\0';
    return memcpy(search->copy, line, length);
}

/* Separators that a line lacks all leave it whole, so the first can stand for them. */
static bool is_worth_trying(const char *line, size_t index) {
    const char separator = separators[index];
    return index == 0 || separator == SEPARATOR_BLANKS ||
           (separator == SEPARATOR_GAPS ? strstr(line, "  ") || strchr(line, '\t')
                                        : strchr(line, separator) != NULL);
}

/* A fault ends the preview; it is reported when its line is really read. */
static bool advance(line_reader *preview) {
    return lines_next(preview, NULL) == RP_OK && preview->text;
}

static bool advance_to_content(line_reader *preview) {
    while (advance(preview) && (line_is_empty(preview->text) || line_comment(preview->text))) {
    }
    return preview->text;
}

/* A wrong separator leaves cells that hold digits or separators, but are not numbers. */
static split_score try_line(shape_search *search, const char *line, char separator) {
    const cell_list *cells = &search->cells;
    cells_split(copy_of(search, line), separator, &search->cells);
    split_score result = {.filled = cells->filled, .count = cells->count};

    size_t words = 0, damaged = 0;
    for (size_t i = 0; i < cells->filled; i++) {
        const char *cell = cells->text[i];
        const numeral number = numeral_read(cell);
        if (number.kind != NUMERAL_MALFORMED) {
            result.numbers++;
            result.score += 2;
            result.is_row |= i == 0;
        } else {
            words += *cell != '\0';
            damaged += numeral_begins(cell);
            result.score -= !*cell || strpbrk(cell, "0123456789,;|");
        }
        if (!result.decimal_mark && !number.maybe_grouped) {
            result.decimal_mark = number.mark;
        }
    }
    result.is_row |= result.numbers >= words || result.numbers >= SURELY_A_ROW || damaged == words;
    result.is_row &= !header_is_units(cells);
    return result;
}

static split_score try_best(shape_search *search, const char *line) {
    split_score best = {.score = LONG_MIN};
    for (size_t i = 0; i < ROW_SEPARATORS; i++) {
        const split_score next = try_line(search, line, separators[i]);
        best = next.score > best.score ? next : best;
    }
    return best;
}

/* The number of names in a line that has a known one; otherwise 0. */
static size_t count_names(shape_search *search, const char *line, bool *is_surely_header) {
    size_t count = 0, most_known = 0;
    for (size_t i = 0; i < ROW_SEPARATORS; i++) {
        if (!is_worth_trying(line, i)) {
            continue;
        }
        header_split(copy_of(search, line), separators[i], MOST_COLUMNS, search->is_known,
                     &search->cells);
        const size_t known = header_count_known(&search->cells, search->is_known);
        count = known > most_known ? search->cells.count : count;
        most_known = known > most_known ? known : most_known;
    }
    *is_surely_header = most_known > 1 || count == 1;
    return count;
}

/* Lines such as "100" or "Run 5" look like rows, but are titles if the header follows them. Two
 * full rows of numbers never are. Under a line of names, one number makes a row. */
static void find_body(shape_search *search) {
    line_reader preview = lines_preview(search->top), before = preview;
    size_t rows = 0, full_rows = 0, names = 0;
    bool has_header = false;

    for (size_t i = 0; i < MOST_HEAD_LINES && advance_to_content(&preview); i++, before = preview) {
        const split_score line = try_best(search, preview.text);
        if (line.is_row || (line.numbers > 0 && line.filled <= names && line.count >= names)) {
            search->body = rows++ == 0 ? before : search->body;
            full_rows += line.numbers == line.filled;
            if (has_header || full_rows > 1 || rows > MOST_NUMERIC_TITLES) {
                return;
            }
            continue;
        }

        bool is_surely_header = false;
        const size_t count = count_names(search, preview.text, &is_surely_header);
        names = count ? count : names;
        has_header |= is_surely_header;
        rows = is_surely_header ? 0 : rows;
    }
    search->body = rows > 0 ? search->body : preview;
}

/* Passes the comments before the first row, since one of them may be the header. */
static void close_in_on_body(shape_search *search) {
    line_reader preview = search->body;
    while (advance(&preview) && (line_is_empty(preview.text) || line_comment(preview.text))) {
        search->body = preview;
    }
}

/* The width is found by a majority vote, so that a ragged first row gets the blame. */
static split_score try_rows(shape_search *search, char separator) {
    line_reader preview = search->body;
    split_score all = {0};
    size_t lead = 0;

    for (size_t i = 0; i < SAMPLED_ROWS && advance_to_content(&preview); i++) {
        const split_score row = try_line(search, preview.text, separator);
        if (i == 0 || (lead == 0 && row.filled != all.filled)) {
            all.filled = row.filled;
            all.count = row.count;
        }
        lead = row.filled == all.filled ? lead + 1 : lead - 1;

        all.score += row.score;
        all.is_row = (i == 0 || all.is_row) && row.numbers == row.filled;
        all.has_single |= row.count == 1;
        if (!all.decimal_mark) {
            all.decimal_mark = row.decimal_mark;
        }
    }
    return all;
}

/* 0 for no header. A fit to the rows counts most, then not being a comment, then the known names.
 * A comment needs more of those to be believed at all. */
static size_t rank_header(const shape_search *search, bool is_comment, const split_score *rows,
                          bool *fits) {
    const size_t count = search->cells.count;
    const size_t known = header_count_known(&search->cells, search->is_known);
    *fits = count > 0 && count >= rows->filled && count <= rows->count;

    if (is_comment && !(*fits && (known > 1 || known == count)) && !(known > 1 && known == count)) {
        return 0;
    }
    if (known == 0 || (known == 1 && !*fits && count > 1)) {
        return *fits && !header_is_units(&search->cells);
    }
    const size_t standing = 2 * *fits + (!is_comment && known > 1);
    return standing * (MOST_COLUMNS + 2) + known + 1;
}

/* Fills in the shape for one separator. Returns whether a header fits the rows. */
static bool find_header(shape_search *search, char separator, const split_score *rows,
                        table_shape *shape) {
    *shape = (table_shape){separator, rows->decimal_mark, rows->filled};
    size_t best = 1;
    bool best_fits = false;

    line_reader preview = lines_preview(search->top);
    while (preview.number < search->body.number && advance(&preview)) {
        if (line_is_empty(preview.text) || preview.number + MOST_HEAD_LINES < search->body.number) {
            continue;
        }

        const char *comment = line_comment(preview.text);
        for (size_t i = 0; i < COUNT_OF(separators); i++) {
            if (!is_worth_trying(preview.text, i)) {
                continue;
            }
            header_split(copy_of(search, comment ? comment : preview.text), separators[i],
                         rows->filled, search->is_known, &search->cells);
            bool fits = false;
            const size_t rank = rank_header(search, comment, rows, &fits);
            if (rank > best || (rank == best && preview.number > shape->header_line)) {
                best = rank;
                best_fits = fits;
                shape->header_line = preview.number;
                shape->header_separator = separators[i];
            }
        }
    }
    return best_fits;
}

/* Under a header, whatever is not a row of units is a row, however bad. */
static size_t find_body_line(shape_search *search, const table_shape *shape) {
    line_reader preview = lines_preview(search->top);
    while (shape->header_line && advance_to_content(&preview) &&
           preview.number <= search->body.number) {
        cells_split(preview.text, shape->header_separator, &search->cells);
        if (preview.number > shape->header_line && !header_is_units(&search->cells)) {
            return preview.number;
        }
    }
    return search->body.number + 1;
}

static rp_status choose_shape(shape_search *search, table_shape *shape, rp_error *error) {
    split_score scores[ROW_SEPARATORS];
    size_t best = 0;
    for (size_t i = 0; i < ROW_SEPARATORS; i++) {
        scores[i] = try_rows(search, separators[i]);
        best = scores[i].score > scores[best].score ? i : best;
    }
    if (find_header(search, separators[best], &scores[best], shape)) {
        return RP_OK;
    }

    /* Tabs lose if cells are empty, and to the comma of "0,25". A header that fits decides. */
    table_shape by_tabs;
    const bool tabs_fit = find_header(search, '\t', &scores[0], &by_tabs);
    const bool may_be_decimals =
        separators[best] == ',' && scores[0].is_row && scores[0].filled == 1;
    if (may_be_decimals ? tabs_fit || scores[best].has_single : tabs_fit && scores[0].filled > 1) {
        *shape = by_tabs;
    } else if (may_be_decimals) {
        line_reader preview = search->body;
        advance_to_content(&preview);
        return FAIL_LINE(error, &preview,
                         "'%.*s' could be one number with a decimal comma, or two columns; "
                         "put a header such as 'x' or 'x,rho' above it",
                         SHOWN(preview.text));
    }
    return RP_OK;
}

rp_status find_table_shape(const line_reader *lines, name_test *is_known, table_shape *shape,
                           rp_error *error) {
    SCOPED(free_array) shape_search *search = NULL;
    TRY(resize_array(&search, 1, sizeof *search, error));
    search->top = lines;
    search->body = lines_preview(lines);
    search->is_known = is_known;

    if (is_known) {
        find_body(search);
        close_in_on_body(search);
    }
    TRY(choose_shape(search, shape, error));
    shape->body_line = find_body_line(search, shape);
    return RP_OK;
}
