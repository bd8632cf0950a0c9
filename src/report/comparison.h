/* Writing comparisons as tables and records. */
#ifndef REPORT_COMPARISON_H
#define REPORT_COMPARISON_H

#include "compare/comparison.h"
#include "report/output_formats.h"
#include "text/json_writer.h"

typedef struct {
    size_t count;
    size_t norms[RP_NORM_COUNT];
} norm_list;

rp_status write_comparisons(FILE *stream, output_format format, const comparison *all, size_t count,
                            norm_list norms, rp_error *error);

/* As CSV or JSON: a record for each run, and with --by-wave for each of its parts. */
rp_status write_records(FILE *stream, output_format format, const comparison *all, size_t count,
                        norm_list norms, rp_error *error);

/* The members of that JSON object. */
rp_status emit_comparisons(json_writer *json, const comparison *all, size_t count, norm_list norms,
                           rp_error *error);

#endif
