/* Telling a file's snapshots apart, and picking one. */
#ifndef RESULTS_NAMING_SNAPSHOTS_H
#define RESULTS_NAMING_SNAPSHOTS_H

#include "results/naming/read_request.h"

/* Keeps one snapshot of a table whose coordinates are chosen. */
rp_status keep_one_snapshot_of_rows(result_file *file, dataset *data, rp_error *error);

#endif
