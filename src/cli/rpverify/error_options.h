/* The flags that say how errors are measured, gated and shown. */
#ifndef CLI_RPVERIFY_ERROR_OPTIONS_H
#define CLI_RPVERIFY_ERROR_OPTIONS_H

#include "cli/arguments.h"
#include "plot/figure.h"
#include "problem/fields.h"
#include "report/comparison.h"

typedef struct {
    measure_options measuring;
    bool kind_is_given, by_wave;
    norm_list norms;
    gates limits;
    output_format format;
    figure_request figure;
    int threads;
} error_options;

/* `grids` is how many there will be in a series. */
rp_status read_error_options(const arguments *args, size_t grids, const choice_list *fields,
                             error_options *options, rp_error *error);

/* Those that change a table's numbers, each after a blank. */
void write_error_flags(FILE *stream, const error_options *options);

#endif
