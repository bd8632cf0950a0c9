/* The DG runs of several problems, planned first and then run together. */
#ifndef CLI_RPVERIFY_STUDY_PLAN_H
#define CLI_RPVERIFY_STUDY_PLAN_H

#include "cli/rpverify/error_options.h"
#include "cli/rpverify/method.h"
#include "verify/study.h"

typedef struct {
    method method;
    judging judging;
    bool keeps_profiles;

    comparison *comparisons;
    size_t count;
    study *studies;
    size_t study_count;
} campaign;

/* Reads the method and the judging, and makes room for problems. Call campaign_free() whatever
 * the outcome. */
rp_status campaign_open(campaign *plan, const arguments *args, size_t capacity, rp_error *error);

/* Plans a problem's runs, or refuses them. Nothing is run yet. */
rp_status campaign_add(campaign *plan, const problem_spec *spec, const reference *exact,
                       const rp_solution_set *solutions, rp_error *error);

/* Solves a preset or file, or with NULL the flags alone, and adds it. */
rp_status campaign_add_named(campaign *plan, const arguments *args, const char *name,
                             rp_error *error);

/* With a progress bar. */
rp_status campaign_run(campaign *plan, rp_error *error);

/* The command that repeats a planned problem with some schemes. The caller frees it. NULL if memory
 * ran out. */
char *repeat_command(const comparison *compared, const method *chosen, const judging *options);

/* Forgets the problems, and keeps the room. */
void campaign_clear(campaign *plan);
void campaign_free(campaign *plan);

#endif
