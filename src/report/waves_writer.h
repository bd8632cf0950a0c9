/* The waves of a problem's solutions. With `only_chosen`, the other solutions are left out.
 * Each wave has its positions at `time`, unless that is NaN, as in a batch. */
#ifndef REPORT_WAVES_WRITER_H
#define REPORT_WAVES_WRITER_H

#include "problem/problem_spec.h"
#include "text/json_writer.h"

/* For a person to read. */
void write_waves_text(FILE *stream, const problem_spec *spec, const checked_solutions *solved);

/* The members "status", "solutions" and, if there is no solution, "message". */
void emit_solutions(json_writer *json, const checked_solutions *solved, bool only_chosen,
                    double time);

typedef struct {
    const riemann_problem *model; /* any problem of the same equations and kind of jump */
    bool only_chosen;
    double time;
} csv_layout;

/* A row for each wave, or one row without a wave. `row` numbers the problem, from 1. */
void write_waves_csv_header(FILE *stream, const csv_layout *layout);
void write_waves_csv(FILE *stream, size_t row, const checked_solutions *solved,
                     const csv_layout *layout);

#endif
