/* What is read of a user's file or folder: the blocks of one snapshot. */
#ifndef RESULTS_DATASET_RESULT_FILE_H
#define RESULTS_DATASET_RESULT_FILE_H

#include "results/dataset/dataset.h"
#include "text/notes.h"

enum { MOST_FILES_IN_RUN = 100000, MOST_BLOCKS = 1000000 };

/* What the user asks for. Only the naming can look into it. */
typedef struct read_request read_request;

typedef struct {
    void (*advance)(void *context, double share); /* of one file's reading; may be NULL */
    void *context;
} reading_progress;

typedef struct {
    const read_request *request;
    const char *path;
    reading_progress progress;
    size_t count;
    dataset *blocks;
    double time; /* NaN if it states none */
    size_t snapshot_count;
    note_list notes;
    note_list header;   /* its first lines like "key = value", which may state its problem */
    bool needs_columns; /* no field is named; the first block holds the table, to suggest a list */

    size_t files_read, cells_claimed;
} result_file;

/* The blocks of one run, which may come from several files. */
typedef struct {
    size_t count;
    dataset **blocks;
} block_list;

void result_file_free(result_file *file);

/* For readers. The block moves when the next one is added. */
rp_status add_block(result_file *file, const char *name, const char *format, dataset **block,
                    rp_error *error);

/* For readers, before they allocate: counts cells or points against the limit of a run. */
rp_status claim_cells(result_file *file, double count, rp_error *error);

/* Removes the blocks that have been freed. */
void close_up_blocks(result_file *file);

#endif
