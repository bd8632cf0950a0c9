/* The waves of a problem's solutions. With `only_chosen`, the other solutions are left out. */
#ifndef IO_WAVES_WRITER_H
#define IO_WAVES_WRITER_H

#include "exact/answer.h"
#include "io/json_writer.h"
#include "io/problem_spec.h"

/* For a person to read. */
void write_waves_text(FILE *stream, const problem_spec *spec, const checked_answer *answer,
                      bool only_chosen);

/* The members "status", "solutions" and, if there is no solution, "message". */
void emit_answer(json_writer *json, const checked_answer *answer, bool only_chosen);

/* A row for each wave, or one row without a wave. `row` numbers the problem, from 1. */
void write_waves_csv_header(FILE *stream);
void write_waves_csv(FILE *stream, size_t row, const checked_answer *answer, bool only_chosen);

#endif
