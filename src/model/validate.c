#include "model/features.h"

#include "base/arithmetic.h"
#include "base/error.h"
#include "base/quoted.h"

rp_status validate_side(const riemann_problem *problem, rp_side side, rp_error *error) {
    const rp_state state = state_of(problem, side);
    const medium *fluid = medium_of(problem, side);
    if (!is_wall(problem, side)) {
        return fluid->kind->validate(fluid, state, error);
    }
    if (is_wall(problem, other_side(side))) {
        return FAIL(error, RP_INVALID, "both sides are walls; one must hold a gas");
    }
    if (state.rho != 0 || state.p != 0 || !isfinite(state.u)) {
        return FAIL(error, RP_INVALID, "a wall has a finite speed, and no density or pressure");
    }
    return RP_OK;
}

rp_status validate_jump(const riemann_problem *problem, rp_error *error) {
    const stationary_jump *at = &problem->jump;
    return at->kind ? at->kind->validate(at, medium_of(problem, RP_LEFT), error) : RP_OK;
}

static rp_status validate_fully(const riemann_problem *problem, rp_error *error) {
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        TRY_AT(validate_side(problem, side, error), error, "%s: ", side_name(side));
    }

    if (!isfinite(problem->x0)) {
        return FAIL(error, RP_INVALID, "x0 must be finite");
    }
    if (!(problem->tolerance >= 0 && problem->tolerance < 1)) {
        return FAIL(error, RP_INVALID, "the tolerance must be at least 0 and below 1, not %s",
                    QUOTED(problem->tolerance));
    }
    TRY(require_support(problem, 0, error));
    return validate_jump(problem, error);
}

/* Two warm gases. A NaN in either shows in the sum. */
static inline bool is_usual_problem(const riemann_problem *problem) {
    const rp_state a = state_of(problem, RP_LEFT), b = state_of(problem, RP_RIGHT);
    const rp_gas left = gas_of_side(problem, RP_LEFT), right = gas_of_side(problem, RP_RIGHT);
    const double sum = (a.rho + a.u + a.p) + (b.rho + b.u + b.p) + (left.gamma + left.pinf) +
                       (right.gamma + right.pinf) + problem->x0;
    return (medium_of(problem, RP_LEFT)->kind->feature |
            medium_of(problem, RP_RIGHT)->kind->feature) == 0 &&
           !has_wall(problem) && isfinite(sum) &&
           lesser(lesser(a.rho, a.p), lesser(b.rho, b.p)) >= DBL_MIN &&
           lesser(left.gamma, right.gamma) > 1 &&
           lesser(lesser(left.pinf, right.pinf), problem->tolerance) >= 0 && problem->tolerance < 1;
}

/* The usual problem is spared the full tests, which take an eighth as long as solving it. */
rp_status validate_problem(const riemann_problem *problem, rp_error *error) {
    const rp_gas gas = gas_of_side(problem, RP_LEFT);
    const bool is_usual = is_usual_problem(problem);
    if (is_usual && !problem->jump.kind) {
        return RP_OK;
    }
    if (is_usual && problem->jump.kind->feature == FEATURE_SOURCE && gas.pinf == 0 &&
        same_gas(gas, gas_of_side(problem, RP_RIGHT))) {
        return validate_jump(problem, error);
    }
    return validate_fully(problem, error);
}
