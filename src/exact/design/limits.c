#include "base/quoted.h"
#include "exact/design/candidates.h"
#include "exact/jumps/source/stationary_wave.h"

#define REFUSE(error, ...) FAIL(error, RP_INVALID, __VA_ARGS__)

rp_status require_source_for(rp_structure structure, const riemann_problem *problem,
                             rp_error *error) {
    if (structure == RP_CLASSICAL) {
        return RP_OK;
    }
    if (!has_source(problem->jump.source)) {
        return REFUSE(error, "it needs a source, and this one is zero");
    }

    const double gamma = gas_of_side(problem, RP_LEFT).gamma, lowest_k = -1 / square(gamma);
    const stationary_wave wave = stationary_wave_of(problem->jump.source, gamma);
    const bool sonic_inflow = structure == RP_TYPE5 || structure == RP_TYPE6;
    const double k = wave.k;

    if ((structure == RP_TYPE3 || structure == RP_TYPE4) && k <= 0) {
        return REFUSE(error, "it needs k > 0, and this source has k = %g", k);
    }
    if (sonic_inflow && k >= 0) {
        return REFUSE(error, "it needs k < 0, and this source has k = %g", k);
    }
    if (structure == RP_TYPE7 && k != 0) {
        return REFUSE(error, "it needs k = 0, and this source has k = %g", k);
    }
    if ((structure == RP_TYPE5 || structure == RP_TYPE2) && k <= lowest_k) {
        return REFUSE(error, "supersonic outflow needs k > -1/gamma^2 = %s, and k = %s",
                      QUOTED(lowest_k), QUOTED(k));
    }
    if ((structure == RP_TYPE2 || structure == RP_TYPE4) && isinf(critical_mach(&wave).m2_star)) {
        return REFUSE(error, "supersonic inflow needs k < 1/(gamma^2 - 1) = %s, and k = %s",
                      QUOTED(1 / (square(gamma) - 1)), QUOTED(k));
    }
    if (structure == RP_BLOCKED && problem->jump.source.k2 >= 0) {
        return REFUSE(error, "it needs k2 < 0, and this source has k2 = %g",
                      problem->jump.source.k2);
    }
    return RP_OK;
}

static rp_status require_mach_for(rp_structure structure, double mach, rp_critical_mach critical,
                                  double tolerance, rp_error *error) {
    const bool passes_supersonic = mach >= critical.m2_star && mach < critical.m3_double_star;
    const bool passes_subsonic = mach > 0 && mach <= critical.m1_star;

    if (structure == RP_TYPE2 && !passes_supersonic) {
        return REFUSE(error, "it needs a left Mach number from %s to %s, not %s",
                      QUOTED(critical.m2_star), QUOTED(critical.m3_double_star), QUOTED(mach));
    }
    if (structure == RP_TYPE3 && mach >= critical.m2_star) {
        return REFUSE(error, "it needs a left Mach number below M2* = %s, not %s",
                      QUOTED(critical.m2_star), QUOTED(mach));
    }
    if (structure == RP_TYPE4 && !(fabs(mach / critical.m2_star - 1) <= tolerance)) {
        return REFUSE(error, "it needs the left Mach number M2* = %s, not %s",
                      QUOTED(critical.m2_star), QUOTED(mach));
    }
    if (structure >= RP_TYPE5 && structure <= RP_TYPE7 && mach >= 1) {
        return REFUSE(error, "it needs a subsonic left state, not the Mach number %g", mach);
    }
    if (structure == RP_STATIONARY && !passes_subsonic && !passes_supersonic) {
        return REFUSE(error, "it needs a left Mach number from 0 to %s or from %s to %s, not %s",
                      QUOTED(critical.m1_star), QUOTED(critical.m2_star),
                      QUOTED(critical.m3_double_star), QUOTED(mach));
    }
    return RP_OK;
}

rp_status require_left_for(rp_structure structure, const riemann_problem *problem,
                           rp_error *error) {
    const rp_gas gas = gas_of_side(problem, RP_LEFT);
    const wave_curve curve = one_wave_curve(flow_state_of(state_of(problem, RP_LEFT), gas), gas);
    if (structure == RP_CLASSICAL) {
        return RP_OK;
    }
    if (wall_strength(&curve) == -INFINITY) {
        return REFUSE(error, "the left state is vacuum or recedes too fast to reach the source");
    }

    const stationary_wave wave = stationary_wave_of(problem->jump.source, gas.gamma);
    return require_mach_for(structure, mach_number(curve.ahead), critical_mach(&wave),
                            problem->tolerance + sqrt(DBL_EPSILON), error);
}
