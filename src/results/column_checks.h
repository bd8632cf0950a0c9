/* Testing what was assumed from the names against the numbers. */
#ifndef RESULTS_COLUMN_CHECKS_H
#define RESULTS_COLUMN_CHECKS_H

#include "results/file_columns.h"

/* Refuses data that contradict the roles, withdraws doubtful roles, and settles the time. */
rp_status audit_draft(field_draft *draft, rp_error *error);

#endif
