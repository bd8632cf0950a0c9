/* Reading HDF5 without leaving the file: no external link, external storage or plugin is used. */
#ifndef RESULTS_FORMATS_DECODING_HDF5_FILE_H
#define RESULTS_FORMATS_DECODING_HDF5_FILE_H

#include "results/dataset/bare_arrays.h"
#include "results/formats/decoding/result_input.h"

enum { HDF5_TEXT_SIZE = 64, MOST_HDF5_TEXTS = 256 };

/* Until hdf5_close(), a fault inside libhdf5, which some damaged files cause, ends the program with
 * a message and status 2. */
rp_status hdf5_open(result_input *input, rp_error *error);
void hdf5_close(result_input *input);

bool hdf5_has(const result_input *input, const char *path);
bool hdf5_has_attribute(const result_input *input, const char *path, const char *name);

/* Returns how many numbers or texts the attribute has, or 0 if it has none, or more than `most`. */
size_t hdf5_attribute_numbers(const result_input *input, const char *path, const char *name,
                              double *values, size_t most);
size_t hdf5_attribute_texts(const result_input *input, const char *path, const char *name,
                            char (*texts)[HDF5_TEXT_SIZE], size_t most);

/* False unless it is a dataset of numbers. */
bool hdf5_shape(const result_input *input, const char *path, array_shape *shape);

/* Allocates a dataset's values, or those of one index of its first dimension. The caller frees them
 * whatever the outcome. */
#define WHOLE_DATASET SIZE_MAX
rp_status hdf5_read(const result_input *input, const char *path, size_t index, double **values,
                    rp_error *error);

/* Every dataset of numbers below a group, and each attribute that states the time. */
rp_status hdf5_list(result_input *input, const char *group, bare_arrays *all, rp_error *error);

#endif
