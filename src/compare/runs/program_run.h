/* One run of a campaign: what {cells}, {rho_l} and the like stand for, its folder and its result.
 */
#ifndef COMPARE_RUNS_PROGRAM_RUN_H
#define COMPARE_RUNS_PROGRAM_RUN_H

#include "compare/runs/run_campaign.h"

/* The files that every run's folder may hold. */
#define OWN_FILE_PREFIX "rpverify."
#define PROBLEM_FILE OWN_FILE_PREFIX "ini"
#define INITIAL_FILE OWN_FILE_PREFIX "initial.csv"
#define LOG_FILE OWN_FILE_PREFIX "log"
#define OUTPUT_FILE OWN_FILE_PREFIX "out"
#define STATUS_FILE OWN_FILE_PREFIX "status"

enum { PLACEHOLDER_NAME_SIZE = 24 };

typedef struct {
    char name[PLACEHOLDER_NAME_SIZE];
    double number;    /* NaN for a text, or if this problem has no such value */
    const char *text; /* or NULL */
    const char *file; /* in the folder that `text` names; or NULL */

    /* For one of the things that make up a problem, the other ways to pass it on, with blanks
     * between them and + between the placeholders of each. Otherwise NULL. */
    const char *also_passed_by;
} placeholder;

/* Every run has the same placeholders in the same order. It points into itself, so it must not
 * move. */
typedef struct {
    run_campaign *campaign;
    judged_problem *problem;
    size_t level;
    judged_run *judged;
    char folder[PATH_MAX];
    size_t count;
    placeholder items[MOST_PLACEHOLDERS];
    char materials[2][MATERIAL_TEXT_SIZE];
} program_run;

/* placeholder_values.c: fills in the run of this number. */
rp_status locate_run(run_campaign *campaign, size_t number, program_run *one, rp_error *error);

/* placeholders.c: writes a text with its placeholders filled. Other braces, and ${...}, stay as
 * they are. */
void write_filled(FILE *stream, const char *text, size_t length, const program_run *one);
rp_status fill_text(const program_run *one, const char *text, char **filled, rp_error *error);

/* Marks those that a text holds. RP_INVALID, after marking all, if one seems to be misspelt. */
rp_status mark_placeholders(const char *text, size_t length, const program_run *one,
                            bool marks[MOST_PLACEHOLDERS], rp_error *error);

/* Whether any of some ways, written as in `also_passed_by`, is in use. */
bool uses_any(const program_run *one, const char *ways);

/* RP_INVALID, with the reason, if a program would not be told how a problem differs from the first,
 * or if the problem lacks a value that is asked for. */
rp_status require_passed(const program_run *one, const program_run *first, rp_error *error);

/* templates.c: adds a file, or a folder's contents, to the campaign's templates. Links are
 * followed, so that no run writes through one. */
rp_status templates_add(const program_run *first, const char *path, rp_error *error);

/* A later file replaces an earlier one of its name. */
rp_status templates_copy(const program_run *one, rp_error *error);

/* run_folder.c: makes the folder. One that an earlier run has left is replaced if `may_replace`. */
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
