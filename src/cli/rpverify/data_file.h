/* A user's files, read, grouped into runs and measured. */
#ifndef CLI_RPVERIFY_DATA_FILE_H
#define CLI_RPVERIFY_DATA_FILE_H

#include "cli/rpverify/data_options.h"
#include "cli/rpverify/error_options.h"

typedef struct {
    size_t count, run_count;
    result_file *files;
    size_t *run_of;
} data_files;

/* Reads the operands. Call data_files_free() whatever the outcome. */
rp_status read_data_files(const arguments *args, data_options *options, const comparison *compared,
                          data_files *all, rp_error *error);

void data_files_free(data_files *all);

typedef struct {
    data_files *all;
    size_t run;
    const data_options *data;
    const error_options *options;
} run_request;

/* What the run was measured against: the comparison's target, at the run's time, on its
 * interval and with its kind of error. A run with NaN is RP_OK, and has failed. Frees its files. */
rp_status measure_data_run(const run_request *request, const comparison *compared,
                           exact_target *against, run *result, rp_error *error);

#endif
