/* The worst residual that the check has met so far, and a wave as the check sees it. */
#ifndef MODEL_RESIDUALS_H
#define MODEL_RESIDUALS_H

#include "base/arithmetic.h"

typedef struct worst_condition {
    double residual;
    const char *condition;
    int wave, current_wave;
} worst_condition;

/* u and c are in the wave's unit, and u counts along the way in which the fluid enters it. */
typedef struct {
    double rho, u, p, c;
    double level; /* of the jump, beside a stationary wave */
} wave_edge;

typedef struct wave_frame {
    wave_edge ahead, behind; /* ahead is the fluid that enters */
    double head, tail;       /* the speeds of the two edges, counted as u is */
    double unit;             /* the fastest velocity at the wave, so that residuals are relative */
} wave_frame;

static inline void record(worst_condition *worst, const char *condition, double residual) {
    const double size = isnan(residual) ? INFINITY : fabs(residual);
    if (size > worst->residual) {
        *worst = (worst_condition){size, condition, worst->current_wave, worst->current_wave};
    }
}

static inline double mismatch(double a, double b) {
    return a == b ? 0 : (a - b) / (fabs(a) + fabs(b));
}

static inline double beyond(double residual, double slack) {
    return greater(fabs(residual) - slack, 0);
}

/* Either may have underflowed. */
static inline bool has_densities(const wave_frame *frame) {
    return frame->ahead.rho > 0 && frame->behind.rho > 0;
}

#endif
