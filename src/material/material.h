/* An equation of state, as the solver sees it: energy and stiffness for a density and a pressure.
 */
#ifndef MATERIAL_MATERIAL_H
#define MATERIAL_MATERIAL_H

#include "base/arithmetic.h"

#include <rpkit/material.h>
#include <stddef.h>

/* p and e count from the material's datum: they are p + pinf and e - q - pinf (v - b), with the
 * constants of its covolume_form if it has one. Isentropes and jump conditions are the same in
 * these, and nothing cancels as a stiffened gas thins. */
typedef struct {
    double rho, p;
    double e, e_p;       /* the specific internal energy, and de/dp at this density */
    double bulk, bulk_p; /* rho c^2, which may be negative, and its derivative likewise */
    double bulk_error;   /* from rounding, and from differences */
} material_state;

typedef enum {
    STATE_FOUND,
    STATE_OUT_OF_RANGE,
    STATE_OVERFLOWS,
    STATE_IS_NAN,       /* a callback's fault */
    STATE_NOT_MONOTONE, /* likewise */
} state_fault;

/* RT = (p + pinf + a rho^2)(v - b) = (gamma - 1)(e - q + a rho - pinf (v - b)). */
typedef struct {
    double gamma, pinf, a, b, q;
} covolume_form;

typedef enum { ANY_NUMBER, NOT_NEGATIVE, POSITIVE, AT_LEAST_ONE, ABOVE_ONE } parameter_rule;

typedef struct {
    const char *name;
    parameter_rule rule;
    bool optional;
    double usual; /* the value of an optional one that a user leaves out */
} material_key;

typedef struct {
    const char *name, *summary;
    material_key keys[RP_MAX_PARAMETERS + 1]; /* they end at one without a name */
    const char *range;                        /* what STATE_OUT_OF_RANGE breaks, for messages */

    /* Fills in a state from its rho and p. But for a callback's, it is linear in p.
     * Its bulk_error need not include bulk_rounding(). */
    state_fault (*law)(const rp_material *material, material_state *state);

    /* NULL for a material without an entropy and a temperature. */
    covolume_form (*form)(const double *parameters);
} material_kind;

enum { MATERIAL_KIND_COUNT = RP_MATERIAL_CALLBACK + 1 };

/* Indexed by rp_material_kind. */
extern const material_kind *const MATERIAL_KINDS[MATERIAL_KIND_COUNT];

static inline const material_kind *kind_of(const rp_material *material) {
    return MATERIAL_KINDS[material->kind];
}

/* Such a material is solved as an rp_gas, in closed form. */
static inline bool is_plain_gas(const rp_material *material) {
    return material->kind == RP_MATERIAL_IDEAL || material->kind == RP_MATERIAL_STIFFENED;
}

static inline bool is_callback(const rp_material *material) {
    return material->kind == RP_MATERIAL_CALLBACK;
}

static inline bool takes_differences(const rp_material *material) {
    return is_callback(material) && !material->sound_squared;
}

/* What the rounding of rho and p does to rho c^2. */
static inline double bulk_rounding(const material_state *state) {
    const double bulk = fabs(state->bulk);
    return 4 * DBL_EPSILON * (bulk + fabs(state->bulk_p) * (bulk + fabs(state->p)));
}

static inline double bulk_noise(const material_state *state) {
    return state->bulk_error / fabs(state->bulk);
}

static inline double state_sound(const material_state *state) {
    return sqrt(state->bulk / state->rho);
}

size_t key_count(const material_kind *kind);

/* All zeros for a material that has none. */
covolume_form form_of(const rp_material *material);

rp_material material_from_gas(rp_gas gas);

/* `p` counts from the datum. */
state_fault material_at(const rp_material *material, double rho, double p, material_state *state);

/* The same from a true pressure, and the true energy of a state. */
state_fault material_from_state(const rp_material *material, rp_state given, material_state *state);
double true_energy(const rp_material *material, const material_state *state);

/* For a law with a constant Grueneisen coefficient, about an isentrope that has this pressure,
 * energy and rho c^2 at the state's density. */
void add_thermal_part(material_state *state, double gruneisen, double p, double e, double bulk);

/* Each returns RP_OK, or RP_INVALID with the cause. The state is not vacuum. */
rp_status validate_material(const rp_material *material, rp_error *error);
rp_status validate_material_state(const rp_material *material, rp_state state, rp_error *error);

/* Why a state could not be found, as a clause. */
void describe_fault(const rp_material *material, state_fault fault, rp_error *error);

/* In true pressures and energies, for a valid material. NaN where there is no such state; c^2 need
 * not be positive for the first three. */
double material_pressure(const rp_material *material, double rho, double e);
double material_energy(const rp_material *material, double rho, double p);
double material_energy_density(const rp_material *material, double rho, double p);
double material_sound_speed(const rp_material *material, double rho, double p);

#endif
