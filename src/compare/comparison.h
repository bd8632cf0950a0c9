/* One problem's results, with all that a reader needs to understand and repeat them. */
#ifndef COMPARE_COMPARISON_H
#define COMPARE_COMPARISON_H

#include "dg/evolution.h"
#include "problem/problem_spec.h"
#include "text/notes.h"
#include "verify/exact_target.h"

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
    note_list notes;
} comparison;

/* Solves the problem, and aims at it on its domain. Call comparison_free() whatever the outcome. */
rp_status comparison_begin(comparison *compared, const problem_spec *spec, rp_error *error);

void comparison_free(comparison *compared);

/* False if none of a user's files has an error in it. */
bool comparison_has_field(const comparison *compared, int field);

/* Whether all runs of the first series are at the comparison's time, to a relative tolerance. */
bool comparison_has_one_time(const comparison *compared, double tolerance);

/* "all", "U-", "U+" or an interval's name. NULL if the comparison does not have this part. */
const char *part_name(const comparison *compared, const wave_intervals *intervals, int part);

#endif
