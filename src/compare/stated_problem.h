/* The problem that a saved profile states, against the one that it is compared with. */
#ifndef COMPARE_STATED_PROBLEM_H
#define COMPARE_STATED_PROBLEM_H

#include "problem/problem_spec.h"
#include "results/dataset/result_file.h"

/* Returns whether the file is a saved profile whose header states another problem. */
bool warn_of_other_problem(note_list *notes, const problem_spec *spec, const result_file *file);

#endif
