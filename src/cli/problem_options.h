/* From the command line to a problem and its exact solution. */
#ifndef CLI_PROBLEM_OPTIONS_H
#define CLI_PROBLEM_OPTIONS_H

#include "cli/arguments.h"
#include "problem/spec_solve.h"

/* The preset or file `name`, unless NULL, and then the flags. The states may be missing. */
rp_status read_partial_problem(const arguments *args, const char *name, problem_spec *spec,
                               rp_error *error);

/* The same, with both states. */
rp_status read_problem(const arguments *args, const char *name, problem_spec *spec,
                       rp_error *error);

/* The only operand, or NULL if there is none. */
rp_status get_problem_name(const arguments *args, const char **name, rp_error *error);

/* Solves and checks, and warns if the default was taken from several solutions. */
rp_status solve_problem(const problem_spec *spec, checked_solutions *solved, reference *exact,
                        rp_error *error);

/* Gives a problem without a domain one that holds its waves. */
rp_status settle_domain(problem_spec *spec, const reference *exact, rp_error *error);

/* Warns if the jump, or every wave, lies outside a domain that was given. */
void warn_if_outside(const problem_spec *spec, const reference *exact);

#endif
