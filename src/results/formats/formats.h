/* The table of formats, which finds a file's reader. */
#ifndef RESULTS_FORMATS_FORMATS_H
#define RESULTS_FORMATS_FORMATS_H

#include "results/formats/decoding/result_input.h"

file_reader read_any_format;

#endif
