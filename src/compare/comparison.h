/* One problem's results, with all that a reader needs to understand and repeat them. */
#ifndef COMPARE_COMPARISON_H
#define COMPARE_COMPARISON_H

#include "dg/evolution.h"
#include "problem/fields.h"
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

/* Appends `opening`, and then such words as "0.1 in rho, 2 in p"; nothing for a run along a line.
 */
void describe_spread(const riemann_problem *problem, const run *result, const char *opening,
                     char *text, size_t size);

/* "all", "U-", "U+" or an interval's name. NULL if the comparison does not have this part. */
const char *part_name(const comparison *compared, const wave_intervals *intervals, int part);

/* method_names.c: the choices that make up a method. Each list is indexed by its public enum. */
extern const choice_list SCHEMES, FLUXES, LIMITERS, NORMS, ERROR_KINDS, CORRECTIONS;

/* What a figure calls a scheme; a plugin keeps its own name. */
const char *scheme_title(const char *name);

/* Says "degree 2, llf flux, ...", or the same as flags. */
void write_method(FILE *stream, const rp_dg_options *dg);
void write_method_flags(FILE *stream, const rp_dg_options *dg);

#endif
