/* Whether a user's runs cover enough of the tube for their orders and gates to mean anything. */
#ifndef COMPARE_COVERAGE_H
#define COMPARE_COVERAGE_H

#include "compare/comparison.h"
#include "compare/request.h"

/* Takes the order from runs that cover different stretches, and refuses a gate on a run that holds
 * no wave, or lacks one that another run or the domain holds. */
rp_status check_coverage(const compare_request *request, comparison *compared, rp_error *error);

#endif
