/* Doubles as the shortest text that reads back to the same bits. */
#ifndef TEXT_NUMBER_FORMAT_H
#define TEXT_NUMBER_FORMAT_H

#include <stdio.h>

/* The text has at most 24 characters; the rest is room to work in. */
enum { NUMBER_TEXT_SIZE = 48 };

/* Returns the length. The text is valid in JSON if the value is finite. */
size_t format_number(double value, char text[NUMBER_TEXT_SIZE]);

void write_number(FILE *stream, double value);
void write_numbers(FILE *stream, const double *values, size_t count, const char *separator);

#endif
