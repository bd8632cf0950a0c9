/* From the files of one run to its errors. */
#ifndef COMPARE_MEASURED_RUN_H
#define COMPARE_MEASURED_RUN_H

#include "compare/run_files.h"

typedef struct {
    const compare_request *request;
    run_files *all;
    size_t index; /* of the run */
    note_list *notes;
} run_job;

/* Moves `against` to the run's time, interval and kind of error. A run with NaN is RP_OK, and has
 * failed. Frees the run's files. */
rp_status measure_files_of_run(const run_job *job, exact_target *against, run *result,
                               rp_error *error);

#endif
