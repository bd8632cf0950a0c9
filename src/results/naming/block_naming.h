/* Settling what a block's arrays are, once they are read. */
#ifndef RESULTS_NAMING_BLOCK_NAMING_H
#define RESULTS_NAMING_BLOCK_NAMING_H

#include "results/dataset/result_file.h"

/* Keeps one snapshot of its rows, and chooses its positions and fields, or says why it cannot. */
rp_status name_block(result_file *file, dataset *data, rp_error *error);

#endif
