/* Testing what was assumed from the names against the numbers. */
#ifndef IO_READ_AUDIT_H
#define IO_READ_AUDIT_H

#include "io/read/draft.h"

/* Refuses data that contradict the roles, withdraws doubtful roles, and settles the time. */
rp_status audit_draft(field_draft *draft, rp_error *error);

#endif
