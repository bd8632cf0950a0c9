/* From a stated problem to its exact solution. */
#ifndef PROBLEM_SPEC_SOLVE_H
#define PROBLEM_SPEC_SOLVE_H

#include "exact/checked_solutions.h"
#include "problem/problem_spec.h"

/* Refuses a valid spec that lacks a state. */
rp_status spec_require_states(const problem_spec *spec, rp_error *error);

/* The direction that was asked for, or NULL. */
const rp_direction *wanted_direction(const problem_spec *spec);

/* Solves and checks. `exact` is the chosen solution at the spec's time. */
rp_status spec_solve(const problem_spec *spec, checked_solutions *solved, reference *exact,
                     rp_error *error);

#endif
