/* What the user says about the files. */
#ifndef RESULTS_NAMING_READ_REQUEST_H
#define RESULTS_NAMING_READ_REQUEST_H

#include "results/dataset/result_file.h"
#include "results/naming/column_map.h"

struct read_request {
    column_map columns;
    double time;                   /* picks a snapshot; NaN for the last */
    double axis[SPACE], domain[2]; /* for arrays without coordinates; zero if not given */
    bool has_axis, has_gas_constant;
    reading_progress progress;
};

#endif
