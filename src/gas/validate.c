#include "base/error.h"
#include "base/quoted.h"
#include "gas/gas.h"

rp_status validate_gas(rp_gas gas, rp_error *error) {
    if (!(gas.gamma > 1 && isfinite(gas.gamma))) {
        return FAIL(error, RP_INVALID, "gamma must be finite and greater than 1, not %s",
                    QUOTED(gas.gamma));
    }
    if (!(gas.pinf >= 0 && isfinite(gas.pinf))) {
        return FAIL(error, RP_INVALID, "pinf must be finite and not negative, not %s",
                    QUOTED(gas.pinf));
    }
    return RP_OK;
}

rp_status validate_any_gas(rp_gas gas, rp_error *error) {
    if (!(gas.gamma >= 1 && isfinite(gas.gamma))) {
        return FAIL(error, RP_INVALID,
                    "gamma must be finite and greater than 1, or 1 for an isothermal gas, not %s",
                    QUOTED(gas.gamma));
    }
    return validate_gas((rp_gas){2, gas.pinf}, error);
}

static rp_status validate_pressure(double p, rp_gas gas, rp_error *error) {
    if (p + gas.pinf >= DBL_MIN) {
        return RP_OK;
    }
    if (gas.pinf > 0) {
        return FAIL(error, RP_INVALID, "the pressure %s must be above -pinf = %s", QUOTED(p),
                    QUOTED(-gas.pinf));
    }
    if (p < 0) {
        return FAIL(error, RP_INVALID, "the pressure %s is negative in an ideal gas", QUOTED(p));
    }
    if (p > 0) {
        return FAIL(error, RP_INVALID, "the pressure %s is too small for a double to hold in full",
                    QUOTED(p));
    }
    return FAIL(error, RP_INVALID,
                "a cold gas (p = 0) has no sound speed, and is not supported here");
}

rp_status validate_density(rp_state state, rp_error *error) {
    if (!is_finite_state(state)) {
        return FAIL(error, RP_INVALID, "density, velocity and pressure must be finite");
    }
    if (state.rho < 0) {
        return FAIL(error, RP_INVALID, "the density %s is negative", QUOTED(state.rho));
    }
    if (state.rho == 0 && state.p != 0) {
        return FAIL(error, RP_INVALID,
                    "the density is zero but the pressure is %s; vacuum is 0,0,0", QUOTED(state.p));
    }
    if (state.rho > 0 && state.rho < DBL_MIN) {
        return FAIL(error, RP_INVALID, "the density %s is too small for a double to hold in full",
                    QUOTED(state.rho));
    }
    return RP_OK;
}

rp_status validate_state(rp_state state, rp_gas gas, rp_error *error) {
    TRY(validate_density(state, error));
    return state.rho == 0 ? RP_OK : validate_pressure(state.p, gas, error);
}

rp_status validate_source(rp_source source, rp_error *error) {
    const double coefficients[] = {source.k1, source.k2, source.k3};
    for (int i = 0; i < 3; i++) {
        if (!(coefficients[i] > -1 && isfinite(coefficients[i]))) {
            return FAIL(error, RP_INVALID, "k%d must be finite and greater than -1, not %s", i + 1,
                        QUOTED(coefficients[i]));
        }
    }
    return RP_OK;
}
