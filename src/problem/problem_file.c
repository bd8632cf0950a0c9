#include "problem/problem_file.h"

#include "text/characters.h"
#include "text/lines.h"
#include "text/numeral.h"

#include <stdlib.h>
#include <string.h>

enum { LARGEST_FILE_MIB = 1, MOST_KEYS = 256 };

typedef struct {
    line_reader lines;
    problem_file_entry *entry;
    void *context;
    rp_error *error;
    size_t size, section_line, key_count;
    struct {
        char *name;
        size_t line;
    } keys[MOST_KEYS];
} problem_parser;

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

static rp_status note_section(problem_parser *parser, const char *line) {
    if (line[strcspn(line, "]")] != ']' || strchr(line, ']')[1]) {
        return FAIL_LINE(parser->error, &parser->lines, "expected a [section] alone on its line");
    }
    if (parser->section_line) {
        return FAIL_LINE(parser->error, &parser->lines,
                         "a second section, after that on line %zu; a file holds one problem",
                         parser->section_line);
    }
    parser->section_line = parser->lines.number;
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

static rp_status remember_key(problem_parser *parser, const char *name) {
    if (parser->key_count == MOST_KEYS) {
        return FAIL(parser->error, RP_INVALID, "there are more than %d keys", MOST_KEYS);
    }
    char *key = strdup(skip_blanks(name + strspn(name, "-")));
    if (!key) {
        return FAIL_MEMORY(parser->error);
    }
    for (char *at = key; *at; at++) {
        *at = lower_case(*at);
    }
    parser->keys[parser->key_count].name = key;
    parser->keys[parser->key_count++].line = parser->lines.number;

    for (size_t i = 0; i + 1 < parser->key_count; i++) {
        if (strcmp(parser->keys[i].name, key) == 0) {
            return FAIL(parser->error, RP_INVALID, "'%s' was already set on line %zu; keep one",
                        key, parser->keys[i].line);
        }
    }
    return *key ? RP_OK : FAIL(parser->error, RP_INVALID, "the key is missing");
}

static rp_status take_entry(problem_parser *parser, char *line) {
    char *assignment = line + strcspn(line, "=:");
    if (!*assignment) {
        return FAIL(parser->error, RP_INVALID, "expected 'key = value', but found '%.*s'",
                    SHOWN(line));
    }
    *assignment = '\0';
    TRY(remember_key(parser, text_trim(line)));
    return parser->entry(parser->context, parser->keys[parser->key_count - 1].name,
                         unquote(text_trim(assignment + 1)), parser->lines.number, parser->error);
}

static rp_status take_line(problem_parser *parser) {
    const line_reader *lines = &parser->lines;
    parser->size += strlen(lines->text) + 1;
    if (parser->size > (size_t)LARGEST_FILE_MIB * MIB) {
        return FAIL_LINE(parser->error, lines, "a problem file may hold %d MiB at most",
                         LARGEST_FILE_MIB);
    }

    char *line = text_trim(lines->text);
    if (!cut_comment(line)) {
        return FAIL_LINE(
            parser->error, lines,
            "' ;' before a number or a name= could start a comment or separate two items; "
            "write # for a comment, or remove the blank before the ;");
    }
    line = text_trim(line);
    if (*line == '[') {
        return note_section(parser, line);
    }

    const rp_status status = *line ? take_entry(parser, line) : RP_OK;
    if (status != RP_OK) {
        error_locate(parser->error, lines->name, lines->number);
    }
    return status;
}

static rp_status take_lines(problem_parser *parser) {
    TRY(lines_next(&parser->lines, parser->error));
    while (parser->lines.text) {
        TRY(take_line(parser));
        TRY(lines_next(&parser->lines, parser->error));
    }
    return RP_OK;
}

/* `opening` is the outcome of opening its lines. */
static rp_status parse_and_close(problem_parser *parser, rp_status opening) {
    const rp_status status = opening == RP_OK ? take_lines(parser) : opening;
    for (size_t i = 0; i < parser->key_count; i++) {
        free(parser->keys[i].name);
    }
    lines_close(&parser->lines);
    return status;
}

rp_status problem_file_read(const char *path, problem_file_entry *entry, void *context,
                            rp_error *error) {
    problem_parser parser = {.entry = entry, .context = context, .error = error};
    return parse_and_close(&parser, lines_open(path, &parser.lines, error));
}

rp_status problem_file_parse(const char *name, const char *text, problem_file_entry *entry,
                             void *context, rp_error *error) {
    problem_parser parser = {.entry = entry, .context = context, .error = error};
    return parse_and_close(&parser, lines_open_text(name, text, &parser.lines, error));
}
