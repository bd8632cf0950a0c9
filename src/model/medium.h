/* What one side of a problem is made of. Each kind of fluid is a file in exact/media. */
#ifndef MODEL_MEDIUM_H
#define MODEL_MEDIUM_H

#include "gas/gas.h"

#include <rpkit/material.h>

/* A state with its sound speed, which is 0 in true vacuum but not where rho and p underflow. */
typedef struct {
    rp_state state;
    double sound;
} flow_state;

typedef struct medium medium;

/* The equation of state. */
typedef struct {
    unsigned feature; /* of model/features.h, or 0 */

    /* The medium's parameters and a state in it, which may be vacuum. */
    rp_status (*validate)(const medium *fluid, rp_state state, rp_error *error);

    /* These two are not for vacuum. The energy is per volume; a barotropic fluid has NULL. */
    double (*sound)(const medium *fluid, rp_state state);
    double (*internal_energy)(const medium *fluid, rp_state state);

    const struct wave_methods *waves; /* the solver's, which the check cannot see */

    /* p(rho), for a barotropic fluid that does not follow the power law of its `gas`; else NULL. */
    double (*pressure)(const medium *fluid, double rho);
} medium_kind;

struct medium {
    const medium_kind *kind;
    rp_gas gas;     /* see follows_power_law() */
    double gravity; /* only of water */
    bool has_material;
    rp_material material; /* a copy, so that a problem can be moved; undefined without one */
};

static inline const rp_material *material_in(const medium *fluid) {
    return fluid->has_material ? &fluid->material : NULL;
}

/* Whether p + pinf is proportional to rho^gamma along an isentrope. */
static inline bool follows_power_law(const medium *fluid) {
    return !fluid->has_material && !fluid->kind->pressure;
}

static inline bool is_barotropic(const medium *fluid) {
    return !fluid->kind->internal_energy;
}

/* Water has its depth as rho, and the force of its weight on a cross-section as p. */
static inline rp_state water_state(const medium *water, double depth, double u) {
    return (rp_state){depth, u, water->gravity / 2 * depth * depth};
}

static inline flow_state flow_in(const medium *fluid, rp_state state) {
    return state.rho == 0 ? (flow_state){{0, 0, 0}, 0}
                          : (flow_state){state, fluid->kind->sound(fluid, state)};
}

/* Per volume; NaN in a barotropic fluid. */
static inline double internal_energy_in(const medium *fluid, rp_state state) {
    if (state.rho == 0) {
        return 0;
    }
    return is_barotropic(fluid) ? NAN : fluid->kind->internal_energy(fluid, state);
}

static inline bool is_vacuum(flow_state flow) {
    return flow.sound == 0 && flow.state.rho == 0;
}

static inline double mach_number(flow_state flow) {
    return flow.state.u / flow.sound;
}

#endif
