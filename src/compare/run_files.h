/* The steps from a user's files to the errors of their runs. */
#ifndef COMPARE_RUN_FILES_H
#define COMPARE_RUN_FILES_H

#include "compare/compare.h"
#include "results/reading.h"

/* Start from {0}. It must not move once it is read. */
typedef struct {
    read_request reading;
    size_t count, run_count;
    result_file *files;
    size_t *run_of;
} run_files;

/* Reads them, and groups them into runs. `against` serves to suggest --columns. */
rp_status run_files_read(const compare_request *request, const exact_target *against,
                         run_files *all, rp_error *error);
void run_files_free(run_files *all);

/* measured_run.c: fills the run of this index, and frees its files. Moves `against` to the run's
 * time, interval and kind of error. A run with NaN is RP_OK, and has failed. */
rp_status measure_files_of_run(const compare_request *request, run_files *all, size_t index,
                               comparison *compared, exact_target *against, rp_error *error);

/* coverage.c: takes the order from runs that cover different stretches, and refuses a gate on a run
 * that holds no wave, or lacks one that another run or the domain holds. */
rp_status check_coverage(const compare_request *request, comparison *compared, rp_error *error);

#endif
