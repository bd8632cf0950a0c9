/* The runs of a user's program on each problem and grid: their folders, commands and results. */
#ifndef COMPARE_RUNS_CAMPAIGN_H
#define COMPARE_RUNS_CAMPAIGN_H

#include "compare/request.h"
#include "compare/runs/templates.h"
#include "compare/verdict/verdict.h"
#include "text/child_process.h"

#include <limits.h>

enum { USUAL_COARSEST = 100, MOST_PROBLEMS = 256, MOST_RUN_CELLS = 10000000 };

/* Its texts must outlive the campaign. */
typedef struct {
    const char *const *problems; /* presets or files; without any, those of the suite */
    size_t problem_count, suite;
    size_t cells, levels;     /* 0 cells for each problem's own, or USUAL_COARSEST */
    const char *gas_constant; /* as its flag takes it; or NULL */
    double cfl;

    char *const *words; /* the command, with its placeholders */
    size_t word_count;
    const char *const *templates;
    size_t template_count;
    const char *results; /* a pattern; NULL for standard output */
    data_options data;

    const char *folder; /* that keeps every run's folder; NULL for a temporary one */
    size_t jobs;
    double timeout;
    progress_listener progress;
} campaign_request;

/* Start from {request}, and call campaign_free() whatever the outcome. */
typedef struct {
    campaign_request request;
    verdict judged;
    char here[PATH_MAX], root[PATH_MAX]; /* where rpverify was started, and of the runs' folders */
    char *command;                       /* the verdict's */
    template_list templates;
    placeholder_use use;
    struct json_t *plan; /* holds the texts of a campaign that is collected */
} campaign;

/* campaign.c: solves the problems, reads the templates, and skips what the program is not told. */
rp_status campaign_begin(campaign *work, rp_error *error);

/* Adds a problem whose spec is complete, with its grids. */
rp_status campaign_add(campaign *work, const problem_spec *spec, size_t coarsest, rp_error *error);

/* Makes the folder of the runs' folders, and gives it its absolute name. */
rp_status campaign_make_root(campaign *work, rp_error *error);

void campaign_free(campaign *work);

/* launcher.c: runs everything. A signal to stop ends the process, after its runs and folders. */
rp_status campaign_run(campaign *work, rp_error *error);

/* plan.c: writes the folders, commands.txt and plan.json; reads that back; takes the results. */
rp_status plan_write(campaign *work, rp_error *error);
rp_status plan_read(campaign *work, rp_error *error);
rp_status plan_collect(campaign *work, rp_error *error);

/* One run, and what its placeholders stand for. It points into itself. */
typedef struct {
    campaign *work;
    judged_problem *problem;
    size_t level;
    char folder[PATH_MAX];
    placeholder_list values;
} program_run;

/* run_folder.c */
rp_status locate_run(campaign *work, size_t problem, size_t level, program_run *one,
                     rp_error *error);
rp_status fill_text(const program_run *one, const char *text, char **filled, rp_error *error);

/* Makes the folder, and records the command that repeats the run. One that an earlier run has left
 * is replaced if `may_replace`. */
rp_status prepare_run(const program_run *one, bool may_replace, rp_error *error);

/* Up to NULL, with the program's absolute path first. Call free_words() whatever the outcome. */
rp_status command_words(const program_run *one, char ***words, rp_error *error);
void free_words(char **words);
void write_words(FILE *stream, char *const *words, size_t count);

/* run_result.c: fills the run's row from its folder. `cause` says why the program failed, or is
 * NULL. Only a failure of the system is returned. */
rp_status take_result(const program_run *one, const char *cause, rp_error *error);

static inline judged_run *judged_run_of(const program_run *one) {
    return &one->problem->runs[one->level];
}

#endif
