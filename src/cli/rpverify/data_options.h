/* The flags that say how a user's files are read and named. */
#ifndef CLI_RPVERIFY_DATA_OPTIONS_H
#define CLI_RPVERIFY_DATA_OPTIONS_H

#include "cli/arguments.h"
#include "results/reduction.h"

typedef struct {
    read_request reading;
    double axis[SPACE], window[2];
    size_t label_count;
    const char *labels[RP_MAX_LEVELS];
    char *label_text;
} data_options;

/* Call data_options_free() whatever the outcome. */
rp_status read_data_options(const arguments *args, const problem_spec *spec, data_options *options,
                            rp_error *error);

void data_options_free(data_options *options);

/* As they were given, each after a blank. */
void write_data_flags(FILE *stream, const arguments *args);

#endif
