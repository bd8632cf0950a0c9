/* The e or T at which a callback has a given pressure or energy. */
#include "material/callback.h"

#include "base/array.h"

enum { MOST_TRIES = 400, MOST_REFINEMENTS = 200, SCAN_POINTS = 96 };

/* The scan for the function's range steps over none of +-10%, for 20 decades each way. */
#define FINE_RATIO 1.17
enum { FINE_STEPS = 300, COARSE_STEPS = 140 };

#define ROOM_TEMPERATURE 300
#define MOST_GROWTH 64

/* A pressure that falls by less than this share as theta rises may be rounding. */
#define ROUNDING 1e-9

/* The law removes an excess of this share of rho c^2 along its slopes. */
#define CLOSE_ENOUGH 1e-11

typedef struct {
    const rp_material *material;
    double rho, target;
    bool for_energy;  /* whether the target is e, and not p */
    double slope;     /* an estimate of d theta/d target, or 0 */
    double tolerance; /* of the excess */
} theta_search;

static callback_point point_at(const theta_search *search, double theta) {
    return callback_at(search->material, search->rho, theta);
}

static double excess_of(const theta_search *search, const callback_point *point) {
    return (search->for_energy ? point->e : point->p) - search->target;
}

static callback_point failed(callback_point point, state_fault fault) {
    point.fault = fault;
    point.p = point.e = NAN;
    return point;
}

/* Any point in the range: at `start`, or else at ever larger and smaller values of either sign. */
static callback_point scan_for_range(const theta_search *search, double start) {
    const callback_point first = point_at(search, start);
    callback_point point = first;
    double ratio = 1;
    for (int i = 0; i < FINE_STEPS + COARSE_STEPS && point.fault != STATE_FOUND; i++) {
        ratio *= i < FINE_STEPS ? FINE_RATIO : 2;
        const double thetas[] = {start * ratio, start / ratio, -start * ratio / FINE_RATIO,
                                 -start / ratio};
        for (size_t j = 0; j < COUNT_OF(thetas) && point.fault != STATE_FOUND; j++) {
            point = point_at(search, thetas[j]);
        }
    }
    return point.fault == STATE_FOUND ? point : first;
}

/* An estimate that has just missed the range is not worth a scan: the caller shortens its step. */
static callback_point look_nearby(const theta_search *search, double start, double scale) {
    static const double shares[] = {1e-6, -1e-6, 1e-3, -1e-3, 0.02, -0.02, 0.2, -0.2};
    const callback_point first = point_at(search, start);
    callback_point point = first;
    for (size_t i = 0; i < COUNT_OF(shares) && point.fault != STATE_FOUND; i++) {
        point = point_at(search, start + shares[i] * scale);
    }
    return point.fault == STATE_FOUND ? point : first;
}

/* The Illinois method, between points whose excesses differ in sign. */
static callback_point refine(const theta_search *search, callback_point older,
                             callback_point newer) {
    double at_older = excess_of(search, &older), at_newer = excess_of(search, &newer);
    for (int i = 0; i < MOST_REFINEMENTS && fabs(at_newer) > search->tolerance; i++) {
        const double step = (older.theta - newer.theta) * (at_newer / (at_newer - at_older));
        if (fabs(step) <= DBL_EPSILON * fabs(newer.theta)) {
            break;
        }
        const callback_point next = point_at(search, newer.theta + step);
        if (next.fault != STATE_FOUND) {
            return next;
        }

        const double at_next = excess_of(search, &next);
        if ((at_next < 0) == (at_newer < 0)) {
            at_older /= 2;
        } else {
            older = newer;
            at_older = at_newer;
        }
        newer = next;
        at_newer = at_next;
    }
    return newer;
}

/* Whether the range ends between two points before the target can be reached. */
static bool is_cut_off(const theta_search *search, const callback_point *inner,
                       const callback_point *outside) {
    const double room = fabs(outside->theta - inner->theta);
    return room <= 4 * DBL_EPSILON * fabs(inner->theta) ||
           4 * room < search->slope * fabs(excess_of(search, inner));
}

/* Secant steps from a point in the range, which never go over half way to its known end. */
static callback_point walk_to_target(const theta_search *search, callback_point inner) {
    const double excess = excess_of(search, &inner), way = excess < 0 ? 1 : -1;
    const double slack = ROUNDING + 2 * stated_accuracy(search->material);
    double step =
        search->slope > 0 ? search->slope * fabs(excess) : fabs(inner.theta) / MOST_GROWTH;
    callback_point outside = {.theta = way * INFINITY, .fault = STATE_NOT_MONOTONE};

    for (int i = 0; i < MOST_TRIES && !is_cut_off(search, &inner, &outside); i++) {
        const double before = excess_of(search, &inner);
        if (fabs(before) <= search->tolerance) {
            return inner;
        }
        step = clamp(step, 2 * DBL_EPSILON * fabs(inner.theta) + DBL_MIN,
                     fabs(outside.theta - inner.theta) / 2);
        const callback_point outer = point_at(search, inner.theta + way * step);
        if (outer.fault != STATE_FOUND) {
            outside = isfinite(outer.theta) ? outer : failed(outer, STATE_NOT_MONOTONE);
            continue;
        }

        const double after = excess_of(search, &outer), gain = way * (after - before);
        if (way * after >= 0) {
            return refine(search, inner, outer);
        }
        if (gain < -slack * (fabs(before) + fabs(search->target)) - search->tolerance) {
            return failed(outer, STATE_NOT_MONOTONE);
        }
        /* While the secant gains slowly, go twice as far as it says. */
        const double reach = (8 * fabs(after) < gain ? 1 : 2) * fabs(after) / gain;
        step *= gain > 0 ? lesser(reach, MOST_GROWTH) : sqrt(MOST_GROWTH);
        inner = outer;
    }
    return fabs(excess_of(search, &inner)) <= search->tolerance ? inner
                                                                : failed(inner, outside.fault);
}

static callback_point search_afresh(const theta_search *search, double usual) {
    const double guess = search->material->parameters[CALLBACK_GUESS];
    const callback_point first = scan_for_range(search, guess != 0 ? guess : usual);
    return first.fault == STATE_FOUND ? walk_to_target(search, first) : first;
}

callback_point point_with_pressure(const rp_material *material, const material_state *state) {
    const bool thermal = takes_temperature(material);
    theta_search search = {material, state->rho, state->p};
    if (!(state->e_p > 0)) {
        const double usual_energy = state->p != 0 ? fabs(state->p) / state->rho : 1;
        return search_afresh(&search, thermal ? ROOM_TEMPERATURE : usual_energy);
    }

    const double start = thermal ? state->temperature : state->e;
    search.slope = thermal ? state->temperature_p : state->e_p;
    search.tolerance = CLOSE_ENOUGH * fabs(state->bulk);
    const callback_point first =
        look_nearby(&search, start, lesser(fabs(start), search.slope * fabs(state->bulk)));
    return first.fault == STATE_FOUND ? walk_to_target(&search, first) : first;
}

callback_point point_with_energy(const rp_material *material, double rho, double e) {
    return takes_temperature(material)
               ? search_afresh(&(theta_search){material, rho, e, true}, ROOM_TEMPERATURE)
               : callback_at(material, rho, e);
}

/* From half the energy's scale below the state to two and a half times that scale above it. A real
 * fluid is spared, since water's pressure falls with T below 4 degrees Celsius. */
bool rises_with_energy(const rp_material *material, const material_state *state) {
    const double scale = greater(fabs(state->e), fabs(state->p) / state->rho);
    const double slack =
        (ROUNDING + 2 * stated_accuracy(material)) * (fabs(state->p) + state->bulk);
    double highest = -INFINITY;
    for (int i = 0; i <= SCAN_POINTS && !takes_temperature(material); i++) {
        const double p =
            callback_at(material, state->rho, state->e + scale * (3.0 * i / SCAN_POINTS - 0.5)).p;
        if (p < highest - slack) {
            return false;
        }
        highest = greater(highest, p);
    }
    return true;
}
