/* One of a user's files, read and measured as a run. */
#ifndef CLI_RPVERIFY_DATA_FILE_H
#define CLI_RPVERIFY_DATA_FILE_H

#include "cli/rpverify/error_options.h"

typedef struct {
    const char *path;
    const char *columns; /* or NULL */
    bool time_is_given;  /* then a file's own time is not used */
    const error_options *options;
} data_request;

/* What the run was measured against: the comparison's target, at the file's time, on its
 * interval and with its kind of error. A file with NaN is RP_OK, and a failed run. */
rp_status measure_data_file(const data_request *request, const comparison *compared,
                            exact_target *against, run *result, rp_error *error);

#endif
