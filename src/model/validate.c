#include "model/validate.h"

#include "base/error.h"
#include "base/quoted.h"
#include "exact/jumps/source/stationary_wave.h"
#include "material/material.h"
#include "model/problem.h"

#define DEFAULT_GAMMA 1.4
#define DEFAULT_TOLERANCE 1e-5

/* Above this, with k < 0, the image of the 1-wave curve under D folds back on itself. */
#define LARGEST_MONOTONE_GAMMA 3

rp_problem rp_problem_defaults(void) {
    return (rp_problem){.left_gas = ideal_gas(DEFAULT_GAMMA),
                        .right_gas = ideal_gas(DEFAULT_GAMMA),
                        .tolerance = DEFAULT_TOLERANCE};
}

rp_problem mirror_problem(const rp_problem *problem) {
    rp_problem mirrored = *problem;
    mirrored.left = mirror_state(problem->right);
    mirrored.right = mirror_state(problem->left);
    mirrored.left_gas = problem->right_gas;
    mirrored.right_gas = problem->left_gas;
    if (has_material_or_wall(problem)) {
        mark_side(&mirrored, RP_LEFT, material_of(problem, RP_RIGHT), is_wall(problem, RP_RIGHT));
        mark_side(&mirrored, RP_RIGHT, material_of(problem, RP_LEFT), is_wall(problem, RP_LEFT));
    }
    return mirrored;
}

static rp_status validate_warm_gas(const char *side, rp_state state, rp_gas gas, rp_error *error) {
    if (validate_gas(gas, error) != RP_OK || validate_state(state, gas, error) != RP_OK) {
        error_prepend(error, "%s: ", side);
        return RP_INVALID;
    }
    return RP_OK;
}

const char *special_feature(const rp_problem *problem) {
    if (has_wall(problem)) {
        return "a wall";
    }
    if (has_material(problem)) {
        return "a general material";
    }
    if (has_isothermal_gas(problem)) {
        return "an isothermal gas (gamma = 1)";
    }
    return has_cold_gas(problem) ? "a cold gas (p = 0)" : NULL;
}

rp_status validate_source_in_gas(const rp_problem *problem, rp_error *error) {
    const rp_gas gas = problem->left_gas;
    if (!has_source(problem->source)) {
        return RP_OK;
    }
    if (validate_source(problem->source, error) != RP_OK) {
        return RP_INVALID;
    }

    if (special_feature(problem)) {
        return FAIL(error, RP_INVALID, "a source needs one ideal gas, and is not supported with %s",
                    special_feature(problem));
    }
    if (!same_gas(gas, problem->right_gas) || gas.pinf != 0) {
        return FAIL(error, RP_INVALID,
                    "a source needs one ideal gas (one gamma, and pinf = 0): the stationary wave "
                    "is not defined for any other");
    }
    if (gas.gamma > LARGEST_MONOTONE_GAMMA &&
        stationary_wave_of(problem->source, gas.gamma).k < 0) {
        return FAIL(error, RP_INVALID,
                    "gamma = %s is above 3 and the source has k < 0: the wave curve is then not "
                    "monotone, so one direction of flow can have several solutions",
                    QUOTED(gas.gamma));
    }
    return RP_OK;
}

static rp_status validate_setting(const rp_problem *problem, rp_error *error) {
    if (!isfinite(problem->x0)) {
        return FAIL(error, RP_INVALID, "x0 must be finite");
    }
    if (!(problem->tolerance >= 0 && problem->tolerance < 1)) {
        return FAIL(error, RP_INVALID, "the tolerance must be at least 0 and below 1, not %s",
                    QUOTED(problem->tolerance));
    }
    return validate_source_in_gas(problem, error);
}

rp_status validate_problem(const rp_problem *problem, rp_error *error) {
    if (validate_warm_gas("left", problem->left, problem->left_gas, error) != RP_OK ||
        validate_warm_gas("right", problem->right, problem->right_gas, error) != RP_OK) {
        return RP_INVALID;
    }
    return validate_setting(problem, error);
}

rp_status validate_any_gas(rp_gas gas, rp_error *error) {
    if (!(gas.gamma >= 1 && isfinite(gas.gamma))) {
        return FAIL(error, RP_INVALID,
                    "gamma must be finite and greater than 1, or 1 for an isothermal gas, not %s",
                    QUOTED(gas.gamma));
    }
    return validate_gas((rp_gas){DEFAULT_GAMMA, gas.pinf}, error);
}

static rp_status validate_wall(const rp_problem *problem, rp_side side, rp_error *error) {
    const rp_state state = state_of(problem, side);
    if (is_wall(problem, other_side(side))) {
        return FAIL(error, RP_INVALID, "both sides are walls; one must hold a gas");
    }
    if (state.rho != 0 || state.p != 0 || !isfinite(state.u)) {
        return FAIL(error, RP_INVALID, "a wall has a finite speed, and no density or pressure");
    }
    return RP_OK;
}

static rp_status validate_isothermal(const rp_problem *problem, rp_side side, rp_error *error) {
    const rp_side other = other_side(side);
    const char *partner = NULL;
    if (gas_of_side(problem, side).pinf != 0) {
        partner = "a pinf";
    } else if (state_of(problem, side).rho == 0) {
        return RP_OK;
    } else if (is_cold(problem, side)) {
        partner = "p = 0, which leaves it no sound speed";
    } else if (!is_wall(problem, other) && state_of(problem, other).rho == 0) {
        partner = "vacuum, into which it would expand at an unbounded speed";
    } else if (!is_wall(problem, other) && !is_isothermal(problem, other)) {
        partner = "a gas or material of another kind on the other side";
    }
    return partner ? FAIL(error, RP_INVALID,
                          "an isothermal gas (gamma = 1) is not supported with %s", partner)
                   : RP_OK;
}

rp_status validate_side(const rp_problem *problem, rp_side side, rp_error *error) {
    const rp_material *material = material_of(problem, side);
    const rp_state state = state_of(problem, side);
    const rp_gas gas = gas_of_side(problem, side);
    if (is_wall(problem, side)) {
        return validate_wall(problem, side, error);
    }
    if ((material ? validate_material(material, error) : validate_any_gas(gas, error)) != RP_OK) {
        return RP_INVALID;
    }

    /* Any pressure will do for the test of a cold gas's or a material's density. */
    const bool free_pressure =
        (material || is_cold(problem, side)) && state.rho > 0 && isfinite(state.p);
    if (validate_state(free_pressure ? (rp_state){state.rho, state.u, 1} : state,
                       material ? ideal_gas(DEFAULT_GAMMA) : gas, error) != RP_OK) {
        return RP_INVALID;
    }
    if (material && state.rho > 0) {
        return validate_material_state(material, state, error);
    }
    return is_isothermal(problem, side) ? validate_isothermal(problem, side, error) : RP_OK;
}

rp_status validate_any_problem(const rp_problem *problem, rp_error *error) {
    for (int side = 0; side < 2; side++) {
        if (validate_side(problem, (rp_side)side, error) != RP_OK) {
            error_prepend(error, "%s: ", side_name((rp_side)side));
            return RP_INVALID;
        }
    }
    return validate_setting(problem, error);
}
