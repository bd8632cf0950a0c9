#include "cli/rpverify/stress_statistics.h"

#include "base/error.h"

#include <gsl/gsl_statistics_double.h>
#include <stdlib.h>

rp_status statistics_add(stress_statistics *so_far, const series *results, gates limits,
                         bool *is_worst, rp_error *error) {
    double *orders = realloc(so_far->orders, (so_far->order_count + 1) * sizeof *orders);
    if (!orders) {
        return FAIL_MEMORY(error);
    }
    so_far->orders = orders;

    rp_error cause = {""};
    const bool failed = pass_gates(results, (gates){NAN, NAN, limits.key}, &cause) != RP_OK;
    const double order = failed ? NAN : fitted_order(results, limits.key);
    so_far->failures += failed;
    so_far->missed_gates += !failed && pass_gates(results, limits, NULL) != RP_OK;
    if (!isnan(order)) {
        orders[so_far->order_count++] = order;
    }

    const double badness = failed ? INFINITY : isnan(order) ? -INFINITY : -order;
    *is_worst = so_far->problems++ == 0 || badness > so_far->badness;
    if (*is_worst) {
        so_far->badness = badness;
        so_far->cause = cause;
    }
    return RP_OK;
}

double median_order(stress_statistics *so_far) {
    return so_far->order_count > 0 ? gsl_stats_median(so_far->orders, 1, so_far->order_count) : NAN;
}

double worst_order(const stress_statistics *so_far) {
    return so_far->order_count > 0 ? gsl_stats_min(so_far->orders, 1, so_far->order_count) : NAN;
}

void statistics_free(stress_statistics *so_far) {
    free(so_far->orders);
    free(so_far->command);
}
