/* The arrays by which VTK and VisIt mark cells and points that do not count. */
#ifndef RESULTS_NAMING_MASKS_H
#define RESULTS_NAMING_MASKS_H

#include "results/dataset/dataset.h"

/* Makes ghosts of what the set's masks mark. */
rp_status apply_masks(column_set *set, location where, rp_error *error);

#endif
