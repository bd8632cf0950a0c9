#include "text/lines.h"

#include "text/characters.h"
#include "text/file_guard.h"

#include <stdlib.h>
#include <string.h>

enum { DOS_END_OF_FILE = 0x1A, ESCAPE = 0x1B, LAST_ASCII = 0x7F };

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
    char *window = realloc(lines->window, window_size(lines) + 1);
    lines->window = window ? window : lines->window;

    /* Latin-1 doubles in UTF-8. */
    free(lines->line_buffer);
    lines->line_buffer = malloc(2 * longest + 1);
    lines->text = NULL;
    return window && lines->line_buffer ? RP_OK : FAIL_MEMORY(error);
}

rp_status lines_allow_long_rows(line_reader *lines, rp_error *error) {
    return allow(lines, LONGEST_ROW, error);
}

static rp_status refill(line_reader *lines, rp_error *error) {
    lines->end -= lines->start;
    memmove(lines->window, lines->window + lines->start, lines->end);
    lines->start = 0;

    size_t count = 0;
    const rp_status status = decoder_read(lines->source, lines->window + lines->end,
                                          window_size(lines) - lines->end, &count, error);
    lines->end += count;
    if (lines->on_read) {
        lines->on_read(lines->context, count);
    }
    if (decoder_ended(lines->source) && count > 0 &&
        lines->window[lines->end - 1] == DOS_END_OF_FILE) {
        lines->end--;
    }
    lines->window[lines->end] = '\0';

    if (status != RP_OK) {
        error_locate(error, lines->name, 0);
    }
    return status;
}

static rp_status start_reading(const char *name, FILE *file, const char *taken, size_t count,
                               size_t longest, line_reader *lines, rp_error *error) {
    *lines = (line_reader){.name = strdup(name)};
    if (!file || !lines->name || allow(lines, longest, error) != RP_OK) {
        return FAIL_MEMORY(error);
    }

    const rp_status status = decoder_open(file, taken, count, &lines->source, error);
    if (status != RP_OK) {
        error_locate(error, name, 0);
        return status;
    }
    return refill(lines, error);
}

rp_status lines_continue(const char *name, FILE *file, const char *taken, size_t count,
                         line_reader *lines, rp_error *error) {
    return start_reading(name, file, taken, count, LONGEST_LINE, lines, error);
}

rp_status lines_open(const char *path, line_reader *lines, rp_error *error) {
    FILE *file;
    *lines = (line_reader){0};
    rp_status status = input_open(path, &file, error);
    status = status == RP_OK ? lines_continue(input_name(path), file, "", 0, lines, error) : status;
    lines->file = file;
    return status;
}

rp_status lines_open_text(const char *name, const char *text, line_reader *lines, rp_error *error) {
    /* Some C libraries refuse an empty buffer. */
    text = *text ? text : "\n";
    FILE *file = fmemopen((void *)text, strlen(text), "r");

    /* Mapping room for the longest line would take twenty times as long as reading a preset. */
    const size_t enough = strlen(text) + LONGEST_CHARACTER;
    const rp_status status = start_reading(
        name, file, "", 0, enough < LONGEST_LINE ? enough : LONGEST_LINE, lines, error);
    lines->file = file;
    return status;
}

void lines_close(line_reader *lines) {
    input_close(&lines->file);
    decoder_close(lines->source);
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
        decoder_copy_line(line, length, lines->text);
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
    if (may_go_on && !decoder_ended(lines->source)) {
        if (lines->is_preview) {
            return RP_OK;
        }
        const rp_status status = refill(lines, error);
        if (status != RP_OK) {
            return status;
        }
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

char lines_peek(const line_reader *lines) {
    return *skip_blanks(lines->window + lines->start);
}

rp_status lines_read_bytes(line_reader *lines, char *out, size_t room, size_t *count,
                           rp_error *error) {
    const rp_status status = lines->start == lines->end ? refill(lines, error) : RP_OK;

    *count = lines->end - lines->start < room ? lines->end - lines->start : room;
    memcpy(out, lines->window + lines->start, *count);
    lines->start += *count;
    return status;
}
