/* The rules that have files of their own, and what all rules share. The manual has their margins.
 */
#ifndef COMPARE_VERDICT_RULES_H
#define COMPARE_VERDICT_RULES_H

#include "compare/verdict/verdict.h"

#include <stdarg.h>
#include <stdio.h>

typedef void rule_function(const judged_problem *problem, check *result);

/* total_rules.c, twin_rules.c and baseline.c */
rule_function check_end_time, check_offset, check_conserves;
rule_function check_mirror, check_units;
rule_function check_baseline;

PRINTF_LIKE(4)
static inline void decide(check *result, outcome found, double size, const char *format, ...) {
    va_list values;
    va_start(values, format);
    vsnprintf(result->message, sizeof result->message, format, values);
    va_end(values);
    result->outcome = found;
    result->size = size;
}

/* Of the three finest grids, 0 is the coarsest. */
static inline const judged_run *trend_run(const judged_problem *problem, int grid) {
    return &problem->runs[problem->run_count - TREND_GRIDS + (size_t)grid];
}

#endif
