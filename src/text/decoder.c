#include "text/decoder.h"

#include "base/array.h"
#include "base/error.h"
#include "text/characters.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum {
    CHUNK_SIZE = 1 << 16,
    CONTINUATION = 0x80,
    TWO_BYTE_LEAD = 0xC0,
    PAYLOAD_BITS = 6,
    PAYLOAD_MASK = 0x3F
};

struct decoder {
    FILE *file;
    const char *encoding; /* NULL where the bytes pass unchanged */
    iconv_t converter;
    char *next;
    size_t left;
    char chunk[CHUNK_SIZE];
};

/* '?' is any byte but zero. Without a mark, the zeros in two ASCII characters give UTF-16 away. */
static const struct {
    const char *start;
    size_t length, mark_length;
    const char *encoding;
} signatures[] = {
    {"\xEF\xBB\xBF", 3, 3, NULL},       {"\xFF\xFE\0\0", 4, 4, "UTF-32LE"},
    {"\0\0\xFE\xFF", 4, 4, "UTF-32BE"}, {"\xFF\xFE", 2, 2, "UTF-16LE"},
    {"\xFE\xFF", 2, 2, "UTF-16BE"},     {"?\0?\0", 4, 0, "UTF-16LE"},
    {"\0?\0?", 4, 0, "UTF-16BE"},
};

static rp_status refill(decoder *source, rp_error *error) {
    memmove(source->chunk, source->next, source->left);
    source->next = source->chunk;
    source->left += fread(source->chunk + source->left, 1, CHUNK_SIZE - source->left, source->file);

    if (ferror(source->file)) {
        return FAIL(error, RP_INVALID, "cannot read it: %s", strerror(errno));
    }
    return RP_OK;
}

static bool starts_with(const decoder *source, const char *start, size_t length) {
    for (size_t i = 0; i < length; i++) {
        if (i >= source->left ||
            (start[i] == '?' ? !source->next[i] : source->next[i] != start[i])) {
            return false;
        }
    }
    return true;
}

static rp_status detect_encoding(decoder *source, rp_error *error) {
    const char *encoding = NULL;
    for (size_t i = 0; i < COUNT_OF(signatures); i++) {
        if (starts_with(source, signatures[i].start, signatures[i].length)) {
            encoding = signatures[i].encoding;
            source->next += signatures[i].mark_length;
            source->left -= signatures[i].mark_length;
            break;
        }
    }

    if (encoding) {
        source->converter = iconv_open("UTF-8", encoding);
        if ((intptr_t)source->converter == -1) {
            return FAIL(error, RP_SYSTEM, "cannot convert from %s: %s", encoding, strerror(errno));
        }
    }
    source->encoding = encoding;
    return RP_OK;
}

rp_status decoder_open(FILE *file, const char *taken, size_t count, decoder **source,
                       rp_error *error) {
    *source = calloc(1, sizeof **source);
    if (!*source) {
        return FAIL_MEMORY(error);
    }
    (*source)->file = file;
    (*source)->next = memcpy((*source)->chunk, taken, count);
    (*source)->left = count;

    const rp_status status = refill(*source, error);
    return status == RP_OK ? detect_encoding(*source, error) : status;
}

static rp_status transfer(decoder *source, char **out, size_t *room, rp_error *error) {
    if (!source->encoding) {
        const size_t count = source->left < *room ? source->left : *room;
        *out = (char *)memcpy(*out, source->next, count) + count;
        *room -= count;
        source->next += count;
        source->left -= count;

        /* The rest need not pass through the chunk. refill() reports a failure. */
        const size_t direct = fread(*out, 1, *room, source->file);
        *out += direct;
        *room -= direct;
        return RP_OK;
    }

    const bool stopped =
        iconv(source->converter, &source->next, &source->left, out, room) == (size_t)-1;
    if (stopped && (errno == EILSEQ || (errno == EINVAL && feof(source->file)))) {
        return FAIL(error, RP_INVALID, "it starts as %s text, but is binary, damaged or cut off",
                    source->encoding);
    }
    return RP_OK;
}

rp_status decoder_read(decoder *source, char *out, size_t room, size_t *count, rp_error *error) {
    const char *start = out;
    rp_status status = RP_OK;

    while (status == RP_OK && room >= LONGEST_CHARACTER && !decoder_ended(source)) {
        status = transfer(source, &out, &room, error);
        if (status == RP_OK && source->left < LONGEST_CHARACTER && !feof(source->file)) {
            status = refill(source, error);
        }
    }
    *count = (size_t)(out - start);
    return status;
}

bool decoder_ended(const decoder *source) {
    return source->left == 0 && feof(source->file);
}

void decoder_close(decoder *source) {
    if (source && source->encoding) {
        iconv_close(source->converter);
    }
    free(source);
}

/* Windows puts quotes and dashes where Latin-1 has control characters. */
static char *put_latin1(unsigned char byte, char *out) {
    static const char from_0x80[] = "_________________''\"\"_--________";
    if (byte < CONTINUATION + strlen(from_0x80)) {
        *out++ = from_0x80[byte - CONTINUATION];
    } else {
        *out++ = (char)(TWO_BYTE_LEAD | byte >> PAYLOAD_BITS);
        *out++ = (char)(CONTINUATION | (byte & PAYLOAD_MASK));
    }
    return out;
}

void decoder_copy_line(const char *line, size_t length, char *out) {
    const unsigned char *bytes = (const unsigned char *)line;
    for (size_t i = 0; i < length;) {
        const size_t step = utf8_length(bytes + i, length - i);
        out = step ? (char *)memcpy(out, line + i, step) + step : put_latin1(bytes[i], out);
        i += step ? step : 1;
    }
    *out = '\0';
}
