/* From a stated problem to its exact solution. */
#ifndef PROBLEM_SPEC_SOLVE_H
#define PROBLEM_SPEC_SOLVE_H

#include "exact/solve.h"
#include "problem/problem_spec.h"

/* Refuses a valid spec that lacks a state. */
rp_status spec_require_states(const problem_spec *spec, rp_error *error);

solution_choice spec_choice(const problem_spec *spec);

static inline bool chooses_solution(const problem_spec *spec) {
    return spec->given[KEY_DIRECTION] || spec->given[KEY_SOLUTION];
}

/* Solves and checks. `exact` is the chosen solution at the spec's time. */
rp_status spec_solve(const problem_spec *spec, checked_solutions *solved, reference *exact,
                     rp_error *error);

#endif
