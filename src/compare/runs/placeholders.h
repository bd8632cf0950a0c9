/* What {cells}, {rho_l} and the like stand for in one run. */
#ifndef COMPARE_RUNS_PLACEHOLDERS_H
#define COMPARE_RUNS_PLACEHOLDERS_H

#include "problem/problem_spec.h"

enum { MOST_PLACEHOLDERS = 80, PLACEHOLDER_NAME_SIZE = 24 };

/* The files that every run's folder may hold. */
#define OWN_FILE_PREFIX "rpverify."
#define PROBLEM_FILE OWN_FILE_PREFIX "ini"
#define INITIAL_FILE OWN_FILE_PREFIX "initial.csv"
#define LOG_FILE OWN_FILE_PREFIX "log"
#define OUTPUT_FILE OWN_FILE_PREFIX "out"
#define STATUS_FILE OWN_FILE_PREFIX "status"

typedef struct {
    char name[PLACEHOLDER_NAME_SIZE];
    double number;    /* NaN for a text, or if this problem has no such value */
    const char *text; /* or NULL */
    const char *file; /* in the folder that `text` names; or NULL */

    /* For one of the things that make up a problem, the other ways to pass it on, with blanks
     * between them and + between the placeholders of each. Otherwise NULL. */
    const char *also_passed_by;
} placeholder;

/* Every run has the same names in the same order. It points into itself, so it must not move. */
typedef struct {
    size_t count;
    placeholder items[MOST_PLACEHOLDERS];
    char materials[2][MATERIAL_TEXT_SIZE];
} placeholder_list;

/* Which of them a command and its templates hold. */
typedef struct {
    bool is_used[MOST_PLACEHOLDERS];
} placeholder_use;

/* The texts must outlive the list. */
typedef struct {
    const problem_spec *spec;
    const reference *exact;
    size_t cells;
    double cfl;
    const char *name, *folder, *here;
} run_facts;

void list_placeholders(const run_facts *facts, placeholder_list *list);

/* Writes a text with its placeholders filled. Other braces, and ${...}, stay as they are. */
void write_filled(FILE *stream, const char *text, size_t length, const placeholder_list *list);

/* Marks those that a text holds. RP_INVALID, after marking all, if one seems to be misspelt. */
rp_status mark_placeholders(const char *text, size_t length, const placeholder_list *list,
                            placeholder_use *use, rp_error *error);

/* Whether any of some ways, written as in `also_passed_by`, is in use. */
bool uses_any(const placeholder_list *list, const placeholder_use *use, const char *ways);

/* RP_INVALID, with the reason, if a program would not be told how a problem differs from the first,
 * or if the problem lacks a value that is asked for. */
rp_status require_passed(const placeholder_list *list, const placeholder_list *first,
                         const placeholder_use *use, rp_error *error);

#endif
