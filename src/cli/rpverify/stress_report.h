/* The table of `rpverify stress`. */
#ifndef CLI_RPVERIFY_STRESS_REPORT_H
#define CLI_RPVERIFY_STRESS_REPORT_H

#include "cli/rpverify/stress_statistics.h"
#include "cli/rpverify/study_plan.h"

typedef struct {
    const arguments *args;
    study_plan plan;
    problem_spec shared; /* the gas and the grid of every problem */
    long count, seed;
    stress_statistics tallies[MAX_SERIES][STRUCTURE_COUNT];
} stress_test;

rp_status write_stress_report(FILE *stream, stress_test *test, rp_error *error);

#endif
