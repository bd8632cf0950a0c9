/* Stating a problem in full, so that a result can be repeated. The grid and title are left out. */
#ifndef PROBLEM_PROBLEM_WRITER_H
#define PROBLEM_PROBLEM_WRITER_H

#include "problem/fields.h"
#include "problem/problem_spec.h"
#include "text/json_writer.h"

/* As the lines of a problem file, each after a prefix such as "# ". */
void spec_write_keys(FILE *stream, const problem_spec *spec, const char *line_prefix);

/* As flags, each after a blank. A time that is NaN is left out. */
void spec_write_flags(FILE *stream, const problem_spec *spec);

void spec_emit(json_writer *json, const char *key, const problem_spec *spec);

/* Its state_fields(). */
void emit_state(json_writer *json, const char *key, const riemann_problem *problem,
                const local_state *local);

#endif
