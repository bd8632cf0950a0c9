/* The datasets of an HDF5 file as bare arrays. */
#ifndef RESULTS_FORMATS_DECODING_HDF5_LISTING_H
#define RESULTS_FORMATS_DECODING_HDF5_LISTING_H

#include "results/formats/decoding/hdf5_file.h"

/* Every dataset of numbers below a group, each member of a compound one, and each attribute that
 * states the time. Call bare_arrays_free() whatever the outcome. */
rp_status hdf5_list(result_input *input, const char *group, bare_arrays *all, rp_error *error);

#endif
