/* Testing what was assumed from the names against the numbers. */
#ifndef RESULTS_NAMING_COLUMN_CHECKS_H
#define RESULTS_NAMING_COLUMN_CHECKS_H

#include "results/naming/read_request.h"

/* Refuses the first cell of a used column that is no number. */
rp_status refuse_faults(const column_set *set, rp_error *error);

/* Finds whether rows are a line along x, and refuses positions that repeat as no mesh's do. */
rp_status settle_positions(const read_request *request, dataset *data, rp_error *error);

/* Refuses data that contradict the meanings, and withdraws doubtful ones. */
rp_status check_columns(result_file *file, dataset *data, location where, rp_error *error);

#endif
