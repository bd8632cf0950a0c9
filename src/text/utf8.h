/* What counts as UTF-8, for readers and writers alike. */
#ifndef TEXT_UTF8_H
#define TEXT_UTF8_H

#include <stddef.h>

enum { LONGEST_CHARACTER = 4 };

/* 0 if no well-formed character starts here. Reads at most `left` bytes, and none past a NUL. */
size_t utf8_length(const unsigned char *bytes, size_t left);

#endif
