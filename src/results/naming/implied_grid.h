/* Bare arrays that name no coordinates: when they are uniform cells on the problem's domain. */
#ifndef RESULTS_NAMING_IMPLIED_GRID_H
#define RESULTS_NAMING_IMPLIED_GRID_H

#include "results/dataset/bare_arrays.h"
#include "results/naming/read_request.h"

/* The first array whose name says that it lists the corners of cells, or NULL. */
const bare_array *find_connectivity(const bare_arrays *all);

/* Refuses if an unused array could be the positions of the field. */
rp_status refuse_hidden_geometry(const column_map *map, const bare_arrays *all,
                                 const bare_array *field, rp_error *error);

/* Gives `all` the grid of a field of several dimensions, from --axis and the domain. */
rp_status imply_grid(result_file *file, bare_arrays *all, const bare_array *field, rp_error *error);

#endif
