#include "base/error.h"
#include "gas/gas.h"

rp_status validate_gas(rp_gas gas, rp_error *error) {
    if (!(gas.gamma > 1 && isfinite(gas.gamma))) {
        return FAIL(error, RP_INVALID, "gamma must be finite and greater than 1, not %g",
                    gas.gamma);
    }
    if (!(gas.pinf >= 0 && isfinite(gas.pinf))) {
        return FAIL(error, RP_INVALID, "pinf must be finite and not negative, not %g", gas.pinf);
    }
    return RP_OK;
}

static rp_status validate_pressure(double p, rp_gas gas, rp_error *error) {
    if (p + gas.pinf >= DBL_MIN) {
        return RP_OK;
    }
    if (gas.pinf > 0) {
        return FAIL(error, RP_INVALID, "the pressure %g must be above -pinf = %g", p, -gas.pinf);
    }
    if (p < 0) {
        return FAIL(error, RP_INVALID, "the pressure %g is negative in an ideal gas", p);
    }
    return FAIL(error, RP_INVALID,
                "a cold gas (density without pressure) has no sound speed; give it a tiny "
                "pressure, such as 1e-12 of the other side's, and at least %.1e",
                2 * DBL_MIN);
}

rp_status validate_state(rp_state state, rp_gas gas, rp_error *error) {
    if (!is_finite_state(state)) {
        return FAIL(error, RP_INVALID, "density, velocity and pressure must be finite");
    }
    if (state.rho < 0) {
        return FAIL(error, RP_INVALID, "the density %g is negative", state.rho);
    }
    if (state.rho == 0 && state.p != 0) {
        return FAIL(error, RP_INVALID,
                    "the density is zero but the pressure is %g; vacuum is 0,0,0", state.p);
    }
    if (state.rho == 0) {
        return RP_OK;
    }
    if (state.rho < DBL_MIN) {
        return FAIL(error, RP_INVALID, "the density %g is too small for a double to hold in full",
                    state.rho);
    }
    return validate_pressure(state.p, gas, error);
}

rp_status validate_source(rp_source source, rp_error *error) {
    const double coefficients[] = {source.k1, source.k2, source.k3};
    for (int i = 0; i < 3; i++) {
        if (!(coefficients[i] > -1 && isfinite(coefficients[i]))) {
            return FAIL(error, RP_INVALID, "k%d must be finite and greater than -1, not %g", i + 1,
                        coefficients[i]);
        }
    }
    return RP_OK;
}
