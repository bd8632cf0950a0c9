/* What makes a material and its states valid. */
#include "base/error.h"
#include "base/quoted.h"
#include "material/callback.h"

static const struct {
    const char *words;
    double least;
    bool strict;
} RULES[] = {
    [ANY_NUMBER] = {"", -INFINITY, true},
    [NOT_NEGATIVE] = {" and not negative", 0, false},
    [POSITIVE] = {" and positive", 0, true},
    [AT_LEAST_ONE] = {" and at least 1", 1, false},
    [ABOVE_ONE] = {" and greater than 1", 1, true},
};

static rp_status validate_callback(const rp_material *material, rp_error *error) {
    const double accuracy = stated_accuracy(material), guess = material->parameters[CALLBACK_GUESS];
    if (!material->pressure) {
        return FAIL(error, RP_INVALID, "a callback material needs its pressure function");
    }
    if (!(accuracy >= 0 && accuracy <= WORST_ACCURACY)) {
        return FAIL(error, RP_INVALID, "a material's accuracy must be from 0 to %g, not %s",
                    WORST_ACCURACY, QUOTED(accuracy));
    }
    if (!isfinite(guess) || (is_thermal(material) && guess < 0)) {
        return FAIL(error, RP_INVALID, "the guess of %s cannot be %s",
                    is_thermal(material) ? "T" : "e", QUOTED(guess));
    }
    return RP_OK;
}

rp_status validate_material(const rp_material *material, rp_error *error) {
    if ((unsigned)material->kind >= MATERIAL_KIND_COUNT) {
        return FAIL(error, RP_INVALID, "there is no material of kind %d", (int)material->kind);
    }
    if (is_callback(material)) {
        return validate_callback(material, error);
    }

    const material_kind *kind = kind_of(material);
    for (size_t i = 0; kind->keys[i].name; i++) {
        const parameter_rule rule = kind->keys[i].rule;
        const double value = material->parameters[i], least = RULES[rule].least;
        if (!isfinite(value) || value < least || (value == least && RULES[rule].strict)) {
            return FAIL(error, RP_INVALID, "%s: %s must be finite%s, not %s", kind->name,
                        kind->keys[i].name, RULES[rule].words, QUOTED(value));
        }
    }
    return RP_OK;
}

const char *accuracy_advice(const rp_material *material) {
    if (stated_accuracy(material) > 0) {
        return ". The function has more noise than --eos-accuracy (accuracy= in Python) states, or "
               "a sharper kink. "
               "No more than 1e-3 is of use; beyond that, smooth the function, or give only the "
               "branch on which the waves lie";
    }
    return is_callback(material) ? ". If the function has noise or kinks, as a table does, say how "
                                   "far it can be trusted with --eos-accuracy (accuracy= in Python)"
                                 : "";
}

void describe_fault(const rp_material *material, state_fault fault, rp_error *error) {
    const material_kind *kind = kind_of(material);
    if (fault == STATE_OUT_OF_RANGE) {
        error_write(error, "the range of %s ends, which is %s", kind->name, kind->range);
    } else if (fault == STATE_IS_NAN) {
        error_write(error, "the plugin or callback returns NaN: the state is outside its range");
    } else if (fault == STATE_TWO_PHASE) {
        error_write(error,
                    "the fluid enters the two-phase region, and no change of phase is solved");
    } else if (fault == STATE_NOT_MONOTONE) {
        const char *variable = is_thermal(material) ? "T" : "e";
        error_write(error,
                    "the pressure of the plugin or callback is not monotone in %s: it must rise "
                    "with %s, and reach this value%s",
                    variable, variable, accuracy_advice(material));
    } else {
        error_write(error, "e, c^2 or (rho c)^2 does not fit in a double; use other units");
    }
}

/* A c^2 that does not belong to the pressure would give a plausible wrong answer. */
static rp_status validate_own_sound(const rp_material *material, const material_state *state,
                                    rp_error *error) {
    const double slack = 1e-4;
    const bulk_estimate differenced = bulk_without_own_sound(material, state);
    if (fabs(differenced.value - state->bulk) >
        slack * (state->bulk + fabs(state->p)) + differenced.error + state->bulk_error) {
        return FAIL(error, RP_INVALID,
                    "at rho = %s and p = %s, the plugin or callback gives c^2 = %.9g, but "
                    "differences of its pressure give %.9g%s",
                    QUOTED(state->rho), QUOTED(state->p), state->bulk / state->rho,
                    differenced.value / state->rho,
                    fabs(differenced.value - state->bulk) > state->bulk / 10
                        ? ""
                        : accuracy_advice(material));
    }
    return RP_OK;
}

rp_status validate_material_state(const rp_material *material, rp_state state, rp_error *error) {
    material_state found;
    state_fault fault = material_from_state(material, state, &found);
    if (fault == STATE_FOUND && is_callback(material) && !rises_with_energy(material, &found)) {
        fault = STATE_NOT_MONOTONE;
    }
    if (fault == STATE_FOUND && found.bulk > 0 && isnormal(found.bulk / found.rho) &&
        isnormal(found.bulk * found.rho)) {
        return is_callback(material) ? validate_own_sound(material, &found, error) : RP_OK;
    }

    const material_kind *kind = kind_of(material);
    if (fault == STATE_OUT_OF_RANGE) {
        error_write(error, "the state is outside the range of %s, which is %s", kind->name,
                    kind->range);
    } else if (fault == STATE_FOUND && found.bulk <= 0) {
        error_write(error, "c^2 = %.6g in %s, and it must be positive", found.bulk / found.rho,
                    kind->name);
    } else {
        describe_fault(material, fault, error);
    }
    error_prepend(error, "at rho = %s and p = %s, ", QUOTED(state.rho), QUOTED(state.p));
    return RP_INVALID;
}
