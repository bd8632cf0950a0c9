/* The engine of `rpverify compare`: files and a problem in, a comparison and its notes out. */
#ifndef COMPARE_COMPARE_H
#define COMPARE_COMPARE_H

#include "compare/comparison.h"
#include "compare/request.h"

/* A series at its own times, with no gates, hints or kept profiles. */
compare_request compare_defaults(const problem_spec *spec, const char *const *paths, size_t count);

/* Fills one series, from coarse to fine. `against` has the time, the interval and the kind of error
 * of its finest run. A file that cannot be read gives RP_INVALID. One with a value that is not
 * finite gives RP_OK, and a run whose own status and failure say so.
 *
 * Nothing is printed. Call comparison_free() whatever the outcome: there may be notes even then. */
rp_status compare_files(const compare_request *request, comparison *compared, rp_error *error);

#endif
