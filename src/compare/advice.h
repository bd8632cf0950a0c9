/* Warnings about comparisons that may not mean what the user thinks. Nothing is changed. */
#ifndef COMPARE_ADVICE_H
#define COMPARE_ADVICE_H

#include "compare/comparison.h"

/* Not of those that the window, which may be NULL, leaves out. */
void warn_if_waves_leave(comparison *compared, const char *name, const double domain[2],
                         const double window[2]);

/* For each series that ends nearer to another of several exact solutions. */
void warn_of_other_solutions(comparison *compared);

/* If a run's end states are not the problem's, or another x0, gamma or, where it states none, time
 * fits much better. The run must hold its profile. */
void hint_at_mistakes(note_list *notes, const problem_spec *spec, const reference *exact,
                      const run *result, bool is_converted);

/* Of a density, or of a pressure where the material has none. The run must hold its profiles. */
void warn_of_negative_values(note_list *notes, const problem_spec *spec, const reference *exact,
                             const run *result);

/* Of the key's field, or else of the first that the files have. */
void warn_if_error_grows(comparison *compared, error_key key);

void warn_if_all_is_excluded(comparison *compared);

/* `is_converted`: the file's p or rho comes from an energy or a temperature. */
void warn_of_mixed_cells(note_list *notes, const exact_target *against, bool is_converted,
                         bool has_pressure);

/* stated_problem.c: returns whether the header of a saved profile states another problem. */
bool warn_of_other_problem(note_list *notes, const problem_spec *spec, const note_list *header);

#endif
