/* rp_run_study(): one series, in the caller's plain structs. */
#ifndef VERIFY_PUBLIC_STUDY_H
#define VERIFY_PUBLIC_STUDY_H

#include "model/solution.h"

#include <rpkit/verify.h>

/* The work of rp_run_study(). */
rp_status run_public_study(const riemann_solution *exact, const rp_study *request, rp_run *runs,
                           rp_error *error);

#endif
