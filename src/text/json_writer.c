#include "text/json_writer.h"

#include "text/escape.h"
#include "text/number_format.h"

#include <math.h>

static void begin_value(json_writer *json, const char *key) {
    if (json->needs_comma) {
        fputs_unlocked(", ", json->stream);
    }
    if (key) {
        putc_unlocked('"', json->stream);
        fputs_unlocked(key, json->stream);
        fputs_unlocked("\": ", json->stream);
    }
    json->needs_comma = true;
}

void emit_open(json_writer *json, const char *key, char bracket) {
    begin_value(json, key);
    putc_unlocked(bracket, json->stream);
    json->needs_comma = false;
}

void emit_close(json_writer *json, char bracket) {
    putc_unlocked(bracket, json->stream);
    json->needs_comma = true;
}

void emit_string(json_writer *json, const char *key, const char *text) {
    begin_value(json, key);
    write_json_string(json->stream, text);
}

void emit_number(json_writer *json, const char *key, double value) {
    begin_value(json, key);
    if (isfinite(value)) {
        write_number(json->stream, value);
    } else {
        fputs("null", json->stream);
    }
}

void emit_numbers(json_writer *json, const char *key, const double *values, size_t count) {
    emit_open(json, key, '[');
    for (size_t i = 0; i < count; i++) {
        emit_number(json, NULL, values[i]);
    }
    emit_close(json, ']');
}
