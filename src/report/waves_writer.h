/* The waves of a problem's solutions. With `only_chosen`, the other solutions are left out.
 * Each wave has its positions at `time`, unless that is NaN, as in a batch. */
#ifndef REPORT_WAVES_WRITER_H
#define REPORT_WAVES_WRITER_H

#include "exact/checked_solutions.h"
#include "problem/problem_spec.h"
#include "text/json_writer.h"

/* For a person to read. */
void write_waves_text(FILE *stream, const problem_spec *spec, const checked_solutions *solved,
                      bool only_chosen);

/* The members "status", "solutions" and, if there is no solution, "message". */
void emit_solutions(json_writer *json, const checked_solutions *solved, bool only_chosen,
                    double time);

/* A row for each wave, or one row without a wave. `row` numbers the problem, from 1. */
void write_waves_csv_header(FILE *stream, double time);
void write_waves_csv(FILE *stream, size_t row, const checked_solutions *solved, bool only_chosen,
                     double time);

#endif
