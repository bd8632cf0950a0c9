/* The runs of a user's program on each problem and grid: their folders, commands and results. */
#ifndef COMPARE_RUNS_CAMPAIGN_H
#define COMPARE_RUNS_CAMPAIGN_H

#include "compare/compare.h"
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
    size_t jobs;        /* at once; at most MAX_THREADS */
    double timeout;
    progress_listener progress;
} campaign_request;

/* Start from {request}. */
typedef struct {
    campaign_request request;
    verdict judged;
    char here[PATH_MAX], root[PATH_MAX]; /* where rpverify was started, and of the runs' folders */
    template_list templates;
    placeholder_use use;
    struct json_t *plan; /* holds the texts of a campaign that is collected */
} run_campaign;

/* campaign.c: solves the problems, reads the templates, and skips what the program is not told. */
rp_status campaign_begin(run_campaign *campaign, rp_error *error);

/* Adds a problem whose spec is complete, with its grids. */
rp_status campaign_add(run_campaign *campaign, const problem_spec *spec, size_t coarsest,
                       rp_error *error);

/* Makes the folder of the runs' folders, and gives it its absolute name. */
rp_status campaign_make_root(run_campaign *campaign, rp_error *error);

void campaign_free(run_campaign *campaign);

/* Runs are numbered by problem, and then from coarse to fine. */
static inline size_t campaign_size(const run_campaign *campaign) {
    return campaign->judged.count * campaign->request.levels;
}

/* launcher.c: runs everything. A signal to stop ends the process, after its runs and folders. */
rp_status campaign_run(run_campaign *campaign, rp_error *error);

/* plan.c: writes the folders, commands.txt and plan.json; reads that back; takes the results. */
rp_status plan_write(run_campaign *campaign, rp_error *error);
rp_status plan_read(run_campaign *campaign, rp_error *error);
rp_status plan_collect(run_campaign *campaign, rp_error *error);

/* One run, and what its placeholders stand for. It points into itself. */
typedef struct {
    run_campaign *campaign;
    judged_problem *problem;
    size_t level;
    judged_run *judged;
    char folder[PATH_MAX];
    placeholder_list values;
} program_run;

/* run_folder.c */
rp_status locate_run(run_campaign *campaign, size_t number, program_run *one, rp_error *error);
rp_status fill_text(const program_run *one, const char *text, char **filled, rp_error *error);

/* Makes the folder. One that an earlier run has left is replaced if `may_replace`. */
rp_status prepare_run(const program_run *one, bool may_replace, rp_error *error);

/* Up to NULL, for `SCOPED(free_words) char **words = NULL`. The first is the program's absolute
 * path. */
rp_status command_words(const program_run *one, char ***words, rp_error *error);
void free_words(char ***words);
void write_words(FILE *stream, char *const *words, size_t count);

/* run_result.c: fills the run's row from its folder. `cause` says why the program failed, or is
 * NULL. Only a failure of the system is returned. */
rp_status take_result(const program_run *one, const char *cause, rp_error *error);

#endif
