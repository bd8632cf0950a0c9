/* The table of `rpverify stress`. */
#ifndef CLI_RPVERIFY_STRESS_REPORT_H
#define CLI_RPVERIFY_STRESS_REPORT_H

#include "cli/rpverify/study_plan.h"

enum { MOST_STRUCTURES = RP_BLOCKED + 1 };

/* How one scheme fared on the problems of one structure. */
typedef struct {
    method alone; /* with that scheme only */
    rp_structure structure;
    size_t problems, failures, missed_gates;
    double *orders; /* of the problems that have one */
    size_t order_count;

    double badness;    /* of the worst case: a failed run, else the lowest order, else any */
    size_t worst_case; /* its number, for --case */
    char *command;     /* that repeats it; owned */
    rp_error cause;    /* of its failure; empty if it ran */
} stress_tally;

typedef struct {
    const arguments *args;
    study_plan plan;
    problem_spec shared; /* the gas, the duct and the grid of every problem */
    size_t count, seed;
    const rp_structure *structures; /* those that the source or the duct has */
    size_t structure_count;
    stress_tally tallies[MAX_SERIES * MOST_STRUCTURES]; /* by scheme, then structure */
    size_t tally_count;
} stress_test;

/* Sorts the orders. */
rp_status write_stress_report(FILE *stream, stress_test *test, rp_error *error);

#endif
