/* One array in NumPy's format, alone or in an archive. */
#ifndef RESULTS_FORMATS_ARRAYS_NPY_ARRAY_H
#define RESULTS_FORMATS_ARRAYS_NPY_ARRAY_H

#include "results/dataset/bare_arrays.h"
#include "results/formats/decoding/number_array.h"

/* Opens a member at its first byte, and sets all of the source but its type. */
typedef rp_status npy_opener(void *context, size_t member, number_source *source, rp_error *error);

typedef struct {
    npy_opener *open;
    void *context;
} npy_members;

/* For bare arrays whose context is npy_members. */
array_loader npy_load;

/* Lists a member's array, or each field of its records. Arrays of text are passed over. */
rp_status npy_list(bare_arrays *all, size_t member, const char *name, rp_error *error);

#endif
