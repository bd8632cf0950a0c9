/* Ends a fan in a tail once rho c^2 is a power of v, as far as can be told. */
#include "exact/media/general/fan_path.h"

/* A tail begins past a depth of DEEP if the exponent is steady, and at DEEPEST in any case. */
#define DEEP 30
#define DEEPEST 200
#define FAINTEST 1e-250

/* Where p dwarfs rho c^2 noise grows. A tail may begin once it has grown this much, and must at the
 * loudest. */
#define NOISE_GROWTH 300

/* An exponent this far above d(rho c^2)/dp means that rho c^2 is about to vanish at a finite v. */
#define STEEPEST 300

/* A tail whose exponent still drifts was seen to miss by several times its first-order error. */
#define GUESS_MARGIN 10

/* A tail never stands in for states that a callback refuses, unless rho is as good as 0 there. They
 * are tried a little warmer than the isentrope, de = -p dv, which may run along the range's edge.
 */
static bool stays_in_range(const fan_path *fan, const fan_tail *tail) {
    const material_state *start = &fan->last_state;
    const double bend = 1 - tail->exponent, floor = tail->floor - tail->uncertainty, margin = 1e-3;
    for (int step = 1; is_callback(fan->material) && fan->last.depth + step < DEEP; step++) {
        const double cooling = tail->excess * (bend == 0 ? step : expm1(bend * step) / bend);
        const double energy_loss = (1 - margin) * cooling + floor * expm1(step);
        if (isnan(material_pressure(fan->material, start->rho * exp(-step),
                                    start->e - energy_loss / start->rho))) {
            return false;
        }
    }
    return true;
}

/* An error in p fades as exp(-bulk_p s). On a solid's cold curve rho c^2 fades faster than that, so
 * that rounding would grow into a thermal pressure of either sign. Returns that noise. */
static double outgrowing_noise(fan_path *fan, double first_bulk, double exponent) {
    const material_state *last = &fan->last_state;
    const double rounding =
        (4 * DBL_EPSILON + rounding_noise(&fan->head)) * first_bulk / last->bulk_p;
    fan->carried_error = (fan->carried_error + fabs(rounding)) * exp(-last->bulk_p * fan->width);
    return exponent > 1.001 * last->bulk_p ? fan->carried_error * last->bulk_p / last->bulk : 0;
}

static fan_tail tail_from(const fan_path *fan, double exponent, double error, double emptiness) {
    const material_state *last = &fan->last_state;
    const double excess = last->bulk / exponent, floor = last->p - excess;
    const bool empties = fabs(floor) <= emptiness * fabs(last->p);
    return (fan_tail){exponent, empties ? 0 : floor, empties ? last->p : excess,
                      empties ? 0 : 64 * error * last->bulk,
                      fan->last.sound / state_sound(&fan->head) *
                          lesser(4 * error / square(exponent - 1), 1)};
}

void fan_try_tail(fan_path *fan, const double bulks[3]) {
    const material_state *last = &fan->last_state;
    const double half = fan->width / 2, depth = fan->last.depth;
    const double early = log(bulks[0] / bulks[1]) / half, late = log(bulks[1] / bulks[2]) / half;
    const double rounding = rounding_noise(last), drift = fabs(late - early);
    const double outgrowing = outgrowing_noise(fan, bulks[0], late);

    const bool faint = depth > DEEPEST || lesser(last->rho, last->bulk) < FAINTEST;
    const bool forced = faint || rounding > LOUDEST_NOISE;
    const bool is_inexact = stated_accuracy(fan->material) > 0;
    const bool is_fading =
        outgrowing > 0 ||
        cancellation(fan->material, last) >= NOISE_GROWTH * cancellation(fan->material, &fan->head);
    const bool is_due = depth >= DEEP || (is_fading && !is_inexact);
    const double noise = bulk_noise(last) + outgrowing;
    const bool steady = drift <= SERIES_TOLERANCE + 8 * noise && half > 0.05;
    if (!forced && !(steady && is_due)) {
        return;
    }
    if (!(late > 0 && (steady || late < STEEPEST + 4 * last->bulk_p))) {
        fan->end = faint ? (curve_end){END_FAULT, STATE_OVERFLOWS} : (curve_end){END_NO_SOUND};
        return;
    }

    const double emptiness = 1e-6 + (outgrowing > 0 || is_inexact ? 16 * noise : 0);
    fan_tail tail = tail_from(fan, steady ? early / 2 + late / 2 : late,
                              noise + (steady ? drift : drift / lesser(half, 1)),
                              faint ? 0.5 : lesser(emptiness, 0.5));
    tail.speed_error *= steady ? 1 : GUESS_MARGIN;
    if (stays_in_range(fan, &tail)) {
        fan->tail = tail;
        fan->end = (curve_end){END_VACUUM};
    } else if (forced) {
        fan->end = (curve_end){END_FAULT, STATE_IS_NAN};
    }
}
