/* The DG runs of several problems, planned first and then run together. */
#ifndef CLI_RPVERIFY_STUDY_PLAN_H
#define CLI_RPVERIFY_STUDY_PLAN_H

#include "cli/rpverify/error_options.h"
#include "cli/rpverify/method.h"
#include "verify/study.h"

typedef struct {
    method method;
    error_options error_options;
    bool keeps_profiles;

    comparison *comparisons;
    size_t count;
    study *studies;
    size_t study_count;
} study_plan;

/* Reads the method and the error options, and makes room for problems. Call plan_free() whatever
 * the outcome. */
rp_status plan_open(study_plan *plan, const arguments *args, size_t capacity, rp_error *error);

/* Plans a problem's runs, or refuses them. Nothing is run yet. */
rp_status plan_add(study_plan *plan, const problem_spec *spec, const reference *exact,
                   const solution_set *solutions, rp_error *error);

/* Solves a preset or file, or with NULL the flags alone, and adds it. */
rp_status plan_add_named(study_plan *plan, const arguments *args, const char *name,
                         rp_error *error);

/* With a progress bar. */
rp_status plan_run(study_plan *plan, rp_error *error);

/* The command that repeats a planned problem with some schemes. The caller frees it. NULL if memory
 * ran out. */
char *repeat_command(const comparison *compared, const method *chosen,
                     const error_options *options);

/* Forgets the problems, and keeps the room. */
void plan_clear(study_plan *plan);
void plan_free(study_plan *plan);

#endif
