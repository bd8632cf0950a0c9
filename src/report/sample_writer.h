/* A profile along x, written row by row in constant memory. */
#ifndef REPORT_SAMPLE_WRITER_H
#define REPORT_SAMPLE_WRITER_H

#include "problem/fields.h"
#include "problem/problem_spec.h"
#include "report/output_formats.h"
#include "text/number.h"

typedef struct {
    output_format format;
    field_list fields;
    bool means;                    /* the rows are cell means, not point values */
    char summary[RP_MESSAGE_SIZE]; /* what the profile is, for the first line of a text header */
} sample_layout;

typedef struct {
    FILE *stream;
    sample_layout layout;
    size_t rows;

    /* The last row's state and text: in a constant region only x changes. */
    local_state last;
    char tail[FIELD_COUNT * (NUMBER_TEXT_SIZE + 2)];
    size_t tail_length;
} sample_writer;

sample_writer samples_begin(FILE *stream, const problem_spec *spec, sample_layout layout);

/* RP_OVERFLOW if a field does not fit in a double. A failed write shows in ferror(). */
rp_status samples_add(sample_writer *writer, double x, const local_state *local, rp_error *error);

void samples_end(sample_writer *writer);

#endif
