/* The flags that say how a user's files are read and how errors are measured, gated and shown; and
 * what those lead to. */
#ifndef CLI_RPVERIFY_MEASURING_H
#define CLI_RPVERIFY_MEASURING_H

#include "cli/shared_options.h"
#include "compare/compare.h"
#include "report/comparison.h"

typedef struct {
    measure_options measuring;
    bool by_wave;
    norm_list norms;
    gates limits;
    size_t format;
    figure_request figure;
    int threads;
} error_options;

/* `grids` is how many there will be in a series. */
rp_status read_error_options(const arguments *args, size_t grids, const choice_list *fields,
                             error_options *options, rp_error *error);

/* Those that change a table's numbers, each after a blank. */
void write_error_flags(FILE *stream, const error_options *options);

rp_status read_data_options(const arguments *args, data_options *options, rp_error *error);

/* conclusion.c: what follows the runs. */

/* Names each series that has a failed run or misses a gate, and then returns RP_RUN_FAILED. */
rp_status apply_gates(gates limits, const comparison *all, size_t count, rp_error *error);

/* The figures and then the gates, which are applied even if a figure fails. With several problems,
 * each figure gets its problem's stem before the extension. */
rp_status conclude(const error_options *options, const comparison *all, size_t count,
                   rp_error *error);

/* The problem's name without folder and extension, and with its number if an earlier one has that
 * stem. */
enum { STEM_SIZE = 128 };
void problem_stem(const comparison *all, size_t index, char stem[STEM_SIZE]);

#endif
