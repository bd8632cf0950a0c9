/* The law of a user's own material: p(rho, e), or p(rho, T) and e(rho, T), and perhaps c^2. */
#include "material/callback.h"

/* The relative step of a slope that only steers an iteration, unless the function is noisy. */
#define SLOPE_STEP 0x1p-20

/* A search that ends further from its pressure than this share has found a jump. */
#define MISSED_PRESSURE 1e-6

/* Rounding can look like a kink of a few times the error that it leaves in rho c^2. */
#define KINK_OVER_ROUNDING 16

static double slope_step(const rp_material *material) {
    return greater(SLOPE_STEP, sqrt(stated_accuracy(material)));
}

/* A small step away, or else a step the other way, and then shorter ones. */
static callback_point neighbour(const rp_material *material, const callback_point *point,
                                double rho_step, double theta_step) {
    enum { MOST_TRIES = 8 };
    callback_point other = {.fault = STATE_IS_NAN};
    double share = 1;
    for (int i = 0; i < MOST_TRIES && other.fault != STATE_FOUND; i++) {
        other =
            callback_at(material, point->rho + share * rho_step, point->theta + share * theta_step);
        share = share > 0 ? -share : -share / 16;
    }
    return other;
}

/* From de = -p dv, without trusting the function to obey Maxwell's relations. */
static isentrope_tangent tangent_at(const rp_material *material, const callback_point *point,
                                    const callback_point *warmer) {
    if (!takes_temperature(material)) {
        return (isentrope_tangent){0};
    }
    const callback_point denser = neighbour(material, point, slope_step(material) * point->rho, 0);
    const double e_rate = (denser.e - point->e) / (denser.rho - point->rho) * point->rho;
    const double heat = warmer->e - point->e;
    return (isentrope_tangent){(point->p / point->rho - e_rate) * (warmer->theta - point->theta) /
                                   heat,
                               (warmer->p - point->p) / heat};
}

static bool has_own_sound(const rp_material *material, const callback_point *point) {
    return material->sound_squared || !isnan(point->sound_squared);
}

static bulk_estimate bulk_at(const rp_material *material, const callback_point *point,
                             isentrope_tangent tangent) {
    if (!has_own_sound(material, point)) {
        return bulk_from_differences(material, point, tangent);
    }
    const double bulk =
        point->rho * (material->sound_squared
                          ? material->sound_squared(material->context, point->rho, point->theta)
                          : point->sound_squared);
    return (bulk_estimate){bulk, stated_accuracy(material) * fabs(bulk), 1};
}

static double energy_scale(double rho, double p, double e) {
    return greater(fabs(e), fabs(p) / rho);
}

/* The pressure is rounded relative to its terms, which e and p/rho stand for. */
static double pressure_rounding(const material_state *state) {
    return 4 * DBL_EPSILON *
           (fabs(state->p) + fabs(state->bulk) +
            2 * energy_scale(state->rho, state->p, state->e) / fabs(state->e_p));
}

double cancellation(const rp_material *material, const material_state *state) {
    return is_callback(material) ? pressure_rounding(state) / fabs(state->bulk) : bulk_noise(state);
}

/* A point, a warmer or cooler one, and rho c^2 at both. */
typedef struct {
    callback_point point, warmer;
    bulk_estimate bulk, warmer_bulk;
} point_pair;

/* T is its own scale. That of e is c^2 where e and p are 0, as in a solid at rest. */
static point_pair pair_at(const rp_material *material, const callback_point *point) {
    point_pair pair = {*point};
    isentrope_tangent tangent = {0};
    if (takes_temperature(material)) {
        pair.warmer = neighbour(material, point, 0, slope_step(material) * point->theta);
        tangent =
            has_own_sound(material, point) ? tangent : tangent_at(material, point, &pair.warmer);
        pair.bulk = bulk_at(material, point, tangent);
    } else {
        pair.bulk = bulk_at(material, point, tangent);
        const double scale = greater(energy_scale(point->rho, point->p, point->e),
                                     fabs(pair.bulk.value) / point->rho);
        pair.warmer = neighbour(material, point, 0, slope_step(material) * (scale > 0 ? scale : 1));
    }
    if (pair.warmer.fault == STATE_FOUND) {
        pair.warmer_bulk = bulk_at(material, &pair.warmer, tangent);
    }
    return pair;
}

static state_fault callback_law(const rp_material *material, material_state *state) {
    const callback_point point = point_with_pressure(material, state);
    if (point.fault != STATE_FOUND) {
        return point.fault;
    }
    const point_pair pair = pair_at(material, &point);
    const double rise = pair.warmer.p - point.p;
    const double stiffening = pair.warmer_bulk.value - pair.bulk.value;
    if (isnan(rise) || isnan(stiffening)) {
        return pair.warmer.fault == STATE_TWO_PHASE ? STATE_TWO_PHASE : STATE_IS_NAN;
    }

    const double missing = state->p - point.p, theta_p = (pair.warmer.theta - point.theta) / rise;
    state->e_p = (pair.warmer.e - point.e) / rise;
    state->bulk_p = stiffening / rise;
    state->e = point.e + missing * state->e_p;
    state->bulk = pair.bulk.value + missing * state->bulk_p;
    state->bulk_bias = pair.bulk.error;
    state->bulk_error = pressure_rounding(state) / pair.bulk.step + pair.bulk.error;
    if (takes_temperature(material)) {
        state->temperature_p = theta_p;
        state->temperature = point.theta + missing * theta_p;
    }

    const double slack =
        (MISSED_PRESSURE + 2 * stated_accuracy(material)) * (fabs(state->p) + fabs(state->bulk));
    const bool rises = theta_p > 0 && state->e_p > 0 && isfinite(theta_p);
    return rises && fabs(missing) <= slack + pressure_rounding(state) ? STATE_FOUND
                                                                      : STATE_NOT_MONOTONE;
}

static callback_point point_of_state(const rp_material *material, const material_state *state) {
    return callback_at(material, state->rho,
                       takes_temperature(material) ? state->temperature : state->e);
}

bulk_estimate bulk_without_own_sound(const rp_material *material, const material_state *state) {
    const callback_point point = point_of_state(material, state);
    const callback_point warmer =
        takes_temperature(material)
            ? neighbour(material, &point, 0, slope_step(material) * point.theta)
            : point;
    return bulk_from_differences(material, &point, tangent_at(material, &point, &warmer));
}

double kink_noise(const rp_material *material, const material_state *state) {
    const callback_point point = point_of_state(material, state);
    const double kink =
        has_own_sound(material, &point) ? 0 : bulk_without_own_sound(material, state).kink;
    return kink > KINK_OVER_ROUNDING * (state->bulk_error - state->bulk_bias)
               ? kink / fabs(state->bulk)
               : 0;
}

static double callback_pressure(const rp_material *material, double rho, double e) {
    return point_with_energy(material, rho, e).p;
}

static double thermal_pressure(const rp_material *material, double rho, double temperature) {
    return callback_at(material, rho, temperature).p;
}

rp_material thermal_material(rp_thermal_function *function, void *context) {
    return (rp_material){.kind = RP_MATERIAL_THERMAL,
                         .pressure = (rp_material_function *)(void (*)(void))function,
                         .context = context};
}

const material_kind CALLBACK_KIND = {.name = "plugin",
                                     .summary =
                                         "your own rp_plugin_pressure(rho, e) or rp_plugin_thermal",
                                     .range = "rho > 0",
                                     .law = callback_law,
                                     .pressure = callback_pressure};

const material_kind THERMAL_KIND = {.name = "plugin",
                                    .range = "rho > 0",
                                    .law = callback_law,
                                    .pressure = callback_pressure,
                                    .thermal_pressure = thermal_pressure};
