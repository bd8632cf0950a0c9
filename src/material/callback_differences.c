/* rho c^2 = dp/d ln(rho) on the isentrope, from differences of a callback along its tangent. */
#include "material/callback.h"

enum { MOST_SHRINKS = 12, SHRINK = 4 };

/* Relative steps of rho. */
#define USUAL_STEP 0x1p-11
#define LONGEST_STEP 0.05

/* Differences with two steps that agree this well leave its square after extrapolation. */
#define AGREEMENT 2e-6

/* A disagreement below this that a shorter step does not lessen is rounding. */
#define NOISY 1e-2

/* What errors between 0 and 1 in the values can do to the central estimate, for a step of 1. */
#define CENTRAL_GAIN 0.75

/* A central estimate that is this good needs no rival. */
#define GOOD_ENOUGH 1e-10

/* How much more the one-sided estimate makes of them. */
#define ONE_SIDED_GAIN 4

typedef struct {
    const rp_material *material;
    const callback_point *centre;
    isentrope_tangent tangent;
    double noise; /* what the stated accuracy leaves of rho c^2 at the first step */
} difference_line;

typedef struct {
    double value, step;
    double spread;     /* between the estimates with one step and with twice that, relative */
    double truncation; /* what is left of it, likewise */
    double kink;       /* half the jump of the slope that a central one straddles */
} stencil;

/* The step that balances an error E/h against one of h^2. */
double difference_step(const rp_material *material) {
    return clamp(cbrt(stated_accuracy(material)) / 2, USUAL_STEP, LONGEST_STEP);
}

/* The rise of p after a change of rho, less what the tangent's own error has added. */
static double rise_along(const difference_line *line, double change) {
    const callback_point *centre = line->centre;
    const double share = change / centre->rho, work = centre->p / centre->rho * share;
    const double theta_change = line->tangent.p_e == 0 ? work : line->tangent.theta_rate * share;
    const callback_point point =
        callback_at(line->material, centre->rho + change, centre->theta + theta_change);
    return (point.p - centre->p) - line->tangent.p_e * (point.e - centre->e - work);
}

/* `way` is 0 for a central one, or the side that it takes. Both are of second order, extrapolated.
 */
static stencil apply_stencil(const difference_line *line, double way, double step) {
    const double rho = line->centre->rho;
    const double change = (rho + (way == 0 ? step : way * step) * rho) - rho, share = change / rho;
    const double one = rise_along(line, change);
    const double two = isnan(one) ? NAN : rise_along(line, 2 * change);
    if (isnan(two)) {
        return (stencil){NAN, step, INFINITY};
    }

    const double third = rise_along(line, way == 0 ? -change : 4 * change);
    const double fourth = way == 0 ? rise_along(line, -2 * change) : 0;
    const double fine = way == 0 ? one - third : 4 * one - two;
    const double coarse = way == 0 ? two - fourth : 4 * two - third;
    const double spread = (fine - coarse / 2) / (2 * share),
                 value = fine / (2 * share) + spread / 3;
    const double relative = spread == 0 ? 0 : fabs(spread) / (fabs(value) + fabs(line->centre->p));

    /* The even part grows as the step on a kink, and otherwise as its square. */
    const double kink = way == 0 ? fabs(4 * (one + third) - (two + fourth)) / (4 * share) : 0;
    return (stencil){value, way == 0 ? step : step / ONE_SIDED_GAIN,
                     isnan(relative) ? INFINITY : relative, .kink = kink};
}

/* The step shrinks where the pressure bends sharply, as near b rho = 1, or has no value. On a
 * smooth function the spread falls as the step's square, and the extrapolation leaves a power of
 * it. */
static stencil shrink_to_agreement(const difference_line *line, double way, double step) {
    const double agreement = (way == 0 ? AGREEMENT : AGREEMENT / square(SHRINK)) + line->noise;
    stencil best = {NAN, step, INFINITY, INFINITY};
    for (int i = 0; i < MOST_SHRINKS && best.spread > agreement; i++) {
        stencil next = apply_stencil(line, way, step);
        if (next.spread < best.spread / 2) {
            const bool is_smooth = next.spread < best.spread / (2 * SHRINK) && line->noise == 0;
            const double power = way == 0 ? next.spread : ONE_SIDED_GAIN * sqrt(next.spread);
            next.truncation = next.spread * (is_smooth ? lesser(power, 1) : 1);
            best = next;
        } else if (best.spread < NOISY) {
            best.truncation = best.spread;
            break;
        }
        step /= SHRINK;
    }
    return best;
}

static double worst_error(const difference_line *line, const stencil *estimate) {
    const double accuracy = 4 * DBL_EPSILON + CENTRAL_GAIN * stated_accuracy(line->material);
    return estimate->truncation + accuracy / estimate->step;
}

/* Beside a kink or the end of the range, the side without it. On a kink both sides are smooth, and
 * yet they disagree. */
static stencil smoother_side(const difference_line *line, double step) {
    const stencil below = shrink_to_agreement(line, -1, step),
                  above = shrink_to_agreement(line, 1, step);
    stencil best = worst_error(line, &below) < worst_error(line, &above) ? below : above;
    const double gap = fabs(below.value - above.value) / (fabs(best.value) + fabs(line->centre->p));
    if (below.step == above.step && gap > SHRINK * (below.spread + above.spread + AGREEMENT)) {
        best.truncation = gap;
    }
    return best;
}

/* A one-sided stencil cannot see a kink well within its first step, but the central one can. */
static bool improves_on(const difference_line *line, const stencil *side, const stencil *central) {
    const double gap =
        fabs(side->value - central->value) / (fabs(side->value) + fabs(line->centre->p));
    return worst_error(line, side) < worst_error(line, central) &&
           !(line->noise > 0 && gap > central->spread + line->noise / 2);
}

bulk_estimate bulk_from_differences(const rp_material *material, const callback_point *point,
                                    isentrope_tangent tangent) {
    const double accuracy = stated_accuracy(material);
    const double step = accuracy > 0 ? difference_step(material) : USUAL_STEP;
    const difference_line line = {material, point, tangent, CENTRAL_GAIN * accuracy / step};

    stencil best = shrink_to_agreement(&line, 0, step);
    if (worst_error(&line, &best) > GOOD_ENOUGH + 2 * line.noise) {
        const stencil side = smoother_side(&line, accuracy > 0 ? step : step / SHRINK);
        best = improves_on(&line, &side, &best) ? side : best;
    }

    const double bulk = fabs(best.value), p = fabs(point->p);
    const double truncation = best.truncation * (bulk + p) + square(AGREEMENT) * bulk;
    return (bulk_estimate){
        best.value, greater(truncation - line.noise * p, line.noise * greater(bulk, p)), best.step,
        best.kink > (2 * line.noise + AGREEMENT) * (bulk + p) ? best.kink : 0};
}
