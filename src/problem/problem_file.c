#include "problem/problem_file.h"

#include "text/characters.h"
#include "text/lines.h"
#include "text/numeral.h"

#include <ini.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_FILE_MIB = 1, MOST_KEYS = 256 };

/* inih would cut a value at " ;". Lines never hold this byte, so it can stand in. */
#define HIDDEN_SEMICOLON '\x01'

typedef struct {
    line_reader lines;
    problem_file_entry *entry;
    void *context;
    rp_error *error;
    rp_status status;
    size_t size, section_line, key_count;
    bool awaits_entry; /* inih got a line that must give an entry */
    struct {
        char *name;
        size_t line;
    } keys[MOST_KEYS];
} problem_parser;

static void replace_all(char *text, char from, char to) {
    while ((text = strchr(text, from))) {
        *text = to;
    }
}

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

/* Leaves inih neither comments nor indentation, which it would take for a continued value. */
static rp_status prepare_line(problem_parser *parser, char *out, size_t room) {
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
    if (strlen(line) + sizeof "\r\n" > room) {
        return FAIL_LINE(parser->error, lines,
                         "the line is too long: at most %zu bytes may precede a comment",
                         room - sizeof "\r\n");
    }

    snprintf(out, room, "%s\n", line);
    replace_all(out, ';', HIDDEN_SEMICOLON);
    parser->awaits_entry = *line && *line != '[';
    return *line == '[' ? note_section(parser, line) : RP_OK;
}

static char *feed_line(char *out, int room, void *user) {
    problem_parser *parser = user;
    if (parser->awaits_entry) {
        parser->status =
            FAIL_LINE(parser->error, &parser->lines, "expected 'key = value', but found '%.*s'",
                      SHOWN(skip_blanks(parser->lines.text)));
    }

    if (parser->status == RP_OK) {
        parser->status = lines_next(&parser->lines, parser->error);
    }
    if (parser->status != RP_OK || !parser->lines.text) {
        return NULL;
    }
    parser->status = prepare_line(parser, out, (size_t)room);
    return parser->status == RP_OK ? out : NULL;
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
    replace_all(key, HIDDEN_SEMICOLON, ';');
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

static rp_status deliver(problem_parser *parser, const char *value) {
    char *copy = strdup(value);
    if (!copy) {
        return FAIL_MEMORY(parser->error);
    }
    replace_all(copy, HIDDEN_SEMICOLON, ';');

    const char *key = parser->keys[parser->key_count - 1].name;
    const rp_status status =
        parser->entry(parser->context, key, unquote(copy), parser->lines.number, parser->error);
    free(copy);
    return status;
}

static int take_entry(void *user, const char *section, const char *name, const char *value) {
    (void)section;
    problem_parser *parser = user;
    parser->awaits_entry = false;

    parser->status = remember_key(parser, name);
    if (parser->status == RP_OK) {
        parser->status = deliver(parser, value);
    }
    if (parser->status != RP_OK) {
        error_locate(parser->error, parser->lines.name, parser->lines.number);
    }
    return parser->status == RP_OK;
}

static rp_status parse_and_close(problem_parser *parser) {
    if (parser->status == RP_OK && ini_parse_stream(feed_line, parser, take_entry, parser) < 0) {
        parser->status = FAIL_MEMORY(parser->error);
    }

    for (size_t i = 0; i < parser->key_count; i++) {
        free(parser->keys[i].name);
    }
    lines_close(&parser->lines);
    return parser->status;
}

rp_status problem_file_read(const char *path, problem_file_entry *entry, void *context,
                            rp_error *error) {
    problem_parser parser = {.entry = entry, .context = context, .error = error};
    parser.status = lines_open(path, &parser.lines, error);
    return parse_and_close(&parser);
}

rp_status problem_file_parse(const char *name, const char *text, problem_file_entry *entry,
                             void *context, rp_error *error) {
    problem_parser parser = {.entry = entry, .context = context, .error = error};
    parser.status = lines_open_text(name, text, &parser.lines, error);
    return parse_and_close(&parser);
}
