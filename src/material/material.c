#include "material/material.h"

#include "base/error.h"

size_t key_count(const material_kind *kind) {
    size_t count = 0;
    while (kind->keys[count].name) {
        count++;
    }
    return count;
}

covolume_form form_of(const rp_material *material) {
    const material_kind *kind = kind_of(material);
    return kind->form ? kind->form(material) : (covolume_form){0};
}

rp_material material_from_gas(rp_gas gas) {
    return (rp_material){gas.pinf == 0 ? RP_MATERIAL_IDEAL : RP_MATERIAL_STIFFENED,
                         {gas.gamma, gas.pinf}};
}

static inline state_fault apply_law(const rp_material *material, material_state *state) {
    if (!(state->rho > 0)) {
        return STATE_OUT_OF_RANGE;
    }
    if (!isfinite(state->rho) || !isfinite(state->p)) {
        return STATE_OVERFLOWS;
    }

    const state_fault fault = kind_of(material)->law(material, state);
    state->bulk_error += bulk_rounding(state);
    const bool finite = isfinite(state->e) && isfinite(state->bulk) && isfinite(state->bulk_p);
    return fault == STATE_FOUND && !finite ? STATE_OVERFLOWS : fault;
}

state_fault material_at(const rp_material *material, double rho, double p, material_state *state) {
    *state = (material_state){.rho = rho, .p = p};
    return apply_law(material, state);
}

/* Along the isentrope's tangent to the new density, where de = -p dv and dT/T = -dv/(de/dp), and
 * then to the new pressure. */
state_fault material_near(const rp_material *material, const material_state *near, double rho,
                          double p, material_state *state) {
    if (!is_callback(material)) {
        return material_at(material, rho, p, state);
    }

    const double squeeze = (rho - near->rho) / (rho / 2 + near->rho / 2);
    const double heating = p - near->p - near->bulk * squeeze;
    material_state estimate = *near;
    estimate.e += near->p / near->rho * squeeze + near->e_p * heating;
    estimate.temperature +=
        near->temperature * squeeze / (near->rho * near->e_p) + near->temperature_p * heating;
    estimate.rho = rho;
    estimate.p = p;
    *state = estimate;
    return apply_law(material, state);
}

state_fault material_from_state(const rp_material *material, rp_state given,
                                material_state *state) {
    return material_at(material, given.rho, given.p + form_of(material).pinf, state);
}

static double true_energy(const rp_material *material, const material_state *state) {
    const covolume_form form = form_of(material);
    return state->e + (form.pinf / state->rho - form.pinf * form.b) + form.q;
}

double material_pressure(const rp_material *material, double rho, double e) {
    if (!is_linear_in_p(material)) {
        return rho > 0 ? kind_of(material)->pressure(material, rho, e) : NAN;
    }
    material_state unloaded;
    return material_from_state(material, (rp_state){.rho = rho}, &unloaded) == STATE_FOUND
               ? (e - true_energy(material, &unloaded)) / unloaded.e_p
               : NAN;
}

double material_energy(const rp_material *material, double rho, double p) {
    material_state state;
    return material_from_state(material, (rp_state){rho, 0, p}, &state) == STATE_FOUND
               ? true_energy(material, &state)
               : NAN;
}

double material_energy_density(const rp_material *material, double rho, double p) {
    const covolume_form form = form_of(material);
    material_state state;
    return material_from_state(material, (rp_state){rho, 0, p}, &state) == STATE_FOUND
               ? rho * (state.e + form.q) + form.pinf * (1 - form.b * rho)
               : NAN;
}

double material_sound_speed(const rp_material *material, double rho, double p) {
    material_state state;
    return material_from_state(material, (rp_state){rho, 0, p}, &state) == STATE_FOUND
               ? state_sound(&state)
               : NAN;
}

double material_temperature(const rp_material *material, double rho, double p) {
    material_state state;
    return is_thermal(material) && material_at(material, rho, p, &state) == STATE_FOUND
               ? state.temperature
               : NAN;
}
