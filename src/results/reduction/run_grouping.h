/* Which files are the blocks of one run, and which are runs of their own. */
#ifndef RESULTS_REDUCTION_RUN_GROUPING_H
#define RESULTS_REDUCTION_RUN_GROUPING_H

#include "results/dataset/result_file.h"

/* Numbers the runs in the order of their first files. Refuses blocks of several runs that neither
 * their times, their folders nor their names tell apart. */
rp_status group_into_runs(const result_file *files, size_t count, size_t *run_of, size_t *run_count,
                          rp_error *error);

#endif
