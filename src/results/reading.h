/* From a user's file to the blocks of one snapshot, with their arrays named. */
#ifndef RESULTS_READING_H
#define RESULTS_READING_H

#include "results/naming/read_request.h"

/* "-" is standard input. Call result_file_free() whatever the outcome. */
rp_status result_file_read(const char *path, const read_request *request, result_file *file,
                           rp_error *error);

#endif
