/* The table of `rpverify stress`. */
#ifndef CLI_RPVERIFY_STRESS_REPORT_H
#define CLI_RPVERIFY_STRESS_REPORT_H

#include "cli/rpverify/stress_statistics.h"
#include "cli/rpverify/study_plan.h"

enum { MOST_STRUCTURES = RP_BLOCKED + 1 };

typedef struct {
    const arguments *args;
    study_plan plan;
    problem_spec shared; /* the gas, the duct and the grid of every problem */
    long count, seed;
    const rp_structure *structures; /* those that the source or the duct has */
    size_t structure_count;
    stress_statistics tallies[MAX_SERIES][MOST_STRUCTURES];
} stress_test;

rp_status write_stress_report(FILE *stream, stress_test *test, rp_error *error);

#endif
