#include "problem/stated_state.h"

#include "base/quoted.h"
#include "material/density.h"
#include "text/characters.h"
#include "text/number.h"

#include <string.h>

static const choice QUANTITY_ROWS[] = {[STATED_RHO] = {"rho"},
                                       [STATED_U] = {"u"},
                                       [STATED_P] = {"p"},
                                       [STATED_E] = {"e"},
                                       [STATED_T] = {"T"},
                                       [STATED_H] = {"h"},
                                       [STATED_SURFACE] = {"surface"},
                                       [STATED_Q] = {"q"}};

static const choice_alias QUANTITY_ALIASES[] = {{"density", STATED_RHO},
                                                {"velocity", STATED_U},
                                                {"pressure", STATED_P},
                                                {"temperature", STATED_T},
                                                {"depth", STATED_H},
                                                {"discharge", STATED_Q},
                                                {NULL}};

const choice_list QUANTITIES = {"quantity", QUANTITY_ROWS, COUNT_OF(QUANTITY_ROWS),
                                sizeof QUANTITY_ROWS[0], QUANTITY_ALIASES};

static rp_status parse_wall(const char *rest, stated_state *stated, rp_error *error) {
    *stated = (stated_state){.form = WALL_STATE};
    rest = skip_blanks(rest);
    if (*rest && *rest != ':') {
        return FAIL(error, RP_INVALID, "a wall is written wall, or wall:SPEED if it moves");
    }
    if (*rest) {
        TRY_AT(number_parse(rest + 1, &stated->values[STATED_U], error), error,
               "the wall's speed: ");
    }
    return RP_OK;
}

/* E is the usual name of the total energy, so it is not taken for e. */
static bool names_total_energy(const char *text) {
    for (const char *at = text; (at = strchr(at, 'E')); at++) {
        if ((at == text || !is_letter(at[-1])) && *skip_blanks(at + 1) == '=') {
            return true;
        }
    }
    return false;
}

static rp_status complete_water(stated_state *stated, rp_error *error) {
    double *values = stated->values;
    for (int i = 0; i < STATED_H; i++) {
        if (i != STATED_U && !isnan(values[i])) {
            return FAIL(error, RP_INVALID,
                        "%s belongs to a gas, and h, surface and q to shallow water",
                        QUANTITY_ROWS[i].name);
        }
    }
    if (isnan(values[STATED_H]) == isnan(values[STATED_SURFACE]) ||
        !isnan(values[STATED_U] + values[STATED_Q])) {
        return FAIL(error, RP_INVALID,
                    "water takes one of h and surface, and at most one of u and q");
    }
    values[STATED_U] = isnan(values[STATED_U]) ? 0 : values[STATED_U];
    stated->form = WATER_BY_NAME;
    return RP_OK;
}

static rp_status parse_named(const char *text, stated_state *stated, rp_error *error) {
    double *values = stated->values;
    if (names_total_energy(text)) {
        return FAIL(error, RP_INVALID,
                    "'E' could be the total energy; write e for the specific internal energy");
    }
    TRY(named_numbers_parse(text, &QUANTITIES, values, error));
    if (!isnan(values[STATED_H]) || !isnan(values[STATED_SURFACE]) || !isnan(values[STATED_Q])) {
        return complete_water(stated, error);
    }

    char names[sizeof "rho, p, e, T, ..."] = "";
    int count = 0;
    for (int i = 0; i < STATED_COUNT; i++) {
        if (i != STATED_U && !isnan(values[i])) {
            text_append(names, sizeof names, "%s%s", count++ ? ", " : "", QUANTITY_ROWS[i].name);
        }
    }
    if (count != 2) {
        return FAIL(error, RP_INVALID,
                    "a named state takes two of rho, p, e and T, and this has too %s: %s",
                    count < 2 ? "few" : "many", count == 0 ? "none" : names);
    }
    values[STATED_U] = isnan(values[STATED_U]) ? 0 : values[STATED_U];
    stated->is_derived = isnan(values[STATED_RHO]) || isnan(values[STATED_P]);
    return RP_OK;
}

rp_status state_parse(const char *text, stated_state *stated, rp_error *error) {
    static const char wall[] = "wall";
    text = skip_blanks(text);
    if (text_starts(text, wall)) {
        return parse_wall(text + strlen(wall), stated, error);
    }

    *stated = (stated_state){.values = {0, 0, 0, NAN, NAN, NAN, NAN, NAN}};
    if (strchr(text, '=')) {
        return parse_named(text, stated, error);
    }

    size_t count = 0;
    TRY(number_list_parse(text, 2, 3, stated->values, &count, error));
    if (count == 2) {
        stated->form = WATER_PAIR;
        stated->values[STATED_H] = stated->values[STATED_RHO];
    }
    return RP_OK;
}

rp_material as_material(const medium *fluid) {
    return fluid->has_material ? fluid->material : material_from_gas(fluid->gas);
}

static rp_status only_density(densities found, const char *pair, double *rho, rp_error *error) {
    if (found.count == 0) {
        return FAIL(error, RP_INVALID,
                    "the material has no valid state with this %s; it must be in range, with a "
                    "positive c^2, and a pressure that rises on heating",
                    pair);
    }
    if (found.count > 1) {
        return FAIL(error, RP_INVALID,
                    "the material has several states with this %s, at rho = %s and %s; give rho",
                    pair, QUOTED(found.values[0]), QUOTED(found.values[1]));
    }
    *rho = found.values[0];
    return RP_OK;
}

static rp_status refuse_range(const rp_material *material, const double *values, int given,
                              rp_error *error) {
    return FAIL(error, RP_INVALID, "%s has no pressure at rho = %s and %s = %s; its range is %s",
                kind_of(material)->name, QUOTED(values[STATED_RHO]), QUANTITY_ROWS[given].name,
                QUOTED(values[given]), kind_of(material)->range);
}

static rp_status density_with_temperature(const rp_material *material, const double *values,
                                          double gas_constant, double *rho, rp_error *error) {
    const covolume_form gas = form_of(material);
    const double p = values[STATED_P], rt = gas_constant * values[STATED_T];
    if (!isnan(p) && gas.a == 0 && !is_thermal(material)) {
        *rho = (p + gas.pinf) / (rt + gas.b * (p + gas.pinf));
        return rt > 0 ? RP_OK : FAIL(error, RP_INVALID, "with T = 0, p gives no density; give rho");
    }
    if (!isnan(p)) {
        return only_density(densities_from_temperature(material, p, values[STATED_T], gas_constant,
                                                       typical_density(material), 2),
                            "p and T", rho, error);
    }

    if (is_thermal(material)) {
        return FAIL(error, RP_INVALID, "in this material e and T give no density; give rho or p");
    }
    if (gas.pinf == 0 && gas.a == 0) {
        return FAIL(error, RP_INVALID,
                    "in this gas e depends on T alone, so e and T give no density; give rho or p");
    }
    const double potential = values[STATED_E] - gas.q - rt / (gas.gamma - 1);
    *rho = gas.a > 0 ? -potential / gas.a : 1 / (gas.b + potential / gas.pinf);
    return RP_OK;
}

static rp_status derive_with_temperature(const rp_material *material, const double *values,
                                         double gas_constant, rp_state *state, rp_error *error) {
    if (!has_temperature(material)) {
        return FAIL(error, RP_INVALID, "%s has no temperature T; give rho, p or e",
                    kind_of(material)->name);
    }
    if (!(gas_constant > 0) && !is_thermal(material)) {
        return FAIL(error, RP_INVALID, "T needs the gas constant R: give --gas-constant");
    }
    if (values[STATED_T] < 0) {
        return FAIL(error, RP_INVALID, "the temperature T = %s is negative",
                    QUOTED(values[STATED_T]));
    }

    if (isnan(state->rho)) {
        TRY(density_with_temperature(material, values, gas_constant, &state->rho, error));
    }
    if (isnan(state->p) && state->rho > 0) {
        state->p = pressure_at_temperature(material, state->rho, values[STATED_T], gas_constant);
        return isfinite(state->p) ? RP_OK : refuse_range(material, values, STATED_T, error);
    }
    state->p = isnan(state->p) ? 0 : state->p;
    return RP_OK;
}

static rp_status derive_with_energy(const rp_material *material, const double *values,
                                    rp_state *state, rp_error *error) {
    const double e = values[STATED_E];
    const covolume_form gas = form_of(material);
    if (isnan(state->p) && is_plain_gas(material)) {
        state->p = state->rho == 0 ? 0 : (gas.gamma - 1) * state->rho * e - gas.gamma * gas.pinf;
        return RP_OK;
    }
    if (isnan(state->p)) {
        state->p = state->rho <= 0 ? 0 : material_pressure(material, state->rho, e);
        return isfinite(state->p) ? RP_OK : refuse_range(material, values, STATED_E, error);
    }

    if (is_plain_gas(material)) {
        state->rho = (state->p + gas.gamma * gas.pinf) / ((gas.gamma - 1) * e);
        return e > 0 ? RP_OK
                     : FAIL(error, RP_INVALID, "with e = %s, p gives no density; give rho",
                            QUOTED(e));
    }
    return only_density(densities_from_energy(material, state->p, e, typical_density(material), 2),
                        "p and e", &state->rho, error);
}

static rp_status build_water(const double *values, double bed, problem_side *side,
                             rp_error *error) {
    const double h = isnan(values[STATED_H]) ? values[STATED_SURFACE] - bed : values[STATED_H];
    const double q = values[STATED_Q];
    if (h < 0 && isnan(values[STATED_H])) {
        return FAIL(error, RP_INVALID,
                    "the surface %s is below the bed %s, which makes the depth negative; a dry bed "
                    "has h = 0",
                    QUOTED(values[STATED_SURFACE]), QUOTED(bed));
    }
    if (h == 0 && !isnan(q) && q != 0) {
        return FAIL(error, RP_INVALID, "a dry bed has no discharge, and q is %s", QUOTED(q));
    }
    const double u_of_q = h == 0 ? 0 : q / h;
    side->state = water_state(&side->medium, h, isnan(q) ? values[STATED_U] : u_of_q);
    return RP_OK;
}

rp_status state_build(const stated_state *stated, double gas_constant, double bed,
                      problem_side *side, rp_error *error) {
    const double *values = stated->values;
    const bool holds_water = side->medium.kind->feature == FEATURE_WATER;
    side->is_wall = stated->form == WALL_STATE;
    if (stated->form >= WATER_PAIR) {
        return holds_water ? build_water(values, bed, side, error)
                           : FAIL(error, RP_INVALID,
                                  "expected 3 numbers, RHO,U,P, or a gas's named state; a depth "
                                  "and a velocity need --equations shallow-water");
    }
    if (holds_water && !side->is_wall) {
        return FAIL(
            error, RP_INVALID,
            "this is the state of a gas; shallow water takes H,U, or h or surface with u or q");
    }

    side->state = (rp_state){values[STATED_RHO], values[STATED_U], values[STATED_P]};
    if (!stated->is_derived) {
        return RP_OK;
    }

    const rp_material material = as_material(&side->medium);
    if (!isnan(values[STATED_E]) && is_barotropic(&side->medium)) {
        return FAIL(error, RP_INVALID, "e does not exist in an isothermal gas (gamma = 1)");
    }
    return isnan(values[STATED_T])
               ? derive_with_energy(&material, values, &side->state, error)
               : derive_with_temperature(&material, values, gas_constant, &side->state, error);
}
