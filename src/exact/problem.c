#include "exact/problem.h"

#include "base/error.h"
#include "exact/stationary_wave.h"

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
    return mirrored;
}

static rp_status validate_side(const char *side, rp_state state, rp_gas gas, rp_error *error) {
    if (validate_gas(gas, error) != RP_OK || validate_state(state, gas, error) != RP_OK) {
        error_prepend(error, "%s: ", side);
        return RP_INVALID;
    }
    return RP_OK;
}

rp_status validate_source_in_gas(const rp_problem *problem, rp_error *error) {
    const rp_gas gas = problem->left_gas;
    if (!has_source(problem->source)) {
        return RP_OK;
    }
    if (validate_source(problem->source, error) != RP_OK) {
        return RP_INVALID;
    }

    if (!same_gas(gas, problem->right_gas) || gas.pinf != 0) {
        return FAIL(error, RP_INVALID,
                    "a source needs one ideal gas (one gamma, and pinf = 0): the stationary wave "
                    "is not defined for any other");
    }
    if (gas.gamma > LARGEST_MONOTONE_GAMMA &&
        stationary_wave_of(problem->source, gas.gamma).k < 0) {
        return FAIL(error, RP_INVALID,
                    "gamma = %g is above 3 and the source has k < 0: the wave curve is then not "
                    "monotone, so one direction of flow can have several solutions",
                    gas.gamma);
    }
    return RP_OK;
}

rp_status validate_problem(const rp_problem *problem, rp_error *error) {
    if (validate_side("left", problem->left, problem->left_gas, error) != RP_OK ||
        validate_side("right", problem->right, problem->right_gas, error) != RP_OK) {
        return RP_INVALID;
    }
    if (!isfinite(problem->x0)) {
        return FAIL(error, RP_INVALID, "x0 must be finite");
    }
    if (!(problem->tolerance >= 0 && problem->tolerance < 1)) {
        return FAIL(error, RP_INVALID, "the tolerance must be at least 0 and below 1, not %g",
                    problem->tolerance);
    }
    return validate_source_in_gas(problem, error);
}
