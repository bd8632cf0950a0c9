/* The flags that say how errors are measured, gated and shown. */
#ifndef CLI_RPVERIFY_ERROR_OPTIONS_H
#define CLI_RPVERIFY_ERROR_OPTIONS_H

#include "cli/arguments.h"
#include "plot/figure.h"
#include "report/comparison.h"

typedef struct {
    measure_options measuring;
    bool kind_is_given, by_wave;
    norm_list norms;
    gates limits;
    output_format format;
    figure_request figure;
    int threads;
} judging;

/* `grids` is how many there will be in a series. */
rp_status read_judging(const arguments *args, size_t grids, judging *options, rp_error *error);

/* Those that change a table's numbers, each after a blank. */
void write_judging_flags(FILE *stream, const judging *options);

#endif
