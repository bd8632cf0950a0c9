/* The DG runs of several problems, planned first and then run together. */
#ifndef CLI_RPVERIFY_STUDY_PLAN_H
#define CLI_RPVERIFY_STUDY_PLAN_H

#include "cli/rpverify/measuring.h"

/* What the flags say of the DG runs. */
typedef struct {
    rp_dg_options dg; /* but for its scheme */
    size_t levels;
    rp_scheme schemes[MAX_SERIES];
    size_t scheme_count; /* 0 for `--scheme dg`, the one scheme without a source */
    bool is_usual;       /* nobody named the schemes */
    const char *plugin_path, *plugin_name; /* of a user's own scheme, or NULL */
} method;

/* method.c */
rp_status read_method(const arguments *args, method *chosen, rp_error *error);

/* The schemes for this problem: in a duct the usual ones are kt and exact. */
method method_for(const method *chosen, const riemann_problem *problem);

const char *scheme_name(const method *chosen, rp_scheme scheme);

/* --scheme and --plugin, each after a blank. */
void write_scheme_flags(FILE *stream, const method *chosen);

/* Start from {0}. */
typedef struct {
    method method;
    error_options options;
    bool keeps_profiles;

    comparison *comparisons;
    size_t count;
    study *studies;
    size_t study_count;
} study_plan;

/* Reads the method and the error options, and makes room for problems. */
rp_status plan_open(study_plan *plan, const arguments *args, size_t capacity, rp_error *error);

/* Solves a problem and plans its runs, or refuses them. Nothing is run yet. */
rp_status plan_add(study_plan *plan, const problem_spec *spec, rp_error *error);

/* The same for a preset or file, or with NULL for the flags alone, with remarks. */
rp_status plan_add_named(study_plan *plan, const arguments *args, const char *name,
                         rp_error *error);

/* With a progress bar. */
rp_status plan_run(study_plan *plan, rp_error *error);

/* Runs them, and writes their tables. The output is opened first, so that a bad path shows before a
 * long run. */
rp_status plan_run_and_write(study_plan *plan, const char *path, rp_error *error);

/* The command that repeats a planned problem with some schemes. The caller frees it. */
rp_status repeat_command(const comparison *compared, const method *chosen,
                         const error_options *options, char **text, rp_error *error);

/* Forgets the problems, and keeps the room. */
void plan_clear(study_plan *plan);
void plan_free(study_plan *plan);

#endif
