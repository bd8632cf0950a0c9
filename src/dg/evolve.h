/* Advancing a DG solution in time. */
#ifndef DG_EVOLVE_H
#define DG_EVOLVE_H

#include "dg/evolution.h"

/* Returns RP_OK, or RP_RUN_FAILED with the time, the place and the cause. */
rp_status evolve(const evolution *setup, cell_store *store, evolution_counts *counts,
                 rp_error *error);

#endif
