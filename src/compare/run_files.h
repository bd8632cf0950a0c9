/* A user's files, read and grouped into runs. */
#ifndef COMPARE_RUN_FILES_H
#define COMPARE_RUN_FILES_H

#include "compare/request.h"
#include "results/reading.h"

/* It must not move once it is read. */
typedef struct {
    read_request reading;
    size_t count, run_count;
    result_file *files;
    size_t *run_of;
} run_files;

/* `against` serves to suggest --columns. Call run_files_free() whatever the outcome. */
rp_status run_files_read(const compare_request *request, const exact_target *against,
                         run_files *all, rp_error *error);
void run_files_free(run_files *all);

#endif
