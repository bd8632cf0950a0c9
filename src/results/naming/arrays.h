/* The steps from bare arrays to a dataset. */
#ifndef RESULTS_NAMING_ARRAYS_H
#define RESULTS_NAMING_ARRAYS_H

#include "results/dataset/array_layout.h"
#include "results/naming/read_request.h"

/* Gives the arrays their meanings. Of those of each quantity, leaves in use the nearest to the
 * fields that --columns names, or else to the time that --time names. */
rp_status choose_arrays(const read_request *request, bare_arrays *all, rp_error *error);

/* The time nearest to the field, or else the only one; or NULL. */
const bare_array *choose_time(result_file *file, const bare_arrays *all, const bare_array *field);

/* Refuses two arrays for one quantity, and fields whose groups state different times. */
rp_status require_one_snapshot(const bare_arrays *all, rp_error *error);

/* A code may make room for all its steps at the start, and then stop early. This keeps those
 * before the first at which the field has nothing but its fill value. */
rp_status drop_unwritten_steps(const bare_arrays *all, const bare_array *field,
                               const array_layout *layout, number_list *times, rp_error *error);

/* Refuses an array whose name says that it lists the corners of cells. */
rp_status refuse_connectivity(const bare_arrays *all, rp_error *error);

/* Refuses if an unused array could be the positions of the field. */
rp_status refuse_hidden_geometry(const column_map *map, const bare_arrays *all,
                                 const bare_array *field, rp_error *error);

/* Gives `all` the grid of a field of several dimensions, from --axis and the domain. */
rp_status imply_grid(result_file *file, bare_arrays *all, const bare_array *field, rp_error *error);

/* The rows are a DG code's matrix of elements and nodes, with `width` values to a line. Puts them
 * element by element along x, unless neither side of the matrix is one of elements. */
rp_status order_by_elements(column_set *rows, const double *x, size_t width, rp_error *error);

#endif
