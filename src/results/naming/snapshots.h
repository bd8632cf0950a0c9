/* Telling a file's snapshots apart, and picking one. */
#ifndef RESULTS_NAMING_SNAPSHOTS_H
#define RESULTS_NAMING_SNAPSHOTS_H

#include "results/dataset/result_file.h"

/* The index of the time that the request asks for, or of the last. A time may be NaN, for none. */
rp_status pick_snapshot(result_file *file, const double *times, size_t count, size_t *picked,
                        rp_error *error);

/* Keeps one snapshot of a table whose coordinates are chosen. */
rp_status keep_one_snapshot_of_rows(result_file *file, dataset *data, rp_error *error);

/* Keeps the blocks of one snapshot. Another starts at a new time, or where a block covers the
 * snapshot's first one again. */
rp_status keep_one_snapshot_of_blocks(result_file *file, rp_error *error);

#endif
