/* One time of an OpenFOAM case, or of one of its processors. */
#ifndef RESULTS_FORMATS_OPENFOAM_TIME_FOLDER_H
#define RESULTS_FORMATS_OPENFOAM_TIME_FOLDER_H

#include "results/formats/decoding/result_input.h"
#include "text/folders.h"

/* NaN unless it is a number. */
double time_named(const char *name);

/* Adds the block of `folder`, whose case or processor is `root`. */
rp_status time_folder_read(result_input *input, const char *root, const char *folder, double time,
                           rp_error *error);

#endif
