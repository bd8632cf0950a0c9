/* What VTK's two families of formats do alike with an array. */
#ifndef RESULTS_FORMATS_VTK_VTK_ARRAYS_H
#define RESULTS_FORMATS_VTK_VTK_ARRAYS_H

#include "results/formats/decoding/number_array.h"

bool vtk_names_time(const char *name);

/* TimeValue wins over TIME, and both over a title. */
rp_status vtk_read_time(const number_source *source, const char *name, stated_facts *facts,
                        rp_error *error);

/* Of the array whose columns start at `first`. */
rp_status vtk_read_array(const number_source *source, dataset *data, location where, size_t first,
                         size_t components, rp_error *error);

rp_status vtk_read_points(const number_source *source, mesh *grid, size_t components,
                          rp_error *error);

#endif
