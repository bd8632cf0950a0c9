/* Writing comparisons as tables and records. */
#ifndef REPORT_COMPARISON_H
#define REPORT_COMPARISON_H

#include "compare/comparison.h"
#include "report/output_formats.h"
#include "text/json_writer.h"

#include <stdio.h>

typedef struct {
    size_t count;
    int norms[RP_NORM_COUNT];
} norm_list;

/* "all", "U-", "U+" or an interval's name. NULL if the comparison does not have this part. */
const char *part_name(const comparison *compared, const wave_intervals *intervals, int part);

/* Says "degree 2, llf flux, ...", or the same as flags. */
void write_method(FILE *stream, const rp_dg_options *dg);
void write_method_flags(FILE *stream, const rp_dg_options *dg);

rp_status write_comparisons(FILE *stream, output_format format, const comparison *all, size_t count,
                            norm_list norms, rp_error *error);

/* As CSV or JSON: a record for each run, and with --by-wave for each of its parts. */
rp_status write_records(FILE *stream, output_format format, const comparison *all, size_t count,
                        norm_list norms, rp_error *error);

/* The members of that JSON object. */
rp_status emit_comparisons(json_writer *json, const comparison *all, size_t count, norm_list norms,
                           rp_error *error);

#endif
