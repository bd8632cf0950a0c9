#include "verify/series.h"

#include "base/error.h"

#include <gsl/gsl_fit.h>
#include <stdlib.h>

/* Grids whose spacings differ by less than this are one grid, up to the rounding of a file's x. */
#define SAME_SPACING 1e-3

double fit_order(const double *h, const double *errors, size_t count) {
    double log_h[RP_MAX_LEVELS], log_error[RP_MAX_LEVELS];
    size_t used = 0;
    bool spacings_differ = false;
    for (size_t i = 0; i < count && count <= RP_MAX_LEVELS; i++) {
        log_h[used] = log(h[i]);
        log_error[used] = log(errors[i]);
        if (isfinite(log_h[used]) && isfinite(log_error[used])) {
            spacings_differ |= fabs(log_h[used++] - log_h[0]) > SAME_SPACING;
        }
    }
    if (!spacings_differ) {
        return NAN;
    }

    double intercept, slope, unused[4];
    gsl_fit_linear(log_h, 1, log_error, 1, used, &intercept, &slope, &unused[0], &unused[1],
                   &unused[2], &unused[3]);
    return slope;
}

bool is_round_off(const run *result, error_key key) {
    return run_error(result, key) <=
           result->measured.parts[key.part].round_off[key.norm][key.field];
}

static double order_over(const run *runs, size_t count, error_key key) {
    double h[RP_MAX_LEVELS], errors[RP_MAX_LEVELS];
    for (size_t i = 0; i < count; i++) {
        h[i] = runs[i].h;
        errors[i] = is_round_off(&runs[i], key) ? NAN : run_error(&runs[i], key);
    }
    return fit_order(h, errors, count);
}

double observed_order(const series *runs, size_t index, error_key key) {
    return index > 0 && !runs->has_no_order ? order_over(&runs->runs[index - 1], 2, key) : NAN;
}

double fitted_order(const series *runs, error_key key) {
    return runs->has_no_order ? NAN : order_over(runs->runs, runs->count, key);
}

/* A fit would leave out an error that has overflowed, and so hide the worst run. */
static double gated_order(const series *runs, error_key key) {
    for (size_t i = 0; i < runs->count; i++) {
        const double error = run_error(&runs->runs[i], key);
        if (isinf(error) || (isnan(error) && i + 1 == runs->count)) {
            return NAN;
        }
    }
    return fitted_order(runs, key);
}

rp_status pass_gates(const series *runs, gates limits, rp_error *error) {
    for (size_t i = 0; i < runs->count; i++) {
        if (runs->runs[i].status != RP_OK) {
            return FAIL(error, RP_RUN_FAILED, "the run on %zu cells failed: %.900s",
                        runs->runs[i].cells, runs->runs[i].failure.message);
        }
    }

    const run *finest = &runs->runs[runs->count - 1];
    const double last_error = run_error(finest, limits.key), order = gated_order(runs, limits.key);
    if (!isnan(limits.max_error) && isnan(last_error)) {
        return FAIL(error, RP_RUN_FAILED, "the finest grid has no error to meet --max-error %g",
                    limits.max_error);
    }
    if (last_error > limits.max_error) {
        return FAIL(error, RP_RUN_FAILED,
                    "the error on the finest grid, %.4e, misses --max-error %g", last_error,
                    limits.max_error);
    }
    if (isnan(limits.min_order) || is_round_off(finest, limits.key) || order >= limits.min_order) {
        return RP_OK;
    }
    return isnan(order)
               ? FAIL(error, RP_RUN_FAILED, "there is no order to meet --min-order %g",
                      limits.min_order)
               : FAIL(error, RP_RUN_FAILED, "the fitted order, %.4f, misses --min-order %g", order,
                      limits.min_order);
}

rp_status series_allocate(series *runs, const char *label, size_t count, rp_error *error) {
    run *all = calloc(count, sizeof *all);
    *runs = (series){label, all ? count : 0, all};
    for (size_t i = 0; i < runs->count; i++) {
        measurement_clear(&all[i].measured);
    }
    return all ? RP_OK : FAIL_MEMORY(error);
}

void series_free(series *runs) {
    for (size_t i = 0; i < runs->count; i++) {
        profile_free(&runs->runs[i].profile);
        profile_free(&runs->runs[i].at_points);
    }
    free(runs->runs);
    *runs = (series){0};
}
