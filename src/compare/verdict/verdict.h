/* A verdict on a code: its runs of some problems, and what each rule says of each problem. */
#ifndef COMPARE_VERDICT_VERDICT_H
#define COMPARE_VERDICT_VERDICT_H

#include "compare/comparison.h"
#include "compare/verdict/symptoms.h"
#include "text/json_writer.h"

/* From best to worst. The first is for a rule that does not apply. */
typedef enum { OUTCOME_NONE, OUTCOME_PASS, OUTCOME_NOTE, OUTCOME_FAIL } outcome;

extern const char *const OUTCOME_NAMES[OUTCOME_FAIL + 1];

/* In the order in which they are applied. */
typedef enum {
    RULE_RUNS,
    RULE_POSITIVE,
    RULE_CONVERGES,
    RULE_BALANCED,
    RULE_END_TIME,
    RULE_OFFSET,
    RULE_CONSERVES,
    RULE_ENTROPY,
    RULE_FAR_FIELD,
    RULE_MIRROR,
    RULE_UNITS,
    RULE_OVERSHOOT,
    RULE_ACROSS,
    RULE_BASELINE,
    RULE_COUNT
} rule_id;

enum { TREND_GRIDS = 3, LOG_END_SIZE = 640, RUN_NAME_SIZE = 96 };

/* What one rule says of one problem. */
typedef struct {
    const struct judged_problem *problem;
    rule_id rule;
    const char *rule_name;
    size_t level; /* of the run that shows it */
    outcome outcome;
    bool is_allowed; /* it would have failed */
    double size;     /* of the symptom, by which the worst problem is picked */
    char message[RP_MESSAGE_SIZE];
} check;

typedef struct {
    size_t cells; /* as asked for; a series of files has their own */
    double h;
    symptoms found; /* if its row has the status RP_OK */

    /* Only for a run of a user's program. */
    char name[RUN_NAME_SIZE];
    char *command; /* that repeats it, for a shell; owned */
    char *folder;  /* NULL unless it is kept; owned */
    char log_end[LOG_END_SIZE];
} judged_run;

typedef struct judged_problem {
    const struct verdict *verdict;
    comparison *compared; /* its one series has a row for each of `runs` */
    judged_run *runs;     /* from coarse to fine; owned */
    size_t run_count;
    char stem[RUN_NAME_SIZE / 2]; /* of its runs' names */
    const choice *in_suite;       /* its full name and what it is there for; or NULL */
    bool is_hard;                 /* sound codes may stall on it */
    double misplacement;          /* from x0 to the nearest face of the finest grid */
    bool may_fail[RULE_COUNT];    /* by --allow */
    check checks[RULE_COUNT];
} judged_problem;

typedef struct {
    const char *name;
    char reason[RP_MESSAGE_SIZE / 2];
} skipped_problem;

/* Start from {0}. The first two arrays run side by side. */
typedef struct verdict {
    comparison *comparisons;
    judged_problem *problems;
    size_t count;
    skipped_problem *skipped;
    size_t skipped_count;
    struct json_t *baseline; /* an earlier report, against which nothing may get worse; or NULL */
    char *command;           /* the user's, as a shell would take it; owned, or NULL */
    note_list notes;
} verdict;

typedef struct {
    choice choice; /* the summary says what a pass means */
    void (*apply)(const judged_problem *problem, check *result);
    bool needs_all_runs;
    int rank;           /* causes have lower ones than their consequences */
    const char *causes; /* the likely ones */
} rule_row;

extern const rule_row RULE_ROWS[RULE_COUNT];
extern const choice_list RULES;

const char *likely_causes(const check *found);

/* Room for the problems, and then one of them with room for its runs. */
rp_status verdict_allocate(verdict *all, size_t most, rp_error *error);
rp_status verdict_add(verdict *all, size_t run_count, judged_problem **added, rp_error *error);

/* Moves a problem that has not been run to the skipped ones. */
void verdict_skip(verdict *all, size_t index, const char *reason);
void emit_skipped(json_writer *json, const verdict *all);

/* For a run whose row is filled in. It fails the row if that holds too little to be judged, and
 * otherwise finds its symptoms. */
rp_status examine_run(judged_problem *problem, size_t level, rp_error *error);

/* `list` is RULE[:PROBLEM],... or NULL. RP_INVALID if it names no rule, or a problem that is
 * neither judged nor skipped. */
rp_status allow_failures(verdict *all, const char *list, rp_error *error);

/* A later format of the report may add members, but keeps those that a baseline is read for. */
enum { REPORT_FORMAT = 1 };

/* RP_INVALID unless it is a report that has one of the verdict's problems on one of its grids. */
rp_status read_baseline(verdict *all, const char *path, rp_error *error);

void apply_rules(verdict *all);

/* Examines a series of files whose profiles were kept. It takes over the comparison. */
rp_status verdict_of_series(comparison *compared, verdict *all, rp_error *error);

void verdict_free(verdict *all);

static inline const char *problem_name(const judged_problem *problem) {
    return problem->compared->spec.name;
}

static inline const reference *exact_of(const judged_problem *problem) {
    return &problem->compared->against.exact;
}

static inline run *row_of(const judged_problem *problem, size_t level) {
    return &problem->compared->results[0].runs[level];
}

static inline const judged_run *finest_run(const judged_problem *problem) {
    return &problem->runs[problem->run_count - 1];
}

/* With or without its suite's name before it. */
bool has_name(const char *name, const char *wanted);

#endif
