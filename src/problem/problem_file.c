#include "problem/problem_file.h"

#include "text/characters.h"
#include "text/numeral.h"

#include <string.h>

enum { LARGEST_FILE_MIB = 1 };

/* Past the closing quote if the value is quoted; otherwise the start of the line. */
static char *skip_quoted_value(char *line) {
    const char *assignment = line + strcspn(line, "=:#;");
    const char *value = skip_blanks(assignment + (*assignment == '=' || *assignment == ':'));
    char *closing = *value == '"' || *value == '\'' ? strchr(value + 1, *value) : NULL;
    return closing ? closing + 1 : line;
}

/* Whether this semicolon stands between items such as "p=1" and "T=2". */
static bool parts_named_items(const char *line, const char *semicolon) {
    const char *value = line + strcspn(line, "=:") + 1, *name = skip_blanks(semicolon + 1),
               *end = name;
    while (is_letter(*end) || is_digit(*end)) {
        end++;
    }
    return end > name && *skip_blanks(end) == '=' && value < semicolon &&
           memchr(value, '=', (size_t)(semicolon - value)) &&
           !text_starts(line + strspn(line, "-"), "title");
}

/* A semicolon before a number separates the items of a list. Returns false if the only one follows
 * a blank, as in "gamma = 1.4 ; 1.67", which may as well be a comment. */
static bool cut_comment(char *line) {
    size_t separators = 0;
    bool follows_blank = false;

    char *start = skip_quoted_value(line);
    for (char *at = start; *at; at++) {
        const bool may_open = at == start || is_blank(at[-1]);
        if (*at == ';' && at > line &&
            (numeral_begins(skip_blanks(at + 1)) || parts_named_items(line, at))) {
            separators++;
            follows_blank = may_open;
        } else if ((*at == '#' && may_open) || (*at == ';' && (may_open || !at[1]))) {
            *at = '\0';
            break;
        }
    }
    return separators != 1 || !follows_blank;
}

static rp_status note_section(problem_file *file, const char *line, rp_error *error) {
    if (line[strcspn(line, "]")] != ']' || strchr(line, ']')[1]) {
        return FAIL(error, RP_INVALID, "expected a [section] alone on its line");
    }
    if (file->section_line) {
        return FAIL(error, RP_INVALID,
                    "a second section, after that on line %zu; a file holds one problem",
                    file->section_line);
    }
    file->section_line = file->lines.number;
    return RP_OK;
}

static char *unquote(char *value) {
    const size_t length = strlen(value);
    if (length < 2 || (*value != '"' && *value != '\'') || value[length - 1] != *value) {
        return value;
    }
    value[length - 1] = '\0';
    return text_trim(value + 1);
}

static rp_status take_entry(problem_file *file, char *line, rp_error *error) {
    char *assignment = line + strcspn(line, "=:");
    if (!*assignment) {
        return FAIL(error, RP_INVALID, "expected 'key = value', but found '%.*s'", SHOWN(line));
    }
    *assignment = '\0';
    text_to_lower(line);
    file->key = text_trim(line + strspn(line, "-"));
    file->value = unquote(text_trim(assignment + 1));
    return *file->key ? RP_OK : FAIL(error, RP_INVALID, "the key is missing");
}

static rp_status take_line(problem_file *file, rp_error *error) {
    file->size += strlen(file->lines.text) + 1;
    if (file->size > (size_t)LARGEST_FILE_MIB * MIB) {
        return FAIL(error, RP_INVALID, "a problem file may hold %d MiB at most", LARGEST_FILE_MIB);
    }

    char *line = text_trim(file->lines.text);
    if (!cut_comment(line)) {
        return FAIL(error, RP_INVALID,
                    "' ;' before a number or a name= could start a comment or separate two items; "
                    "write # for a comment, or remove the blank before the ;");
    }
    line = text_trim(line);
    if (*line == '[') {
        return note_section(file, line, error);
    }
    return *line ? take_entry(file, line, error) : RP_OK;
}

rp_status problem_file_next(problem_file *file, rp_error *error) {
    for (file->key = NULL; !file->key;) {
        TRY(lines_next(&file->lines, error));
        if (!file->lines.text) {
            break;
        }
        TRY_AT(take_line(file, error), error, "%s:%zu: ", file->lines.name, file->lines.number);
    }
    return RP_OK;
}
