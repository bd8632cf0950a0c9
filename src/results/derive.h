/* From a file's columns to density, velocity and pressure in the order of x. */
#ifndef RESULTS_DERIVE_H
#define RESULTS_DERIVE_H

#include "results/file_columns.h"

/* Fills in the file's count, x and values. Returns RP_INVALID for a repeated x, and RP_RUN_FAILED
 * for a value that is not finite. */
rp_status derive_fields(const file_columns *data, rp_error *error);

#endif
