/* How one scheme fared on the problems of one structure. */
#ifndef CLI_RPVERIFY_STRESS_STATISTICS_H
#define CLI_RPVERIFY_STRESS_STATISTICS_H

#include "verify/series.h"

typedef struct {
    size_t problems, failures, missed_gates;
    double *orders; /* of the problems that have one */
    size_t order_count;

    double badness;  /* of the worst case: a failed run, else the lowest order, else any */
    long worst_case; /* its number, for --case */
    char *command;   /* that repeats it; owned */
    rp_error cause;  /* of its failure; empty if it ran */
} stress_statistics;

/* Counts a series. Sets `*is_worst` if the caller should now replace the command. */
rp_status statistics_add(stress_statistics *so_far, const series *results, gates limits,
                         bool *is_worst, rp_error *error);

/* NaN if no problem has an order. The median sorts the orders. */
double median_order(stress_statistics *so_far);
double worst_order(const stress_statistics *so_far);

void statistics_free(stress_statistics *so_far);

#endif
