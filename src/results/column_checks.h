/* Testing what was assumed from the names against the numbers. */
#ifndef RESULTS_COLUMN_CHECKS_H
#define RESULTS_COLUMN_CHECKS_H

#include "results/file_columns.h"

/* Refuses data that contradict the roles, withdraws doubtful roles, and settles the time. */
rp_status check_columns(file_columns *data, rp_error *error);

#endif
