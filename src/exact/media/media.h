/* The kinds of fluid, and how a medium of each is made. */
#ifndef EXACT_MEDIA_MEDIA_H
#define EXACT_MEDIA_MEDIA_H

#include "material/material.h"
#include "model/problem.h"

extern const medium_kind GAS_MEDIUM, ISOTHERMAL_MEDIUM, GENERAL_MEDIUM, WATER_MEDIUM;

static inline void make_gas(medium *fluid, rp_gas gas) {
    fluid->kind = gas.gamma == 1 ? &ISOTHERMAL_MEDIUM : &GAS_MEDIUM;
    fluid->gas = gas;
    fluid->has_material = false;
}

/* An ideal or stiffened material makes a gas. Any other leaves `gas` as it is. */
static inline void make_material(medium *fluid, const rp_material *material) {
    if (is_plain_gas(material)) {
        const covolume_form form = form_of(material);
        make_gas(fluid, (rp_gas){form.gamma, form.pinf});
        return;
    }
    fluid->kind = &GENERAL_MEDIUM;
    fluid->has_material = true;
    fluid->material = *material;
}

static inline void make_water(medium *fluid, double gravity) {
    fluid->kind = &WATER_MEDIUM;
    fluid->gas = ideal_gas(2);
    fluid->gravity = gravity;
    fluid->has_material = false;
}

/* Two gases, with nothing at x0 = 0 and no tolerance. */
static inline void make_gas_problem(riemann_problem *problem, rp_state left, rp_state right,
                                    const rp_gas gases[2]) {
    problem->x0 = problem->tolerance = 0;
    problem->jump = (stationary_jump){0};
    problem->side[RP_LEFT].state = left;
    problem->side[RP_RIGHT].state = right;
    problem->side[RP_LEFT].is_wall = problem->side[RP_RIGHT].is_wall = false;
    make_gas(&problem->side[RP_LEFT].medium, gases[RP_LEFT]);
    make_gas(&problem->side[RP_RIGHT].medium, gases[RP_RIGHT]);
}

#endif
