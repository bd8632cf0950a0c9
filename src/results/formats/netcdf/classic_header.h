/* libnetcdf believes the counts in a classic header, and reads zeros beyond a file's end. */
#ifndef RESULTS_FORMATS_NETCDF_CLASSIC_HEADER_H
#define RESULTS_FORMATS_NETCDF_CLASSIC_HEADER_H

#include "results/formats/decoding/result_input.h"

/* Refuses a file that is shorter than its header states, or whose names are too long for the
 * library. */
rp_status check_classic_netcdf(const result_input *input, rp_error *error);

#endif
