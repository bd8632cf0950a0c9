/* A file whose format is being found, and the ways in which a format can read it. */
#ifndef RESULTS_FORMATS_DECODING_RESULT_INPUT_H
#define RESULTS_FORMATS_DECODING_RESULT_INPUT_H

#include "results/naming/selection.h"
#include "text/table_reader.h"

#include <stdint.h>
#include <sys/stat.h>

typedef struct {
    char text[FILENAME_MAX];
} file_path;

struct result_input;

/* Finds a file's format and reads it. `list` is the file that names it, or NULL. */
typedef rp_status file_reader(const char *path, result_file *results,
                              const struct result_input *list, rp_error *error);

typedef struct result_input {
    result_file *results;
    const struct result_input *list; /* that names it, or NULL */
    const char *path, *name;
    const char *format;
    file_reader *read_piece;   /* for the files that it names */
    double share, piece_share; /* of all the reading: this file's, and that of each that it lists */

    FILE *file;
    struct stat status;
    size_t size; /* 0 for a pipe */
    size_t head_size;
    char head[MOST_TAKEN + 1];

    table_reader *table;  /* once it is read as text */
    file_path copy_path;  /* of a pipe's bytes, once read out of order, or of unpacked ones */
    file_path plain_path; /* without .gz; then it is `path` too */
    int64_t hdf5;         /* positive once it is open as HDF5 */
    void (*close_hdf5)(struct result_input *input);
} result_input;

/* Reads the head; of a gzip file, that of what it holds. Call result_input_close() whatever the
 * outcome. */
rp_status result_input_open(const char *path, result_file *results, const result_input *list,
                            result_input *input, rp_error *error);
void result_input_close(result_input *input);

/* Opens the table's lines, unless they are open. */
rp_status input_as_text(result_input *input, rp_error *error);

static inline bool input_is_folder(const result_input *input) {
    return S_ISDIR(input->status.st_mode);
}

/* Copies a pipe to a temporary file, so that `size` is known and input_read_at() works. */
rp_status input_as_bytes(result_input *input, rp_error *error);

rp_status input_read_at(const result_input *input, size_t offset, void *bytes, size_t count,
                        rp_error *error);

/* Tell the progress bar of a share of all the reading, or of so many bytes. */
void report_progress(const result_file *results, double share);
void input_advance(const result_input *input, size_t count);

bool head_has(const result_input *input, size_t offset, const char *mark, size_t length);

#define HEAD_STARTS(input, mark) head_has(input, 0, mark, sizeof(mark) - 1)

/* The head after a byte-order mark and blanks. */
const char *head_text(const result_input *input);

bool path_ends(const result_input *input, const char *ending);

/* "group/name" within a file, or the one that is not empty. What does not fit is cut. */
file_path path_in_group(const char *group, const char *name);

/* Adds a block that has this file's name and format. */
rp_status input_add_block(const result_input *input, dataset **block, rp_error *error);

/* Adds the block that the arrays make. */
rp_status input_add_arrays(const result_input *input, bare_arrays *all, rp_error *error);

#endif
