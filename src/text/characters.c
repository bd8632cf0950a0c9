#include "text/characters.h"

#include "base/array.h"

#include <ctype.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

enum { MOST_SHOWN = 120, CONTINUATION_MASK = 0xC0, CONTINUATION = 0x80, LAST_CONTINUATION = 0xBF };

static const struct {
    const char *typographic;
    char plain; /* 0 for a character that has no width */
} replacements[] = {
    {"\u00A0", ' '},  {"\u2009", ' '},  {"\u202F", ' '}, {"\u3000", ' '},
    {"\u2212", '-'},  {"\u2013", '-'},  {"\u201C", '"'}, {"\u201D", '"'},
    {"\u2018", '\''}, {"\u2019", '\''}, {"\u200B", 0},   {"\uFEFF", 0},
};

/* Well-formed UTF-8 beyond ASCII: table 3-7 of the Unicode standard. */
static const struct {
    unsigned char first_lead, last_lead, first_second, last_second, length;
} sequences[] = {
    {0xC2, 0xDF, 0x80, 0xBF, 2}, {0xE0, 0xE0, 0xA0, 0xBF, 3}, {0xE1, 0xEC, 0x80, 0xBF, 3},
    {0xED, 0xED, 0x80, 0x9F, 3}, {0xEE, 0xEF, 0x80, 0xBF, 3}, {0xF0, 0xF0, 0x90, 0xBF, 4},
    {0xF1, 0xF3, 0x80, 0xBF, 4}, {0xF4, 0xF4, 0x80, 0x8F, 4},
};

size_t utf8_length(const unsigned char *bytes, size_t left) {
    for (size_t i = 0; i < COUNT_OF(sequences) && *bytes >= CONTINUATION; i++) {
        bool fits = sequences[i].length <= left && bytes[0] >= sequences[i].first_lead &&
                    bytes[0] <= sequences[i].last_lead && bytes[1] >= sequences[i].first_second &&
                    bytes[1] <= sequences[i].last_second;
        for (size_t k = 2; fits && k < sequences[i].length; k++) {
            fits = bytes[k] >= CONTINUATION && bytes[k] <= LAST_CONTINUATION;
        }
        if (fits) {
            return sequences[i].length;
        }
    }
    return *bytes < CONTINUATION;
}

/* Windows puts quotes and dashes where Latin-1 has control characters. */
static char *put_latin1(unsigned char byte, char *out) {
    enum { TWO_BYTE_LEAD = 0xC0, PAYLOAD_BITS = 6, PAYLOAD_MASK = 0x3F };
    static const char from_0x80[] = "_________________''\"\"_--________";
    if (byte < CONTINUATION + strlen(from_0x80)) {
        *out++ = from_0x80[byte - CONTINUATION];
    } else {
        *out++ = (char)(TWO_BYTE_LEAD | byte >> PAYLOAD_BITS);
        *out++ = (char)(CONTINUATION | (byte & PAYLOAD_MASK));
    }
    return out;
}

void text_copy_as_utf8(const char *line, size_t length, char *out) {
    const unsigned char *bytes = (const unsigned char *)line;
    for (size_t i = 0; i < length;) {
        const size_t step = utf8_length(bytes + i, length - i);
        out = step ? (char *)memcpy(out, line + i, step) + step : put_latin1(bytes[i], out);
        i += step ? step : 1;
    }
    *out = '\0';
}

char *text_trim(char *text) {
    text += skip_blanks(text) - text;

    size_t length = strlen(text);
    while (length > 0 && is_blank(text[length - 1])) {
        length--;
    }
    text[length] = '\0';
    return text;
}

void text_simplify(char *text) {
    char *out = text;
    while (*text) {
        char plain = *text;
        size_t length = 1;
        for (size_t i = 0; i < COUNT_OF(replacements) && length == 1 && !isascii(*text); i++) {
            if (text_starts(text, replacements[i].typographic)) {
                plain = replacements[i].plain;
                length = strlen(replacements[i].typographic);
            }
        }

        text += length;
        if (plain) {
            *out++ = plain;
        }
    }
    *out = '\0';
}

void text_to_lower(char *text) {
    for (; *text; text++) {
        *text = lower_case(*text);
    }
}

bool text_starts(const char *text, const char *prefix) {
    while (*prefix && lower_case(*text) == lower_case(*prefix)) {
        text++;
        prefix++;
    }
    return !*prefix;
}

bool text_contains(const char *text, const char *part) {
    while (*text && !text_starts(text, part)) {
        text++;
    }
    return *text;
}

bool text_matches(const char *text, const char *other) {
    return text_starts(text, other) && !text[strlen(other)];
}

bool text_among(const char *word, const char *words) {
    const size_t length = strlen(word);
    for (const char *at = words; length > 0 && (at = strstr(at, word)); at++) {
        if ((at == words || at[-1] == ' ') && (at[length] == ' ' || !at[length])) {
            return true;
        }
    }
    return false;
}

static size_t character_start(const char *text, size_t index) {
    while (index > 0 && (text[index] & CONTINUATION_MASK) == CONTINUATION) {
        index--;
    }
    return index;
}

void text_append(char *buffer, size_t size, const char *format, ...) {
    static const char ellipsis[] = "...";
    const size_t used = strlen(buffer);

    va_list arguments;
    va_start(arguments, format);
    const int wanted = vsnprintf(buffer + used, size - used, format, arguments);
    va_end(arguments);

    if (used + (size_t)wanted >= size) {
        memcpy(buffer + character_start(buffer, size - sizeof ellipsis), ellipsis, sizeof ellipsis);
    }
}

rp_status copy_text(const char *text, char **copy, rp_error *error) {
    *copy = strdup(text);
    return *copy ? RP_OK : FAIL_MEMORY(error);
}

int text_shown_length(const char *text) {
    return (int)character_start(text, strnlen(text, MOST_SHOWN));
}
