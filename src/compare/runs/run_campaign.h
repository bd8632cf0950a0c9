/* The runs of a user's program on each problem and grid: their folders, commands and results. */
#ifndef COMPARE_RUNS_RUN_CAMPAIGN_H
#define COMPARE_RUNS_RUN_CAMPAIGN_H

#include "compare/compare.h"
#include "compare/verdict/verdict.h"

#include <limits.h>
#include <sys/types.h>

enum { USUAL_COARSEST = 100, MOST_PROBLEMS = 256, MOST_RUN_CELLS = 10000000 };
enum { MOST_PLACEHOLDERS = 80, LARGEST_SUITE = 24 };

/* A file or folder that each run's folder starts with. */
typedef struct {
    char *source; /* its path */
    char *name;   /* in the run's folder */
    mode_t mode;
    char *text; /* of a file that has placeholders; NULL for one that is copied as it is */
    size_t length;
} template_entry;

typedef struct {
    /* What is asked for. The texts must outlive the campaign. */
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

    /* What follows from that. It starts as zeros. */
    verdict judged;
    char here[PATH_MAX], root[PATH_MAX]; /* where rpverify was started, and of the runs' folders */
    template_entry *entries;             /* each folder comes before what it holds */
    size_t entry_count;
    bool is_used[MOST_PLACEHOLDERS]; /* by the command or a template */
    struct json_t *plan;             /* holds the texts of a campaign that is collected */
} run_campaign;

/* Runs are numbered by problem, and then from coarse to fine. */
static inline size_t campaign_size(const run_campaign *campaign) {
    return campaign->judged.count * campaign->levels;
}

/* suites.c: the sets of problems that a code is judged on. Their files are in reference/suites. */
extern const choice_list SUITES;

/* The full names of a suite's problems, such as hard/noh. Returns how many there are. */
size_t list_suite(size_t suite, const char *names[LARGEST_SUITE]);

/* Sets what follows from the suite, if a full name is that of a suite's problem. */
void take_suite_facts(const char *name, judged_problem *problem);

/* campaign.c: solves the problems, reads the templates, and skips what the program is not told. */
rp_status campaign_begin(run_campaign *campaign, rp_error *error);

/* Adds a problem whose spec is complete, with its grids. `in_suite` is its full name, or "". */
rp_status campaign_add(run_campaign *campaign, const problem_spec *spec, const char *in_suite,
                       rp_error *error);

/* Makes the folder of the runs' folders, and gives it its absolute name. */
rp_status campaign_make_root(run_campaign *campaign, rp_error *error);

void campaign_free(run_campaign *campaign);

/* launcher.c: runs everything. A signal to stop ends the process, after its runs and folders. */
rp_status campaign_run(run_campaign *campaign, rp_error *error);

/* plan.c: writes the folders, commands.txt and plan.json; reads that back; takes the results. */
rp_status plan_write(run_campaign *campaign, rp_error *error);
rp_status plan_read(run_campaign *campaign, rp_error *error);
rp_status plan_collect(run_campaign *campaign, rp_error *error);

#endif
