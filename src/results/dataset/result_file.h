/* Another code's output, read for `rpverify compare`: the blocks of one snapshot, with their arrays
 * named. */
#ifndef RESULTS_DATASET_RESULT_FILE_H
#define RESULTS_DATASET_RESULT_FILE_H

#include "results/dataset/dataset.h"
#include "results/naming/column_map.h"
#include "text/notes.h"

enum { MOST_FILES_IN_RUN = 100000, MOST_BLOCKS = 1000000 };

typedef struct {
    column_map columns;
    double time; /* picks a snapshot; NaN for the last */
    bool has_axis, has_gas_constant;

    void (*advance)(void *context, double share); /* of one file's reading; may be NULL */
    void *context;
} read_request;

typedef struct {
    const read_request *request;
    const char *path;
    size_t count;
    dataset *blocks;
    double time; /* NaN if it states none */
    size_t snapshot_count;
    note_list notes;
    bool needs_columns; /* no field is named; the first block holds the table, to suggest a list */

    size_t files_read, cells_claimed;
} result_file;

/* "-" is standard input. Call result_file_free() whatever the outcome. */
rp_status result_file_read(const char *path, const read_request *request, result_file *file,
                           rp_error *error);

void result_file_free(result_file *file);

/* For readers. The block moves when the next one is added. */
rp_status add_block(result_file *file, const char *name, const char *format, dataset **block,
                    rp_error *error);

/* For readers, before they allocate: counts cells or points against the limit of a run. */
rp_status claim_cells(result_file *file, double count, rp_error *error);

/* Keeps the blocks for which `keeps` is true. */
void keep_blocks(result_file *file, const bool *keeps);

#endif
