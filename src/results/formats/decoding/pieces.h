/* The files that a list, a header or a folder names. */
#ifndef RESULTS_FORMATS_DECODING_PIECES_H
#define RESULTS_FORMATS_DECODING_PIECES_H

#include "results/formats/decoding/byte_stream.h"

typedef struct {
    char text[FILENAME_MAX];
} file_path;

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
rp_status piece_close(piece *opened, rp_status status, rp_error *error);

/* Keeps the latest of the distinct times, or the one that is asked for. NaN if all are. */
rp_status pick_time(result_file *results, const double *times, size_t count, double *time,
                    rp_error *error);

/* A list of results in any format, each with its time or NaN. Start from {0}. */
typedef struct {
    size_t count;
    const char **names;
    double *times;
} file_list;

rp_status file_list_add(file_list *list, const char *name, double time, rp_error *error);

/* Reads those of one time, and those without one, unless `status` is a failure. Frees the list. */
rp_status file_list_read(result_input *input, file_list *list, rp_status status, rp_error *error);

#endif
