/* The flags that say how a user's files are read and named. */
#ifndef CLI_RPVERIFY_DATA_OPTIONS_H
#define CLI_RPVERIFY_DATA_OPTIONS_H

#include "cli/arguments.h"
#include "compare/request.h"

rp_status read_data_options(const arguments *args, data_options *options, rp_error *error);

typedef struct {
    size_t count;
    const char *names[RP_MAX_LEVELS];
    char *text; /* holds the names; the caller frees it whatever the outcome */
} label_list;

rp_status read_labels(const arguments *args, label_list *labels, rp_error *error);

/* As they were given, each after a blank. */
void write_data_flags(FILE *stream, const arguments *args);

#endif
