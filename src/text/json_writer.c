#include "text/json_writer.h"

#include "text/characters.h"
#include "text/escape.h"

#include <math.h>
#include <string.h>

/* Longer text bypasses the buffer. The room is for that, a key, a number and the punctuation. */
enum { LONGEST_WORD = 64, VALUE_ROOM = 2 * LONGEST_WORD + NUMBER_TEXT_SIZE + 8 };

void json_flush(json_writer *json) {
    fwrite(json->buffer, 1, json->used, json->stream);
    json->used = 0;
}

static void end_value(json_writer *json, const char *end, bool needs_comma) {
    json->used = (size_t)(end - json->buffer);
    json->needs_comma = needs_comma;
    if (!json->holds_back || json->used > JSON_BUFFER_SIZE - VALUE_ROOM) {
        json_flush(json);
    }
}

/* Returns where the value goes. */
static inline char *begin_value(json_writer *json, const char *key) {
    char *out = json->buffer + json->used;
    out[0] = ',', out[1] = ' ';
    out += json->needs_comma ? 2 : 0;
    if (key) {
        *out++ = '"';
        for (const char *end = out + LONGEST_WORD; *key && out < end;) {
            *out++ = *key++;
        }
        *out++ = '"', *out++ = ':', *out++ = ' ';
    }
    return out;
}

void emit_open(json_writer *json, const char *key, char bracket) {
    char *out = begin_value(json, key);
    *out = bracket;
    end_value(json, out + 1, false);
}

void emit_close(json_writer *json, char bracket) {
    json->buffer[json->used] = bracket;
    end_value(json, json->buffer + json->used + 1, true);
}

void emit_line_end(json_writer *json) {
    json->buffer[json->used] = '\n';
    end_value(json, json->buffer + json->used + 1, false);
}

void emit_string(json_writer *json, const char *key, const char *text) {
    char *out = begin_value(json, key);
    size_t length = 0;
    for (; length < LONGEST_WORD && (is_letter(text[length]) || is_digit(text[length])); length++) {
        out[1 + length] = text[length];
    }
    if (!text[length]) {
        out[0] = out[1 + length] = '"';
        end_value(json, out + length + 2, true);
        return;
    }

    end_value(json, out, true);
    json_flush(json);
    write_json_string(json->stream, text);
}

void emit_number(json_writer *json, const char *key, double value) {
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    const size_t slot = (size_t)(bits * UINT64_C(0x9e3779b97f4a7c15) >> 56) % REMEMBERED_NUMBERS;

    char *text = json->recent[slot].text, *out = begin_value(json, key);
    size_t *length = &json->recent[slot].length;
    if (json->recent[slot].bits != bits || *length == 0) {
        json->recent[slot].bits = bits;
        *length = isfinite(value) ? format_number(value, text)
                                  : (size_t)snprintf(text, NUMBER_TEXT_SIZE, "null");
    }
    memcpy(out, text, NUMBER_TEXT_SIZE);
    end_value(json, out + *length, true);
}

void emit_numbers(json_writer *json, const char *key, const double *values, size_t count) {
    emit_open(json, key, '[');
    for (size_t i = 0; i < count; i++) {
        emit_number(json, NULL, values[i]);
    }
    emit_close(json, ']');
}
