#include "text/escape.h"

#include "text/characters.h"

#include <stdarg.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { DELETE = 0x7f, FIRST_LATIN1_GLYPH = 0xa0 };

typedef struct {
    uint32_t code;
    const char *bytes;
    size_t length;
} character;

/* Decodes the character at *text and steps past it. */
static character next_character(const char **text) {
    const unsigned char *bytes = (const unsigned char *)*text;
    const size_t length = utf8_length(bytes, LONGEST_CHARACTER);
    if (length == 0) {
        ++*text;
        return (character){'?', "?", 1};
    }

    uint32_t code = length == 1 ? bytes[0] : bytes[0] & (0x7fU >> length);
    for (size_t i = 1; i < length; i++) {
        code = code << 6 | (bytes[i] & 0x3f);
    }
    *text += length;
    return (character){code, (const char *)bytes, length};
}

static character next_printable(const char **text) {
    const character c = next_character(text);
    const bool control = c.code < ' ' || (c.code >= DELETE && c.code < FIRST_LATIN1_GLYPH);
    if (c.code == 0xfffe || c.code == 0xffff) { /* XML has no way to hold these */
        return (character){'?', "?", 1};
    }
    return control ? (character){' ', " ", 1} : c;
}

static bool is_one_of(character c, const char *set) {
    return c.length == 1 && strchr(set, (int)c.code);
}

static void write_character(FILE *stream, character c) {
    fwrite(c.bytes, 1, c.length, stream);
}

void write_plain(FILE *stream, const char *text) {
    while (*text) {
        write_character(stream, next_printable(&text));
    }
}

/* A spreadsheet runs a cell that starts like a formula, unless an apostrophe comes first. */
static bool looks_like_formula(const char *text) {
    const char *start = skip_blanks(text);
    if (!start[0] || !strchr("=+-@", start[0])) {
        return false;
    }

    char *end;
    strtod(start, &end);
    const bool is_number = !*end && !start[strspn(start, "+-.0123456789eE")];
    return !is_number && strcmp(text, "-") != 0;
}

void write_csv_cell(FILE *stream, const char *text) {
    const char *quote = strpbrk(text, ",;\t\"\r\n") ? "\"" : "";
    fputs(quote, stream);
    fputs(looks_like_formula(text) ? "'" : "", stream);
    while (*text) {
        const character c = next_character(&text);
        fputs(c.code == '"' ? "\"" : "", stream);
        write_character(stream, c);
    }
    fputs(quote, stream);
}

void write_json_string(FILE *stream, const char *text) {
    fputc('"', stream);
    while (*text) {
        const character c = next_character(&text);
        if (c.code < ' ') {
            fprintf(stream, "\\u%04x", (unsigned)c.code);
        } else {
            fputs(is_one_of(c, "\"\\") ? "\\" : "", stream);
            write_character(stream, c);
        }
    }
    fputc('"', stream);
}

void write_xml(FILE *stream, const char *text) {
    while (*text) {
        const character c = *text == '\n' ? next_character(&text) : next_printable(&text);
        if (is_one_of(c, "&<>\"'")) {
            fprintf(stream, "&#%d;", (int)c.code);
        } else {
            write_character(stream, c);
        }
    }
}

void write_markdown(FILE *stream, const char *text) {
    while (*text) {
        const character c = next_printable(&text);
        fputs(is_one_of(c, "\\`*_[]<>|&~$#") ? "\\" : "", stream);
        write_character(stream, c);
    }
}

/* Those of Latin-1's letters that LaTeX's default font encoding can set. */
static bool latex_has_letter(uint32_t code) {
    const uint32_t lower = code | 0x20, eth = 0xf0, thorn = 0xfe;
    return code >= 0xc0 && code <= 0xff && lower != eth && lower != thorn;
}

void write_latex(FILE *stream, const char *text) {
    while (*text) {
        const character c = next_printable(&text);
        if (is_one_of(c, "#$%&_{}")) {
            fprintf(stream, "\\%s", (char[]){c.bytes[0], '\0'});
        } else if (is_one_of(c, "\\^~<>|\"`")) {
            fprintf(stream, "\\texttt{\\char%u}", (unsigned)c.code);
        } else if (is_one_of(c, "-[]*")) { /* ligatures, and the options of \\ */
            fprintf(stream, "{%c}%s", c.bytes[0], c.code == '-' && *text == '-' ? "\\kern0pt" : "");
        } else if (c.length > 1 && !latex_has_letter(c.code)) {
            fprintf(stream, "{[}U+%04X{]}", (unsigned)c.code);
        } else {
            write_character(stream, c);
        }
    }
}

static bool is_printable(const char *text) {
    while (*text) {
        const char *start = text;
        if (next_printable(&text).bytes != start) {
            return false;
        }
    }
    return true;
}

/* Every POSIX shell has printf, but not $'...'. A substitution loses its last line ends, so those
 * come from IFS, which is a blank, a tab and a line end. */
static void write_shell_bytes(FILE *stream, const char *text) {
    const char *end = text + strlen(text);
    while (end > text && end[-1] == '\n') {
        end--;
    }

    fputs("\"$(printf '", stream);
    for (; text < end; text++) {
        const bool is_plain = is_letter(*text) || is_digit(*text) || strchr("._/", *text);
        fprintf(stream, is_plain ? "%c" : "\\%03o", (unsigned char)*text);
    }
    fputs("')", stream);
    for (; *end; end++) {
        fputs("${IFS#??}", stream);
    }
    fputc('"', stream);
}

void write_shell_word(FILE *stream, const char *text) {
    if (!is_printable(text)) {
        write_shell_bytes(stream, text);
        return;
    }

    const char *safe = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_+-=,.:/@";
    const char *quote = text[0] && !text[strspn(text, safe)] ? "" : "'";
    fputs(quote, stream);
    for (; *text; text++) {
        fputs(*text == '\'' ? "'\\'" : "", stream);
        fputc(*text, stream);
    }
    fputs(quote, stream);
}

size_t text_width(const char *text) {
    size_t width = 0;
    for (; *text; next_character(&text)) {
        width++;
    }
    return width;
}

void print_escaped(FILE *stream, text_escape *escape, const char *format, ...) {
    va_list texts;
    va_start(texts, format);
    for (const char *mark = strstr(format, "%s"); mark; mark = strstr(format, "%s")) {
        fwrite(format, 1, (size_t)(mark - format), stream);
        escape(stream, va_arg(texts, const char *));
        format = mark + strlen("%s");
    }
    fputs(format, stream);
    va_end(texts);
}

void print_lines(FILE *stream, text_escape *escape, const char *format, const char *text) {
    while (text && *text) {
        const size_t length = strcspn(text, "\n");
        char *line = strndup(text, length);
        print_escaped(stream, escape, format, line ? line : "(out of memory)");
        free(line);
        text += length + (text[length] == '\n');
    }
}
