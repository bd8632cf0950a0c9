#include "text/cells.h"

#include "base/array.h"
#include "text/characters.h"
#include "text/column_names.h"
#include "text/numeral.h"

#include <stdio.h>
#include <string.h>

/* A spreadsheet's failed cell must not make its row vanish as a comment. */
static bool opens_comment(const char *text) {
    static const char *const failures[] = {"#N/A",  "#DIV/0!", "#VALUE!", "#NUM!",
                                           "#REF!", "#NAME?",  "#NULL!"};
    for (size_t i = 0; *text == '#' && i < COUNT_OF(failures); i++) {
        if (text_starts(text, failures[i])) {
            return false;
        }
    }
    return *text == '#';
}

static char *find_cell_end(char *at, char separator) {
    if (separator == SEPARATOR_BLANKS) {
        while (*at && !is_blank(*at)) {
            at++;
        }
        return at;
    }

    for (; *at; at++) {
        const bool is_gap = *at == '\t' || (is_blank(*at) && is_blank(at[1]));
        if (separator == SEPARATOR_GAPS ? is_gap : *at == separator) {
            break;
        }
        if (*at == ' ' && opens_comment(at + 1) && is_blank(at[2])) {
            *at = '\0';
            break;
        }
    }
    return at;
}

/* Blanks out the quotes of a cell that has them, and returns the place after it. Two quotes in a
 * row do not end it. */
static char *pass_quotes(char *cell) {
    if (*cell != '"' && *cell != '\'') {
        return cell;
    }

    char *closing = strchr(cell + 1, *cell);
    while (closing && closing[1] == *cell) {
        closing = strchr(closing + 2, *cell);
    }
    if (!closing) {
        return cell;
    }
    *cell = *closing = ' ';
    return closing + 1;
}

void cells_split(char *line, char separator, cell_list *cells) {
    const bool merges = separator == SEPARATOR_BLANKS || separator == SEPARATOR_GAPS;
    cells->count = cells->filled = 0;

    for (bool more = true; more && cells->count <= MOST_COLUMNS;) {
        while (is_blank(*line) && (merges || *line != separator)) {
            line++;
        }
        if (merges && (!*line || opens_comment(line))) {
            break;
        }

        char *end = find_cell_end(pass_quotes(line), separator);
        more = *end;
        *end = '\0';

        char *cell = text_trim(line);
        cells->text[cells->count++] = cell;
        cells->filled = *cell ? cells->count : cells->filled;
        line = end + more;
    }
}

static void cells_remove(cell_list *cells, size_t index) {
    cells->count--;
    cells->filled -= index < cells->filled;
    memmove(&cells->text[index], &cells->text[index + 1],
            (cells->count - index) * sizeof cells->text[0]);
}

void cells_join(cell_list *cells, size_t index) {
    char *end = strchr(cells->text[index - 1], '\0');
    *end = ' ';
    memmove(end + 1, cells->text[index], strlen(cells->text[index]) + 1);
    cells_remove(cells, index);
}

const char *line_comment(const char *line) {
    line = skip_blanks(line);
    line += line[0] == '"' && line[1] == '#' && line[2] == ' ';

    const bool is_comment =
        opens_comment(line) || *line == '%' || *line == '!' || (line[0] == '/' && line[1] == '/');
    return is_comment ? line + strspn(line, "#%!/") : NULL;
}

bool line_is_empty(const char *line) {
    line = skip_blanks(line);
    if (is_digit(*line)) {
        return false;
    }
    if (text_starts(line, "```")) {
        return true;
    }

    const bool is_rule = strstr(line, "---") || strstr(line, "===");
    return !line[strspn(line, is_rule ? " \t\f\v,;|\"-=+:" : " \t\f\v,;|\"")];
}

static const char labels[] = "columns column cols variables vars fields format";
static const char prose_words[] = "vs versus against of at the for and with is are from to";

/* Drops the "Columns:" or "variables =" that some put before the names. */
static char *skip_label(char *line) {
    const size_t length = strcspn(line, ":=");
    char label[NAME_KEY_SIZE];
    snprintf(label, sizeof label, "%.*s", (int)length, line);

    const bool is_label = line[length] && text_among(name_reduce(label, false).text, labels);
    return is_label ? line + length + 1 : line;
}

static bool has_open_bracket(const char *name) {
    int depth = 0;
    for (; *name; name++) {
        depth += (*name == '(' || *name == '[') - (*name == ')' || *name == ']');
    }
    return depth > 0;
}

/* Whether `word` completes the name before it: "2:" and "rho", or "rho" and "(kg/m3)". */
static bool completes(const char *name, const char *word) {
    if (strnlen(name, NAME_KEY_SIZE) == NAME_KEY_SIZE) {
        return false;
    }
    const bool is_numbered = name_skip_number(word) != word;
    const bool is_unit = (*word == '(' || *word == '[') && !is_numbered;
    return is_unit || has_open_bracket(name) || (*name && !*name_skip_number(name));
}

static bool are_one_name(const char *first, const char *second, name_test *is_known) {
    char both[2 * NAME_KEY_SIZE];
    snprintf(both, sizeof both, "%.*s %.*s", NAME_KEY_SIZE - 1, first, NAME_KEY_SIZE - 1, second);

    /* "rho u" and "x velocity" may as well be two columns. */
    return is_known(both) && !strpbrk(first, "([") && !(is_known(first) && strlen(second) == 1);
}

static size_t count_pairs(const cell_list *names, name_test *is_known) {
    size_t pairs = 0;
    for (size_t i = 1; i < names->count; i++) {
        pairs += are_one_name(names->text[i - 1], names->text[i], is_known);
    }
    return pairs;
}

void header_split(char *line, char separator, size_t width, name_test *is_known, cell_list *names) {
    cells_split(skip_label(line), separator, names);
    names->count = names->filled;
    if (separator != SEPARATOR_BLANKS || names->count > MOST_COLUMNS) {
        return;
    }

    for (size_t i = 1; i < names->count; i++) {
        if (completes(names->text[i - 1], names->text[i])) {
            cells_join(names, i--);
        }
    }

    /* Join only if there is one way to reach the width. */
    if (names->count > width && names->count - count_pairs(names, is_known) == width) {
        for (size_t i = 1; i < names->count; i++) {
            if (are_one_name(names->text[i - 1], names->text[i], is_known)) {
                cells_join(names, i);
            }
        }
    }
}

size_t header_count_known(const cell_list *names, name_test *is_known) {
    size_t known = 0;
    for (size_t i = 0; i < names->count; i++) {
        const char *name = names->text[i];
        if (text_among(name, prose_words) || strcmp(name, "=") == 0) {
            return 0;
        }
        known += is_known(name);
    }
    return known;
}

bool header_is_units(const cell_list *cells) {
    size_t units = 0, ones = 0;
    for (size_t i = 0; i < cells->filled; i++) {
        const char *cell = cells->text[i];
        if (strcmp(cell, "1") == 0 || !*cell) {
            ones++;
        } else if (numeral_read(cell).kind != NUMERAL_MALFORMED) {
            return false;
        } else {
            units += name_is_unit(cell);
        }
    }
    return units > 0 && 2 * units >= cells->filled - ones;
}
