/* Files that gzip has packed. */
#ifndef RESULTS_FORMATS_DECODING_GZIP_H
#define RESULTS_FORMATS_DECODING_GZIP_H

#include "results/formats/decoding/result_input.h"

/* If it is packed, the input goes on with what it holds. */
rp_status input_unpack(result_input *input, rp_error *error);

#endif
