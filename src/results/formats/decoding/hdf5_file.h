/* Reading HDF5 without leaving the file: no external link, external storage or plugin is used. */
#ifndef RESULTS_FORMATS_DECODING_HDF5_FILE_H
#define RESULTS_FORMATS_DECODING_HDF5_FILE_H

#include "results/dataset/bare_arrays.h"
#include "results/formats/decoding/result_input.h"

enum { HDF5_TEXT_SIZE = 64, MOST_HDF5_TEXTS = 256 };

/* Until the input is closed, a fault inside libhdf5, which some damaged files cause, ends the
 * program with a message and status 2. */
rp_status hdf5_open(result_input *input, rp_error *error);

bool hdf5_has(const result_input *input, const char *path);
bool hdf5_has_attribute(const result_input *input, const char *path, const char *name);

/* Returns how many numbers or texts the attribute has, or 0 if it has none, or more than `most`. */
size_t hdf5_attribute_numbers(const result_input *input, const char *path, const char *name,
                              double *values, size_t most);
size_t hdf5_attribute_texts(const result_input *input, const char *path, const char *name,
                            char (*texts)[HDF5_TEXT_SIZE], size_t most);

/* False unless it is a dataset of numbers in this file. */
bool hdf5_shape(const result_input *input, const char *path, array_shape *shape);

/* Allocates a dataset's values, or those of a part, whose dimension is the file's. The caller frees
 * them whatever the outcome. A message names the dataset. */
rp_status hdf5_read(const result_input *input, const char *path, const array_part *part,
                    double **values, rp_error *error);

rp_status hdf5_read_slab(const result_input *input, const char *path, const array_slab *slab,
                         double **values, rp_error *error);

/* Every dataset of numbers below a group, each member of a compound one, and each attribute that
 * states the time. Call bare_arrays_free() whatever the outcome. */
rp_status hdf5_list(result_input *input, const char *group, bare_arrays *all, rp_error *error);

/* For hdf5_listing.c. Whether an open dataset has its values in other files; and reading it through
 * a type in memory that has `doubles` numbers for each of its values. */
bool hdf5_is_elsewhere(int64_t set);
bool hdf5_space_of(int64_t set, array_shape *shape);

typedef struct {
    int64_t type;
    size_t doubles;
} hdf5_target;

rp_status hdf5_read_set(const result_input *input, int64_t set, hdf5_target target,
                        const array_slab *slab, double **values, rp_error *error);

#endif
