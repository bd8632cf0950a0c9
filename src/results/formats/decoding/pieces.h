/* The files that a list, a header or a folder names. */
#ifndef RESULTS_FORMATS_DECODING_PIECES_H
#define RESULTS_FORMATS_DECODING_PIECES_H

#include "results/formats/decoding/byte_stream.h"

#include <math.h>

/* "folder/name"; and a name as a file means it, which is from that file's folder. */
rp_status path_in(const char *folder, const char *name, file_path *path, rp_error *error);
rp_status path_beside(const char *file, const char *name, file_path *path, rp_error *error);

bool path_exists(const char *folder, const char *name);

/* A piece that its owner's reader parses, unpacked if it is gzip. It must not move while it is
 * open. */
typedef struct {
    file_path path;
    result_input input;
    byte_stream stream; /* from its start */
} piece;

/* Start from {0}. Closes what was open, unless it is this file. Also tries the path with .gz. */
rp_status piece_open(piece *opened, const result_input *owner, const file_path *path,
                     rp_error *error);

/* Passes `status` on, and names the piece in a message. */
rp_status within_piece(const piece *opened, rp_status status, rp_error *error);

void piece_close(piece *opened);

/* Keeps the latest of the distinct times, or the one that is asked for. NaN if all are. */
rp_status pick_time(result_file *results, const number_list *times, double *time, rp_error *error);

/* Files or grids, each with its time or NaN. Start from {0}. */
typedef struct {
    const void **items;
    number_list times;
} timed_list;

rp_status timed_list_add(timed_list *list, const void *item, double time, rp_error *error);
void timed_list_free(timed_list *list);

/* An item without a time is part of every snapshot. */
static inline bool is_listed_at(const timed_list *list, size_t index, double time) {
    return isnan(list->times.values[index]) || list->times.values[index] == time;
}

/* Reads the files of one time, which are results in any format. */
rp_status read_listed_files(result_input *input, const timed_list *names, rp_error *error);

#endif
