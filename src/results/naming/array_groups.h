/* Bare arrays in groups, which are often the snapshots of a run. */
#ifndef RESULTS_NAMING_ARRAY_GROUPS_H
#define RESULTS_NAMING_ARRAY_GROUPS_H

#include "results/dataset/array_layout.h"
#include "results/naming/read_request.h"

/* Of the arrays of each quantity, leaves in use those nearest to the fields that --columns names,
 * or else to the time that --time names. */
rp_status keep_chosen_group(const read_request *request, bare_arrays *all, rp_error *error);

/* The field's own time, or the one in its group, or else in the nearest above it; or NULL. */
const bare_array *time_of_field(const bare_arrays *all, const bare_array *field);

/* Refuses fields whose groups state different times. */
rp_status require_one_time(const bare_arrays *all, rp_error *error);

/* A code may make room for all its steps at the start, and then stop early. This counts those
 * before the first at which the field has nothing but its fill value. */
rp_status count_written_steps(const bare_arrays *all, const bare_array *field,
                              const array_layout *layout, const double *times, size_t *count,
                              rp_error *error);

#endif
