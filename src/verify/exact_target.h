/* What numerical solutions are compared with, and how. */
#ifndef VERIFY_EXACT_TARGET_H
#define VERIFY_EXACT_TARGET_H

#include "verify/series.h"

typedef struct {
    reference exact;
    solution_set solutions; /* if there are several, runs say which they approach */
    double domain[2];
    measure_options measuring;
    bool by_wave;
    bool keeps_profiles;
} exact_target;

/* Measures the profile that a run holds, and then frees it unless it is to be kept. */
void measure_run(const exact_target *against, run *result);

/* How a user picks one of several solutions: a source's by "--direction left", and the others by
 * "--solution 2". */
typedef struct {
    const char *flag, *value;
} solution_name;

solution_name name_of_solution(const exact_target *against, int index);

/* The index of the solution that the errors are against. */
int target_solution(const exact_target *against);

/* The interval that holds the waves of every solution. */
void target_extent(const exact_target *against, double extent[2]);

#endif
