/* JSON written as it is produced, on one line, so that output of any length needs no memory. */
#ifndef TEXT_JSON_WRITER_H
#define TEXT_JSON_WRITER_H

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *stream;
    bool needs_comma;
} json_writer;

/* `key` is one of the program's own names, or NULL inside an array or at the top. */
void emit_open(json_writer *json, const char *key, char bracket);
void emit_close(json_writer *json, char bracket);
void emit_string(json_writer *json, const char *key, const char *text);

/* A value that is not finite becomes null. */
void emit_number(json_writer *json, const char *key, double value);
void emit_numbers(json_writer *json, const char *key, const double *values, size_t count);

#endif
