/* An earlier report in JSON, against which nothing may get worse. */
#ifndef COMPARE_VERDICT_BASELINE_H
#define COMPARE_VERDICT_BASELINE_H

#include "compare/verdict/verdict.h"

/* A later one may add members, but keeps those that are read here. */
enum { REPORT_FORMAT = 1 };

typedef struct baseline {
    struct json_t *report; /* NULL until it is read */
} baseline;

/* RP_INVALID unless it is a report that has one of the verdict's problems on one of its grids. */
rp_status baseline_read(const char *path, const verdict *all, baseline *earlier, rp_error *error);

void baseline_free(baseline *earlier);

#endif
