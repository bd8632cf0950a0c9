/* The sets of problems that a code is judged on. Their files are in reference/suites. */
#ifndef COMPARE_RUNS_SUITES_H
#define COMPARE_RUNS_SUITES_H

#include "compare/verdict/verdict.h"

extern const choice_list SUITES;

/* The full names of a suite's problems, such as hard/noh. Returns how many there are. */
enum { LARGEST_SUITE = 24 };
size_t list_suite(size_t suite, const char *names[LARGEST_SUITE]);

/* Sets what follows from the suite, if a full name is that of a suite's problem. */
void take_suite_facts(const char *name, judged_problem *problem);

#endif
