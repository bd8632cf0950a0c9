/* What was understood of a run, in one line for the user. */
#ifndef RESULTS_REDUCTION_DESCRIPTION_H
#define RESULTS_REDUCTION_DESCRIPTION_H

#include "results/reduction/reduced_run.h"

/* `file` is the first of the run's `file_count`. The text does not name it. */
void describe_run(const result_file *file, size_t file_count, block_list run,
                  const reduced_run *reduced, char text[RP_MESSAGE_SIZE]);

#endif
