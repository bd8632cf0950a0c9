#include "problem/fields.h"

#include "base/error.h"
#include "material/material.h"
#include "model/features.h"

static double density(const local_state *local) {
    return local->flow.state.rho;
}

static double velocity(const local_state *local) {
    return local->flow.state.u;
}

static double pressure(const local_state *local) {
    return local->flow.state.p;
}

/* Where p has underflowed, this and the entropy come from c. */
static double internal_energy(const local_state *local) {
    const rp_state state = local->flow.state;
    const rp_gas gas = local->medium->gas;
    const double sound = local->flow.sound;
    if (material_in(local->medium)) {
        return state.rho > 0 ? internal_energy_density(local) / state.rho : 0;
    }
    if (state.rho == 0) {
        return square(sound) / (gas.gamma * (gas.gamma - 1));
    }

    const bool underflowed = state.p == 0 && gas.pinf == 0;
    const double pv =
        underflowed ? square(sound) / gas.gamma : (state.p + gas.gamma * gas.pinf) / state.rho;
    return pv / (gas.gamma - 1);
}

static double momentum(const local_state *local) {
    return local->flow.state.rho == 0 ? 0 : local->flow.state.rho * local->flow.state.u;
}

static double energy(const local_state *local) {
    return local_conserved(local).energy;
}

static double sound(const local_state *local) {
    return local->flow.sound;
}

static double mach(const local_state *local) {
    return local->flow.sound > 0 ? fabs(mach_number(local->flow)) : 0;
}

static covolume_form form_in(const local_state *local) {
    return material_in(local->medium)
               ? form_of(material_in(local->medium))
               : (covolume_form){local->medium->gas.gamma, local->medium->gas.pinf};
}

/* RT = (p + pinf + a rho^2)(v - b). From c, it outlasts a p that has cancelled or underflowed. */
static double gas_law_rt(const local_state *local) {
    const covolume_form gas = form_in(local);
    const rp_state state = local->flow.state;
    const double c = local->flow.sound, room = 1 - gas.b * state.rho,
                 attraction = gas.a * state.rho;
    if (state.rho > 0 && (state.p > 0 || c == 0)) {
        return ((state.p + gas.pinf) / state.rho + attraction) * room;
    }
    return (square(c) + 2 * attraction) * square(room) / gas.gamma;
}

static double temperature(const local_state *local) {
    const rp_material *material = material_in(local->medium);
    const rp_state state = local->flow.state;
    if (material && is_thermal(material)) {
        return state.rho > 0 ? material_temperature(material, state.rho, state.p) : 0;
    }
    return state.rho == 0 && local->flow.sound == 0 ? 0 : gas_law_rt(local) / local->gas_constant;
}

static double entropy(const local_state *local) {
    const rp_state state = local->flow.state;
    const double gamma = local->medium->gas.gamma, c = local->flow.sound;
    if (state.rho == 0 || c == 0) {
        return 0;
    }
    if (material_in(local->medium)) {
        const covolume_form gas = form_in(local);
        return log(gas_law_rt(local)) +
               (gas.gamma - 1) * (log1p(-gas.b * state.rho) - log(state.rho));
    }
    if (state.p > 0) {
        return log(state.p + local->medium->gas.pinf) - gamma * log(state.rho);
    }
    return 2 * log(c) - log(gamma) - (gamma - 1) * log(state.rho);
}

static double level(const local_state *local) {
    return local->level;
}

static double surface(const local_state *local) {
    return local->flow.state.rho + local->level;
}

static double head(const local_state *local) {
    return surface(local) + square(local->flow.state.u) / (2 * local->medium->gravity);
}

const field_row FIELD_ROWS[FIELD_COUNT] = {
    [FIELD_RHO] = {{"rho", "density"}, density, "\\rho"},
    [FIELD_U] = {{"u", "velocity"}, velocity, "u"},
    [FIELD_P] = {{"p", "pressure"}, pressure, "p"},
    [FIELD_E] = {{"e", "specific internal energy"}, internal_energy, "e"},
    [FIELD_MOMENTUM] = {{"momentum", "rho u"}, momentum, "\\rho u"},
    [FIELD_ENERGY] = {{"energy", "total energy per volume"}, energy, "E"},
    [FIELD_SOUND] = {{"sound", "sound speed c"}, sound, "c"},
    [FIELD_MACH] = {{"mach", "|u|/c"}, mach, "M"},
    [FIELD_ENTROPY] = {{"entropy", "ln((p + pinf + a rho^2)(v - b)^gamma)"}, entropy, "s"},
    [FIELD_TEMPERATURE] = {{"temperature", "or T; a gas needs --gas-constant"}, temperature, "T"},
    [FIELD_AREA] = {{"area", "of a duct"}, level, "a"},
    [FIELD_H] = {{"h", "the depth of shallow water"}, density, "h"},
    [FIELD_Q] = {{"q", "its discharge h u"}, momentum, "q"},
    [FIELD_BED] = {{"bed", "its bed z"}, level, "z"},
    [FIELD_SURFACE] = {{"surface", "h + z"}, surface, "h + z"},
    [FIELD_CELERITY] = {{"celerity", "sqrt(g h)"}, sound, "c"},
    [FIELD_FROUDE] = {{"froude", "|u|/sqrt(g h)"}, mach, "Fr"},
    [FIELD_HEAD] = {{"head", "h + u^2/(2 g) + z"}, head, "H"},
};

static const choice_alias FIELD_ALIASES[] = {{"T", FIELD_TEMPERATURE}, {NULL}};

const choice_list FIELDS = {"field", FIELD_ROWS, COUNT_OF(FIELD_ROWS), sizeof FIELD_ROWS[0],
                            FIELD_ALIASES};

const field_list *state_fields(const riemann_problem *problem) {
    static const field_list gas = {3, {FIELD_RHO, FIELD_U, FIELD_P}},
                            duct = {4, {FIELD_RHO, FIELD_U, FIELD_P, FIELD_AREA}},
                            water = {5, {FIELD_H, FIELD_U, FIELD_Q, FIELD_BED, FIELD_FROUDE}};
    const field_list *of_gas = is_duct(problem) ? &duct : &gas;
    return is_water(problem) ? &water : of_gas;
}

field_list primitive_fields(const riemann_problem *problem) {
    field_list fields = *state_fields(problem);
    fields.count = 3;
    return fields;
}

const choice_list ERROR_FIELDS = {"field", FIELD_ROWS, 3, sizeof FIELD_ROWS[0]};

const choice_list *measured_fields(const riemann_problem *problem) {
    static const choice rows[] = {{"h", "depth"}, {"u", "velocity"}, {"q", "discharge"}};
    static const choice_list water = CHOICE_LIST("field", rows);
    return is_water(problem) ? &water : &ERROR_FIELDS;
}

bool is_in_model(field_id field, const riemann_problem *problem) {
    return field == FIELD_U || (field >= FIELD_H) == is_water(problem);
}

static rp_status require_in_model(field_id field, const riemann_problem *problem, rp_error *error) {
    if (is_water(problem) && !is_in_model(field, problem)) {
        return FAIL(error, RP_INVALID,
                    "'%s' does not exist in shallow water, which has h, u, q, bed, surface, "
                    "celerity, froude and head",
                    name_of_field(field));
    }
    if (!is_in_model(field, problem)) {
        return FAIL(error, RP_INVALID, "'%s' exists only in shallow water", name_of_field(field));
    }
    if (field == FIELD_AREA && !is_duct(problem)) {
        return FAIL(error, RP_INVALID, "'area' exists only in a duct; give --area");
    }
    return RP_OK;
}

static rp_status require_on_side(field_id field, const riemann_problem *problem, rp_side side,
                                 double gas_constant, rp_error *error) {
    const char *name = FIELD_ROWS[field].choice.name;
    const rp_material *material = material_of(problem, side);
    if (state_of(problem, side).rho == 0) {
        return RP_OK;
    }
    if (field == FIELD_TEMPERATURE && material && is_thermal(material)) {
        return RP_OK;
    }
    if ((field == FIELD_ENTROPY || field == FIELD_TEMPERATURE) && material &&
        !kind_of(material)->form) {
        return FAIL(error, RP_INVALID,
                    "'%s' does not exist in the material %s; only ideal, stiffened, nasg and vdw "
                    "have it%s",
                    name, kind_of(material)->name,
                    field == FIELD_ENTROPY ? "" : ", and materials in thermal form");
    }
    if (field == FIELD_TEMPERATURE && gas_constant == 0) {
        return FAIL(error, RP_INVALID,
                    "'temperature' needs the gas constant R: give --gas-constant");
    }
    if ((field == FIELD_E || field == FIELD_ENERGY) && is_isothermal(problem, side)) {
        return FAIL(error, RP_INVALID, "'%s' does not exist in an isothermal gas (gamma = 1)",
                    name);
    }
    const bool moves = state_of(problem, side).u != 0;
    if ((field == FIELD_ENTROPY || (field == FIELD_MACH && moves)) && is_cold(problem, side)) {
        return FAIL(error, RP_INVALID, "'%s' is unbounded in a cold gas (p = 0)", name);
    }
    return RP_OK;
}

rp_status require_field(field_id field, const riemann_problem *problem,
                        const double gas_constants[2], rp_error *error) {
    TRY(require_in_model(field, problem, error));
    TRY(require_on_side(field, problem, RP_LEFT, gas_constants[RP_LEFT], error));
    return require_on_side(field, problem, RP_RIGHT, gas_constants[RP_RIGHT], error);
}
