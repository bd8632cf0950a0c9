/* What the parts of the check share: the worst residual so far. */
#ifndef EXACT_CHECK_RESIDUALS_H
#define EXACT_CHECK_RESIDUALS_H

#include <rpkit/exact.h>

#include <math.h>

typedef struct {
    double residual;
    const char *condition;
    int wave, current_wave;
} worst_condition;

static inline void record(worst_condition *worst, const char *condition, double residual) {
    const double size = isnan(residual) ? INFINITY : fabs(residual);
    if (size > worst->residual) {
        *worst = (worst_condition){size, condition, worst->current_wave, worst->current_wave};
    }
}

static inline double mismatch(double a, double b) {
    return a == b ? 0 : (a - b) / (fabs(a) + fabs(b));
}

#endif
