#include "text/lines.h"

#include "base/allocation.h"
#include "text/characters.h"
#include "text/file_guard.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

enum { DOS_END_OF_FILE = 0x1A, ESCAPE = 0x1B, LAST_ASCII = 0x7F, CHUNK_SIZE = 1 << 16 };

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
    {"\0?\0?", 4, 0, "UTF-16BE"},       {"", 0, 0, NULL},
};

static rp_status refill_chunk(decoder *source, rp_error *error) {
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

/* Drops a byte-order mark. */
static rp_status detect_encoding(decoder *source, rp_error *error) {
    size_t i = 0;
    while (!starts_with(source, signatures[i].start, signatures[i].length)) {
        i++;
    }
    source->next += signatures[i].mark_length;
    source->left -= signatures[i].mark_length;

    const char *encoding = signatures[i].encoding;
    if (encoding) {
        source->converter = iconv_open("UTF-8", encoding);
        if ((intptr_t)source->converter == -1) {
            return FAIL(error, RP_SYSTEM, "cannot convert from %s: %s", encoding, strerror(errno));
        }
    }
    source->encoding = encoding;
    return RP_OK;
}

static rp_status transfer(decoder *source, char **out, size_t *room, rp_error *error) {
    if (!source->encoding) {
        const size_t count = source->left < *room ? source->left : *room;
        *out = (char *)memcpy(*out, source->next, count) + count;
        *room -= count;
        source->next += count;
        source->left -= count;

        /* The rest need not pass through the chunk. refill_chunk() reports a failure. */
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

void error_locate(rp_error *error, const char *name, size_t line) {
    if (line > 0) {
        error_prepend(error, "%s:%zu: ", name, line);
    } else {
        error_prepend(error, "%s: ", name);
    }
}

static size_t window_size(const line_reader *lines) {
    return PREVIEW_MIB / LONGEST_LINE_MIB * lines->longest;
}

static rp_status allow(line_reader *lines, size_t longest, rp_error *error) {
    lines->longest = longest;
    lines->text = NULL;
    TRY(resize_array(&lines->window, window_size(lines) + 1, 1, error));

    /* Latin-1 doubles in UTF-8. */
    free_array(&lines->line_buffer);
    return resize_array(&lines->line_buffer, 2 * longest + 1, 1, error);
}

rp_status lines_allow_long_rows(line_reader *lines, rp_error *error) {
    return allow(lines, LONGEST_ROW, error);
}

bool lines_see_end(const line_reader *lines) {
    return lines->source->left == 0 && feof(lines->source->file);
}

/* Fills the window, but for less than a character at its end, unless the file ends first. */
static rp_status refill(line_reader *lines, rp_error *error) {
    decoder *source = lines->source;
    const size_t kept = lines->end - lines->start;
    memmove(lines->window, lines->window + lines->start, kept);

    char *out = lines->window + kept;
    size_t room = window_size(lines) - kept;
    while (room >= LONGEST_CHARACTER && !lines_see_end(lines)) {
        TRY_AT(transfer(source, &out, &room, error), error, "%s: ", lines->name);
        if (source->left < LONGEST_CHARACTER && !feof(source->file)) {
            TRY_AT(refill_chunk(source, error), error, "%s: ", lines->name);
        }
    }

    const size_t count = (size_t)(out - lines->window) - kept;
    if (lines->on_read) {
        lines->on_read(lines->context, count);
    }
    const bool has_end_mark = lines_see_end(lines) && count > 0 && out[-1] == DOS_END_OF_FILE;
    lines->start = 0;
    lines->end = kept + count - has_end_mark;
    lines->window[lines->end] = '\0';
    return RP_OK;
}

rp_status lines_continue(const char *name, FILE *file, const char *taken, size_t count,
                         line_reader *lines, rp_error *error) {
    TRY(copy_text(name, &lines->name, error));
    TRY(allow(lines, lines->longest ? lines->longest : LONGEST_LINE, error));
    TRY(allocate_array(&lines->source, 1, sizeof *lines->source, error));

    decoder *source = lines->source;
    source->file = file;
    source->next = memcpy(source->chunk, taken, count);
    source->left = count;
    TRY_AT(refill_chunk(source, error), error, "%s: ", name);
    TRY_AT(detect_encoding(source, error), error, "%s: ", name);
    return refill(lines, error);
}

rp_status lines_open(const char *path, line_reader *lines, rp_error *error) {
    *lines = (line_reader){0};
    TRY(input_open(path, &lines->file, error));
    return lines_continue(input_name(path), lines->file, "", 0, lines, error);
}

rp_status lines_open_text(const char *name, const char *text, line_reader *lines, rp_error *error) {
    /* Some C libraries refuse an empty buffer. */
    text = *text ? text : "\n";

    /* Mapping room for the longest line would take twenty times as long as reading a preset. */
    const size_t enough = strlen(text) + LONGEST_CHARACTER;
    *lines = (line_reader){.file = fmemopen((void *)text, strlen(text), "r"),
                           .longest = enough < LONGEST_LINE ? enough : LONGEST_LINE};
    return lines->file ? lines_continue(name, lines->file, "", 0, lines, error)
                       : FAIL_MEMORY(error);
}

void lines_close(line_reader *lines) {
    input_close(&lines->file);
    if (lines->source && lines->source->encoding) {
        iconv_close(lines->source->converter);
    }
    free(lines->source);
    free(lines->name);
    free(lines->window);
    free(lines->line_buffer);
    *lines = (line_reader){0};
}

/* The length up to a line end, a byte that no text holds, or the NUL that ends the window. */
static size_t measure_line(const char *line, bool *is_ascii) {
    const unsigned char *at = (const unsigned char *)line;
    unsigned bits = 0;
    while (*at >= ' ' || *at == '\t' || *at == '\f' || *at == '\v' || *at == ESCAPE) {
        bits |= *at++;
    }
    *is_ascii = bits <= LAST_ASCII;
    return (size_t)((const char *)at - line);
}

static rp_status take_line(line_reader *lines, size_t length, bool is_ascii, rp_error *error) {
    const char *line = lines->window + lines->start, *end = line + length;
    lines->number++;
    lines->terminated = lines->start + length < lines->end;

    if (lines->terminated && *end != '\n' && *end != '\r') {
        return FAIL_LINE(
            error, lines,
            "this is binary data, not text (byte 0x%02X); unpack it or save it as text",
            (unsigned)*end);
    }
    if (length > lines->longest) {
        return FAIL_LINE(error, lines, "the line is longer than %zu MiB", lines->longest / MIB);
    }

    lines->text = lines->line_buffer;
    if (is_ascii) {
        memcpy(lines->text, line, length);
        lines->text[length] = '\0';
    } else {
        text_copy_as_utf8(line, length, lines->text);
        text_simplify(lines->text);
    }
    lines->previous_start = lines->start;
    lines->start += length + lines->terminated + (end[0] == '\r' && end[1] == '\n');
    return RP_OK;
}

rp_status lines_next(line_reader *lines, rp_error *error) {
    bool is_ascii = true;
    size_t length = measure_line(lines->window + lines->start, &is_ascii);
    lines->text = NULL;

    /* The byte after a CR must be in sight too. */
    const bool may_go_on = lines->start + length + 1 >= lines->end && length <= lines->longest;
    if (may_go_on && !lines_see_end(lines)) {
        if (lines->is_preview) {
            return RP_OK;
        }
        TRY(refill(lines, error));
        length = measure_line(lines->window, &is_ascii);
    }
    return lines->start < lines->end ? take_line(lines, length, is_ascii, error) : RP_OK;
}

void lines_unread(line_reader *lines) {
    lines->start = lines->previous_start;
    lines->number--;
}

line_reader lines_preview(const line_reader *lines) {
    line_reader preview = *lines;
    preview.is_preview = true;
    return preview;
}

rp_status lines_read_bytes(line_reader *lines, char *out, size_t room, size_t *count,
                           rp_error *error) {
    TRY(lines->start == lines->end ? refill(lines, error) : RP_OK);
    *count = lines->end - lines->start < room ? lines->end - lines->start : room;
    memcpy(out, lines->window + lines->start, *count);
    lines->start += *count;
    return RP_OK;
}
