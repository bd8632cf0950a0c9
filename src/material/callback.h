/* A user's own function of rho and a second variable, theta, which is e or T. Every loop over it is
 * bounded, whatever it does. */
#ifndef MATERIAL_CALLBACK_H
#define MATERIAL_CALLBACK_H

#include "material/kinds.h"

/* What the function gave. Unless the fault is STATE_FOUND, p and e are NaN. */
typedef struct {
    double rho, theta;
    double p, e;
    double sound_squared; /* only in thermal form; NaN if it is not given */
    state_fault fault;
} callback_point;

static inline bool takes_temperature(const rp_material *material) {
    return material->kind == RP_MATERIAL_THERMAL;
}

/* In thermal form the function is kept in `pressure`, as C allows of any two function types. */
static inline callback_point callback_at(const rp_material *material, double rho, double theta) {
    callback_point point = {rho, theta, NAN, NAN, NAN, STATE_FOUND};
    if (material->kind == RP_MATERIAL_CALLBACK) {
        point.p = material->pressure(material->context, rho, theta);
        point.e = theta;
    } else if (theta > 0) {
        rp_thermal_function *thermal = (rp_thermal_function *)(void (*)(void))material->pressure;
        if (thermal(material->context, rho, theta, &point.p, &point.e, &point.sound_squared) ==
            RP_TWO_PHASE) {
            point.fault = STATE_TWO_PHASE;
        }
    }

    if (point.fault != STATE_FOUND || !isfinite(point.p) || !isfinite(point.e)) {
        point.fault = point.fault == STATE_FOUND ? STATE_IS_NAN : point.fault;
        point.p = point.e = NAN;
    }
    return point;
}

/* callback_search.c: the point at a state's rho with its p, to about 1e-11 of rho c^2 if the state
 * holds estimates and otherwise to rounding; and the point with a given e. */
callback_point point_with_pressure(const rp_material *material, const material_state *state);
callback_point point_with_energy(const rp_material *material, double rho, double e);

/* Scans the energies about a state. */
bool rises_with_energy(const rp_material *material, const material_state *state);

/* callback_differences.c */
typedef struct {
    double value, error;
    double step; /* relative to rho, and reduced by as much as the stencil amplifies rounding */
    double kink; /* how far the values on the two sides of a kink are from it; 0 within the noise */
} bulk_estimate;

/* The isentrope's tangent. Both are 0 if theta is e, where de = -p dv says all. */
typedef struct {
    double theta_rate; /* d theta/d ln(rho) */
    double p_e;        /* dp/de at a fixed density */
} isentrope_tangent;

bulk_estimate bulk_from_differences(const rp_material *material, const callback_point *point,
                                    isentrope_tangent tangent);

/* callback.c: from differences, even if the function gives c^2. */
bulk_estimate bulk_without_own_sound(const rp_material *material, const material_state *state);

#endif
