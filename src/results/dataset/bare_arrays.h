/* Arrays that come without a mesh, as in HDF5, NumPy and JSON. */
#ifndef RESULTS_DATASET_BARE_ARRAYS_H
#define RESULTS_DATASET_BARE_ARRAYS_H

#include "results/dataset/dataset.h"

enum { MOST_RANK = 8, MOST_BARE_ARRAYS = 100000 };

typedef struct {
    char *path;
    int rank; /* without the dimensions of length 1 */
    size_t shape[MOST_RANK], strides[MOST_RANK], size;
    int places[MOST_RANK]; /* of its dimensions among the file's */
    const char *fault;     /* why it cannot be read, which matters only if it is needed; or NULL */
    const char *hidden_ending;      /* of its path in the file, but not of its name; or NULL */
    int dimension_names[MOST_RANK]; /* a number for each name, if the format has any; else 0 */
    const void *handle;             /* for its format, as is the number */
    size_t number;
    quantity meaning;
} bare_array;

/* A stretch of one dimension, with all of the others. */
typedef struct {
    int dimension;
    size_t first, count;
} array_part;

/* Allocates the values, in the file's order: all, or those of one step along a dimension. The
 * caller frees them whatever the outcome. */
typedef rp_status array_loader(void *context, const bare_array *array, const array_part *step,
                               double **values, rp_error *error);

/* Uniform cells, for arrays without coordinates. */
typedef struct {
    int rank;              /* without the directions of one cell; 0 if there is no grid */
    size_t lengths[SPACE]; /* of the arrays' dimensions */
    int directions[SPACE]; /* of those: 0 for x */
    double origin[SPACE], widths[SPACE]; /* by direction */
} array_grid;

typedef struct {
    array_loader *load;
    void *context;
    size_t count;
    bare_array *arrays;
    array_grid grid; /* where the format states one */
} bare_arrays;

typedef struct {
    int rank;
    double lengths[MOST_RANK];
    bool is_fortran; /* the first index runs fastest */
} array_shape;

rp_status add_bare_array(bare_arrays *all, const char *path, const array_shape *shape,
                         const void *handle, size_t number, rp_error *error);

/* `fault` must outlive the list. */
rp_status add_faulty_array(bare_arrays *all, const char *path, const char *fault, rp_error *error);
void bare_arrays_free(bare_arrays *all);

/* Passes `status` on, and names the array in a message about it, as the next two do. */
rp_status within_array(const char *name, rp_status status, rp_error *error);
rp_status refuse_if_faulty(const bare_array *array, rp_error *error);
rp_status load_bare_array(const bare_arrays *all, const bare_array *array, const array_part *step,
                          double **values, rp_error *error);

static inline size_t loaded_size(const bare_array *array, const array_part *step) {
    return step ? array->size / array->shape[step->dimension] : array->size;
}

/* Every `stride`th of `count` values from `start` on, in each dimension. */
typedef struct {
    size_t start[MOST_RANK], stride[MOST_RANK], count[MOST_RANK];
} array_slab;

/* All of an array, or a part of it, which may be NULL. */
array_slab slab_of(const array_shape *shape, const array_part *part);
bool slab_fits(const array_slab *slab, const array_shape *shape);
double slab_size(const array_slab *slab, int rank);
double shape_size(const array_shape *shape);

#endif
