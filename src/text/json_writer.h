/* JSON written as it is produced, on one line, so that output of any length needs no memory. */
#ifndef TEXT_JSON_WRITER_H
#define TEXT_JSON_WRITER_H

#include "text/number.h"

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>

enum { JSON_BUFFER_SIZE = 2048, REMEMBERED_NUMBERS = 128 };

/* Start from {stream}. */
typedef struct {
    FILE *stream;
    bool holds_back; /* the text, until json_flush(); that is quicker than a write for each value */
    bool needs_comma;
    size_t used;
    char buffer[JSON_BUFFER_SIZE];

    /* Neighbouring waves share their states, so half of the numbers have just been formatted. */
    struct {
        uint64_t bits;
        size_t length;
        char text[NUMBER_TEXT_SIZE];
    } recent[REMEMBERED_NUMBERS];
} json_writer;

void json_flush(json_writer *json);

/* Ends a line of JSON Lines. */
void emit_line_end(json_writer *json);

/* `key` is one of the program's own names, or NULL inside an array or at the top. */
void emit_open(json_writer *json, const char *key, char bracket);
void emit_close(json_writer *json, char bracket);
void emit_string(json_writer *json, const char *key, const char *text);

/* A value that is not finite becomes null. */
void emit_number(json_writer *json, const char *key, double value);
void emit_numbers(json_writer *json, const char *key, const double *values, size_t count);

#endif
