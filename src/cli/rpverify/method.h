/* The flags that choose the DG runs. */
#ifndef CLI_RPVERIFY_METHOD_H
#define CLI_RPVERIFY_METHOD_H

#include "cli/arguments.h"
#include "cli/rpverify/plugin.h"
#include "report/comparison.h"

typedef struct {
    rp_dg_options dg; /* but for its scheme */
    size_t levels;
    rp_scheme schemes[MAX_SERIES];
    size_t scheme_count; /* 0 for `--scheme dg`, the one scheme without a source */
    bool is_usual;       /* nobody named the schemes */
    plugin custom;
} method;

rp_status read_method(const arguments *args, method *chosen, rp_error *error);

/* The schemes for this problem: in a duct the usual ones are kt and exact. */
method method_for(const method *chosen, const riemann_problem *problem);

const char *scheme_name(const method *chosen, rp_scheme scheme);

/* --scheme and --plugin, each after a blank. */
void write_scheme_flags(FILE *stream, const method *chosen);

#endif
