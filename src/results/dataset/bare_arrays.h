/* Arrays that come without a mesh, as in HDF5, NumPy and JSON. */
#ifndef RESULTS_DATASET_BARE_ARRAYS_H
#define RESULTS_DATASET_BARE_ARRAYS_H

#include "results/dataset/dataset.h"

enum { MOST_RANK = 8, MOST_BARE_ARRAYS = 100000 };

typedef struct {
    char *path;
    int rank; /* without the dimensions of length 1 */
    size_t shape[MOST_RANK], strides[MOST_RANK], size;
    const void *handle; /* for its format, as is the number */
    size_t number;
    quantity meaning;
} bare_array;

/* Allocates the values, in the file's order. The caller frees them whatever the outcome. */
typedef rp_status array_loader(void *context, const bare_array *array, double **values,
                               rp_error *error);

typedef struct {
    array_loader *load;
    void *context;
    size_t count;
    bare_array *arrays;
} bare_arrays;

typedef struct {
    int rank;
    double lengths[MOST_RANK];
    bool is_fortran; /* the first index runs fastest */
} array_shape;

rp_status add_bare_array(bare_arrays *all, const char *path, const array_shape *shape,
                         const void *handle, size_t number, rp_error *error);

void bare_arrays_free(bare_arrays *all);

/* Names the array in a message. */
rp_status load_bare_array(const bare_arrays *all, const bare_array *array, double **values,
                          rp_error *error);

#endif
