/* From the blocks of one run to its profile along the tube. */
#ifndef RESULTS_REDUCTION_REDUCTION_H
#define RESULTS_REDUCTION_REDUCTION_H

#include "results/reduction/reduced_run.h"

/* Uses up the blocks' values. Call reduced_run_free() whatever the outcome. */
rp_status reduce_run(block_list run, const reduction_request *request, reduced_run *reduced,
                     rp_error *error);

void reduced_run_free(reduced_run *reduced);

#endif
