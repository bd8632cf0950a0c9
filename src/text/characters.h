/* Small operations on UTF-8 text, none of which depends on the locale. */
#ifndef TEXT_CHARACTERS_H
#define TEXT_CHARACTERS_H

#include "base/error.h"

#include <stdbool.h>
#include <stddef.h>

static inline bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

static inline bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static inline bool is_blank(char c) {
    return c == ' ' || (c >= '\t' && c <= '\r');
}

static inline char lower_case(char c) {
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline const char *skip_blanks(const char *text) {
    while (is_blank(*text)) {
        text++;
    }
    return text;
}

/* Cuts the blanks off both ends, in place. */
char *text_trim(char *text);

/* Turns the typographic blanks, minus signs and quotes of word processors into ASCII, in place. */
void text_simplify(char *text);

/* Whether `text` starts with `prefix`, in any letter case. */
bool text_starts(const char *text, const char *prefix);

/* Whether `text` holds `part`, in any letter case. */
bool text_contains(const char *text, const char *part);

/* Whether two texts differ in letter case at most. */
bool text_matches(const char *text, const char *other);

/* Whether `word` is one of the blank-separated `words`. */
bool text_among(const char *word, const char *words);

/* Adds to the text in a buffer of `size` bytes. What does not fit becomes "...". */
PRINTF_LIKE(3) void text_append(char *buffer, size_t size, const char *format, ...);

/* A new string, for the caller to free. It is NULL on failure. */
rp_status copy_text(const char *text, char **copy, rp_error *error);

/* How many bytes of `text` a message should quote. Never splits a character. */
int text_shown_length(const char *text);

/* The arguments of a "%.*s" that quotes input. */
#define SHOWN(text) text_shown_length(text), (text)

enum { LONGEST_CHARACTER = 4 };

/* 0 if no well-formed character starts here. Reads at most `left` bytes, and none past a NUL. */
size_t utf8_length(const unsigned char *bytes, size_t left);

/* Takes bytes that are not UTF-8 for Latin-1, and ends the copy with a NUL. `out` has room for
 * twice `length` and one. */
void text_copy_as_utf8(const char *line, size_t length, char *out);

/* In place. */
void text_to_lower(char *text);

#endif
