/* The gases of one family, p = (gamma - 1)(rho (e - q) + a rho^2)/(1 - b rho) - a rho^2 - gamma
 * pinf: ideal, stiffened, Noble-Abel stiffened and van der Waals. */
#include "material/kinds.h"

static covolume_form form(const rp_material *material) {
    const double *k = material->parameters;
    switch (material->kind) {
    case RP_MATERIAL_STIFFENED:
        return (covolume_form){.gamma = k[0], .pinf = k[1]};
    case RP_MATERIAL_NASG:
        return (covolume_form){.gamma = k[0], .pinf = k[1], .b = k[2], .q = k[3]};
    case RP_MATERIAL_VDW:
        return (covolume_form){.gamma = k[0], .a = k[1], .b = k[2]};
    default:
        return (covolume_form){.gamma = k[0]};
    }
}

static state_fault covolume_law(const rp_material *material, material_state *state) {
    const covolume_form gas = form(material);
    const double rho = state->rho, room = 1 - gas.b * rho, attraction = gas.a * rho * rho;
    if (!(room > 0)) {
        return STATE_OUT_OF_RANGE;
    }

    const double thermal = state->p + attraction;
    state->e_p = room / ((gas.gamma - 1) * rho);
    state->e = thermal * state->e_p - gas.a * rho;
    state->bulk_p = gas.gamma / room;
    state->bulk = thermal * state->bulk_p - 2 * attraction;
    return STATE_FOUND;
}

const material_kind IDEAL_KIND = {.name = "ideal",
                                  .summary = "an ideal gas; isothermal with gamma = 1",
                                  .keys = {{"gamma", AT_LEAST_ONE}},
                                  .range = "rho > 0",
                                  .law = covolume_law,
                                  .form = form};

const material_kind STIFFENED_KIND = {.name = "stiffened",
                                      .summary = "a stiffened gas",
                                      .keys = {{"gamma", ABOVE_ONE}, {"pinf", NOT_NEGATIVE}},
                                      .range = "rho > 0",
                                      .law = covolume_law,
                                      .form = form};

const material_kind NASG_KIND = {.name = "nasg",
                                 .summary = "a Noble-Abel stiffened gas, or a covolume gas",
                                 .keys = {{"gamma", ABOVE_ONE},
                                          {"pinf", NOT_NEGATIVE, true, 0},
                                          {"b", NOT_NEGATIVE, true, 0},
                                          {"q", ANY_NUMBER, true, 0}},
                                 .range = "b rho < 1",
                                 .law = covolume_law,
                                 .form = form};

const material_kind VDW_KIND = {
    .name = "vdw",
    .summary = "a van der Waals gas",
    .keys = {{"gamma", ABOVE_ONE}, {"a", NOT_NEGATIVE}, {"b", NOT_NEGATIVE}},
    .range = "b rho < 1",
    .law = covolume_law,
    .form = form};
