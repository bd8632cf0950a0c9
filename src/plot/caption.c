#include "plot/caption.h"

#include "base/array.h"
#include "text/escape.h"

#include <ctype.h>
#include <stdarg.h>
#include <string.h>

/* In units of the font size. */
#define NARROW_GLYPH 0.33
#define USUAL_GLYPH 0.5
#define CAPITAL_GLYPH 0.72
#define WIDE_GLYPH 1.0
#define TEX_CODE_POINT 4.4 /* [U+XXXX] */

/* The first bytes of UTF-8 characters past Latin-1, and of those with three bytes. */
enum { PAST_LATIN1 = 0xc4, THREE_BYTES = 0xe0, ASCII_END = 0x80, LONGEST_CHARACTER = 4 };

/* Room for the longest escape of every byte, \texttt{\char126}. */
enum { ESCAPED_SIZE = 20 * CAPTION_SIZE };

typedef struct {
    const char *tex, *enhanced, *ascii;
    double width;
} symbol;

static const symbol SYMBOLS[] = {
    {"\\rho", "{/:Italic ρ}", "rho", USUAL_GLYPH},
    {"\\Delta", "Δ", "d", CAPITAL_GLYPH},
    {"\\infty", "∞", "inf", CAPITAL_GLYPH},
    {"\\times", " × ", "x", 1.2},
    {"\\rightarrow", "→", "->", WIDE_GLYPH},
    {"\\leftarrow", "←", "<-", WIDE_GLYPH},
    {"\\mathcal{D}", "{/:Italic D}", "D", CAPITAL_GLYPH},
    {"-", "−", "-", CAPITAL_GLYPH},
    {" - ", " − ", " - ", 1.3},
    {" + ", " + ", " + ", 1.3},
    {"=", " = ", " = ", 1.3},
    {"_", "_", "_", 0},
    {"^", "^", "^", 0},
    {"{", "{", "", 0},
    {"}", "}", "", 0},
    {" ", "", "", 0},
};

static const symbol *symbol_at(const char *text) {
    for (size_t i = 0; i < COUNT_OF(SYMBOLS); i++) {
        if (strncmp(text, SYMBOLS[i].tex, strlen(SYMBOLS[i].tex)) == 0) {
            return &SYMBOLS[i];
        }
    }
    return NULL;
}

static bool continues_character(char byte) {
    return ((unsigned char)byte & 0xc0) == ASCII_END;
}

static double byte_width(char byte, dialect language) {
    const unsigned char code = (unsigned char)byte;
    if (continues_character(byte)) {
        return 0;
    }
    if (language == DIALECT_TERMINAL) {
        return CELL_WIDTH;
    }
    if (language == DIALECT_TEX && code >= PAST_LATIN1) {
        return TEX_CODE_POINT * FONT_SIZE;
    }

    if (code >= THREE_BYTES || strchr("MW@%", code)) {
        return WIDE_GLYPH * FONT_SIZE;
    }
    if (code >= ASCII_END || isupper(code) || strchr("mw&#+=<>", code)) {
        return CAPITAL_GLYPH * FONT_SIZE;
    }
    return (strchr(" .,:;'!()[]fijlrt", code) ? NARROW_GLYPH : USUAL_GLYPH) * FONT_SIZE;
}

caption caption_of(const char *format, ...) {
    caption words = {.verbatim = false};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words.text, sizeof words.text, format, arguments);
    va_end(arguments);
    return words;
}

/* How many bytes fit in `room` and in a caption, going forwards (1) or backwards (-1). */
static size_t fitting_bytes(const char *text, int heading, dialect language, double room) {
    const size_t length = strlen(text), most = CAPTION_SIZE - sizeof "...";
    size_t count = 0;
    for (; count < length && count < most; count++) {
        room -= byte_width(text[heading > 0 ? count : length - 1 - count], language);
        if (room < 0 && count > 0) {
            break;
        }
    }

    for (int i = 1; i < LONGEST_CHARACTER && count > 1 && count < length; i++) {
        count -= continues_character(text[heading > 0 ? count : length - count]);
    }
    return count;
}

caption caption_tail(const char *text, dialect language, double room) {
    const size_t length = strlen(text);
    const bool whole = fitting_bytes(text, -1, language, room) == length;
    const double dots = 3 * byte_width('.', language);
    const size_t kept = whole ? length : fitting_bytes(text, -1, language, room - dots);

    caption words = caption_of("%s%s", whole ? "" : "...", text + length - kept);
    words.verbatim = true;
    return words;
}

caption caption_next_line(const char **text, dialect language, double room) {
    size_t count = fitting_bytes(*text, 1, language, room);
    const char *space = NULL;
    for (size_t i = 0; (*text)[count] && i <= count; i++) {
        space = (*text)[i] == ' ' ? *text + i : space;
    }
    if (space) {
        count = (size_t)(space - *text);
    }

    caption words = caption_of("%.*s", (int)count, *text);
    words.verbatim = true;
    *text += count + strspn(*text + count, " ");
    return words;
}

/* Returns the width of our own text, and writes it for a terminal without TeX if given a stream. */
static double translate(FILE *stream, const char *text, dialect language) {
    const bool ascii = language == DIALECT_TERMINAL;
    bool in_math = false;
    double width = 0;

    while (*text) {
        const symbol *known = in_math ? symbol_at(text) : NULL;
        if (*text == '$') {
            in_math = !in_math;
        } else if (known) {
            width += ascii ? strlen(known->ascii) * CELL_WIDTH : known->width * FONT_SIZE;
            if (stream) {
                fputs(ascii ? known->ascii : known->enhanced, stream);
            }
        } else {
            width += byte_width(*text, language);
            if (stream) {
                const bool variable = in_math && !ascii && isalpha((unsigned char)*text);
                fprintf(stream, variable ? "{/:Italic %c}" : "%c", *text);
            }
        }
        text += known ? strlen(known->tex) : 1;
    }
    return width;
}

double caption_width(const caption *words, dialect language) {
    if (!words->verbatim) {
        return translate(NULL, words->text, language);
    }

    double width = 0;
    for (const char *byte = words->text; *byte; byte++) {
        width += byte_width(*byte, language);
    }
    return width;
}

/* Backquotes, quotes and macros would be run, so all but harmless characters become octal escapes.
 * gnuplot reads a fourth digit into an escape that starts with 0, so such a digit is escaped too.
 */
static void write_escaped(FILE *stream, const char *text, dialect language) {
    bool after_escape = false;
    for (; *text; text++) {
        const unsigned char code = (unsigned char)*text;
        const bool harmless = code >= ASCII_END || isalpha(code) || strchr(" .,:/=+-_()", code) ||
                              (isdigit(code) && !after_escape);
        after_escape = !harmless;

        /* The SVG terminal lets "&#x" and "]]>" through, which would break the XML. */
        if (language == DIALECT_SVG && strchr("&>", code)) {
            fprintf(stream, "&#x%x;", code);
        } else {
            fprintf(stream, harmless ? "%c" : "\\%03o", code);
        }
    }
}

static void write_verbatim(FILE *stream, const char *text, dialect language) {
    char clean[ESCAPED_SIZE] = "";
    FILE *buffer = fmemopen(clean, sizeof clean, "w");
    if (buffer) {
        (language == DIALECT_TEX ? write_latex : write_plain)(buffer, text);
        fclose(buffer);
    }
    write_escaped(stream, clean, language);
}

/* TeX's own subscripts and exponents would be 6 pt. */
static void write_tex(FILE *stream, const char *text) {
    for (; *text; text++) {
        fputc(*text, stream);
        fputs(strchr("_^", *text) ? "\\gpscript" : "", stream);
    }
}

void write_caption(FILE *stream, const caption *words, dialect language) {
    const char quote = !words->verbatim && language == DIALECT_TEX ? '\'' : '"';
    fputc(quote, stream);
    if (words->verbatim) {
        write_verbatim(stream, words->text, language);
    } else if (language == DIALECT_TEX) {
        write_tex(stream, words->text);
    } else {
        translate(stream, words->text, language);
    }
    fputc(quote, stream);
}
