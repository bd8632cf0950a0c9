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
    double bulk_error;   /* from rounding, from differences and from a stated accuracy */
    double bulk_bias;    /* the part of that which is not rounding */
    double temperature, temperature_p; /* only of a material in thermal form */
} material_state;

typedef enum {
    STATE_FOUND,
    STATE_OUT_OF_RANGE,
    STATE_OVERFLOWS,
    STATE_IS_NAN,       /* a callback's fault */
    STATE_NOT_MONOTONE, /* likewise */
    STATE_TWO_PHASE,    /* likewise */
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
    const char *name,
        *summary; /* a second form of a kind has no summary, and users never name it */
    material_key keys[RP_MAX_PARAMETERS + 1]; /* they end at one without a name */
    const char *range;                        /* what STATE_OUT_OF_RANGE breaks, for messages */

    /* Fills in a state from its rho and p. Its bulk_error need not include bulk_rounding().
     * If e_p is positive on entry, the other members hold estimates from which a search may start.
     */
    state_fault (*law)(const rp_material *material, material_state *state);

    /* p(rho, e), or NaN. NULL if e is linear in p, so that the law gives it. */
    double (*pressure)(const rp_material *material, double rho, double e);

    /* p(rho, T), or NaN. NULL unless the material is in thermal form. */
    double (*thermal_pressure)(const rp_material *material, double rho, double temperature);

    /* Near the densities of its states, for a search to start from. NULL for 1. */
    double (*typical_density)(const double *parameters);

    /* NULL for a material without an entropy and a temperature in closed form. */
    covolume_form (*form)(const rp_material *material);
} material_kind;

enum { MATERIAL_KIND_COUNT = RP_MATERIAL_THERMAL + 1 };

/* The parameters of a callback in either form. */
enum { CALLBACK_ACCURACY, CALLBACK_GUESS };

/* A solution whose expected relative error is larger than this is withheld. */
#define WORST_ACCURACY 1e-2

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
    return material->kind == RP_MATERIAL_CALLBACK || material->kind == RP_MATERIAL_THERMAL;
}

static inline bool is_thermal(const rp_material *material) {
    return kind_of(material)->thermal_pressure != NULL;
}

/* Whether e and rho c^2 are linear in p at a fixed density. */
static inline bool is_linear_in_p(const rp_material *material) {
    return !kind_of(material)->pressure;
}

/* How far a user says that a callback's values can be trusted; 0 for rounding alone. */
static inline double stated_accuracy(const rp_material *material) {
    return is_callback(material) ? material->parameters[CALLBACK_ACCURACY] : 0;
}

/* The relative change of rho over which a callback's slopes mean something. */
double difference_step(const rp_material *material);

/* How far the terms of a callback's pressure, and otherwise the noise, dwarf rho c^2. It grows on
 * the way to a liquid's vacuum, but not near a kink or the end of a range. */
double cancellation(const rp_material *material, const material_state *state);

/* On a kink a callback's differences give the mean of two values of rho c^2. How far off they are.
 */
double kink_noise(const rp_material *material, const material_state *state);

/* What the rounding of rho and p does to rho c^2. */
static inline double bulk_rounding(const material_state *state) {
    const double bulk = fabs(state->bulk);
    return 4 * DBL_EPSILON * (bulk + fabs(state->bulk_p) * (bulk + fabs(state->p)));
}

static inline double bulk_noise(const material_state *state) {
    return state->bulk_error / fabs(state->bulk);
}

static inline double rounding_noise(const material_state *state) {
    return (state->bulk_error - state->bulk_bias) / fabs(state->bulk);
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

/* The same, for a state close to a known one. A callback is then asked less, and only nearby. */
state_fault material_near(const rp_material *material, const material_state *near, double rho,
                          double p, material_state *state);

/* The same from a true pressure. */
state_fault material_from_state(const rp_material *material, rp_state given, material_state *state);

/* Each returns RP_OK, or RP_INVALID with the cause. The state is not vacuum. */
rp_status validate_material(const rp_material *material, rp_error *error);
rp_status validate_material_state(const rp_material *material, rp_state state, rp_error *error);

/* A sentence to append to a refusal that noise may have caused; empty unless it could help. */
const char *accuracy_advice(const rp_material *material);

/* Why a state could not be found, as a clause. */
void describe_fault(const rp_material *material, state_fault fault, rp_error *error);

/* In true pressures and energies, for a valid material. NaN where there is no such state; c^2 need
 * not be positive for the first three. */
double material_pressure(const rp_material *material, double rho, double e);
double material_energy(const rp_material *material, double rho, double p);
double material_energy_density(const rp_material *material, double rho, double p);
double material_sound_speed(const rp_material *material, double rho, double p);
double material_temperature(const rp_material *material, double rho, double p);

rp_material thermal_material(rp_thermal_function *function, void *context);

#endif
