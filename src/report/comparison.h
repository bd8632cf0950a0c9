/* One problem's results, with all that a reader needs to understand and repeat them. */
#ifndef REPORT_COMPARISON_H
#define REPORT_COMPARISON_H

#include "dg/options.h"
#include "problem/problem_spec.h"
#include "report/output_formats.h"
#include "verify/exact_target.h"

#include <stdio.h>

/* The last is for a plugin. */
enum { MAX_SERIES = BUILT_IN_SCHEMES + 1 };

typedef struct {
    problem_spec spec;
    exact_target against;
    series results[MAX_SERIES];
    size_t series_count;
    bool of_files;    /* the runs are a user's files */
    rp_dg_options dg; /* otherwise: the method, but for its scheme */
    char *command;    /* owned */
} comparison;

typedef struct {
    size_t count;
    int norms[RP_NORM_COUNT];
} norm_list;

void comparison_free(comparison *compared);

/* False if none of a user's files has an error in it. */
bool comparison_has_field(const comparison *compared, int field);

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

#endif
