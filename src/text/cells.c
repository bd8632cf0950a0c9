#include "text/cells.h"

#include "base/array.h"
#include "text/characters.h"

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
