#include "text/utf8.h"

#include "base/array.h"

#include <stdbool.h>

enum { CONTINUATION = 0x80, LAST_CONTINUATION = 0xBF };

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
