/* A jump in the cross-section of a duct. It keeps a rho u, the enthalpy and the entropy. */
#include "base/error.h"
#include "base/quoted.h"
#include "exact/jumps/jumps.h"
#include "exact/jumps/level/level_methods.h"
#include "model/features.h"

/* Beyond this, a gas with a large gamma would expand until its pressure ratio underflows. */
#define LARGEST_AREA_RATIO 1e20

/* At any such ratio, a slower flow keeps its density. */
#define SLOWEST_MACH 1e-30

/* Below this M^2 - 1, the first term of a shock's loss has more digits than its formula. */
#define WEAKEST_SHOCK 1e-5

static rp_status validate(const stationary_jump *at, const medium *fluid, rp_error *error) {
    (void)fluid;
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        if (!(at->levels[side] >= DBL_MIN && isfinite(at->levels[side]))) {
            return FAIL(error, RP_INVALID, "the %s area must be finite and positive, not %s",
                        side_name(side), QUOTED(at->levels[side]));
        }
    }
    if (greater(at->levels[0], at->levels[1]) >
        LARGEST_AREA_RATIO * lesser(at->levels[0], at->levels[1])) {
        return FAIL(error, RP_INVALID, "one area may be at most 1e20 times the other");
    }
    return RP_OK;
}

/* Where a density has underflowed, the mass flux stands in for the ratio. */
static void check_flow(const stationary_jump *at, const medium *fluid, const wave_frame *wave,
                       worst_condition *worst) {
    (void)at;
    const wave_edge a = wave->ahead, b = wave->behind;
    const double excess = fluid->gas.gamma - 1, carried = a.u * (a.level / b.level);
    const double density = has_densities(wave) ? b.rho / a.rho : b.u > 0 ? carried / b.u : 1;
    const double warming = expm1(excess * log(density));
    record(worst, "the mass flux in the duct", mismatch(density * b.u, carried));
    record(worst, "the entropy in the duct", mismatch(square(b.c / a.c), pow(density, excess)));
    record(worst, "the enthalpy in the duct",
           square(a.c) * warming / excess + (b.u - a.u) * (b.u + a.u) / 2);
}

static void check_rest(const stationary_jump *at, const medium *fluid, const wave_frame *wave,
                       worst_condition *worst) {
    (void)at, (void)fluid;
    record(worst, "equal pressures in a duct at rest", mismatch(wave->ahead.p, wave->behind.p));
}

/* Always the smaller over the larger, so that mirrored data give the same bits. */
static level_change change_of(const stationary_jump *at, const medium *fluid) {
    const double *areas = at->levels, low = lesser(areas[0], areas[1]),
                 high = greater(areas[0], areas[1]);
    return (level_change){fluid, areas,
                          copysign(log_ratio(low, high, low - high), areas[1] - areas[0])};
}

static double level_short_by(const level_change *change, double short_by) {
    return times_exp(change->levels[RP_RIGHT], -short_by * change->log_area);
}

/* k in a/a* = (1 + k (M^2 - 1))^(1/(2 k))/M. */
static double area_exponent(double gamma) {
    return (gamma - 1) / (gamma + 1);
}

/* ln(a/a*). */
static double choking_margin(double gamma, double mach) {
    const double k = area_exponent(gamma);
    return log1p(k * (mach - 1) * (mach + 1)) / (2 * k) - log(mach);
}

/* Halley's method in L = ln(M^2), in which the margin is convex. The guess is its series at M = 1,
 * or its asymptote for slow flow. */
static double mach_at_margin(double gamma, double margin, rp_branch branch) {
    const double k = area_exponent(gamma), s = sqrt(4 * margin / (1 - k));
    if (s < DBL_EPSILON) {
        return 1;
    }
    double log_square = branch == RP_SUPERSONIC ? log1p(s + s * s * (1 + k) / 3)
                        : s < 2                 ? -s - s * s * (1 - 2 * k) / 6
                                                : log1p(-k) / k - 2 * margin;

    for (int i = 0; i < MOST_ROOT_STEPS; i++) {
        const double x = exp_minus_one(log_square), per_enthalpy = 1 / (1 + k * x);
        const double excess = log1p(k * x) / (2 * k) - log_square / 2 - margin;
        const double slope = (1 - k) / 2 * x * per_enthalpy;
        const double bend = (1 - k) / 2 * (1 + x) * per_enthalpy * per_enthalpy;
        const double step =
            -excess / slope / clamp(1 - excess * bend / (2 * slope * slope), 0.5, 2);
        log_square += step;
        if (!(fabs(step) > LAST_HALLEY_STEP * lesser(fabs(log_square), 1) +
                               4 * DBL_EPSILON * (1 + fabs(log_square)))) {
            break;
        }
    }
    return exp(log_square / 2);
}

static double margin_at(const level_change *change, double mach) {
    return choking_margin(change->fluid->gas.gamma, mach);
}

static carried_flow at_mach(const level_change *change, flow_state inflow, double mach,
                            double short_by) {
    const double half = (change->fluid->gas.gamma - 1) / 2, first = mach_number(inflow);
    const double warming = (1 + half * first * first) / (1 + half * mach * mach),
                 root = sqrt(warming);
    const double area = short_by == 0 ? change->levels[RP_RIGHT] : level_short_by(change, short_by);
    const double density = first * (change->levels[RP_LEFT] / area) / (mach * root),
                 sound = inflow.sound * root;
    carried_flow carried = {
        {{inflow.state.rho * density, mach * sound, inflow.state.p * (density * warming)}, sound},
        log(density * warming)};
    settle_underflow(&carried.flow, change->fluid->gas);
    return carried;
}

static double carry(const level_change *change, flow_state inflow, rp_branch branch,
                    carried_flow *carried) {
    const double gamma = change->fluid->gas.gamma, mach = mach_number(inflow);
    if (mach < SLOWEST_MACH) {
        *carried = (carried_flow){inflow};
        carried->flow.state.u *= change->levels[RP_LEFT] / change->levels[RP_RIGHT];
        return INFINITY;
    }
    const double margin = choking_margin(gamma, mach) + change->log_area;
    *carried = at_mach(change, inflow, margin > 0 ? mach_at_margin(gamma, margin, branch) : 1, 0);
    return margin;
}

/* Newton's method on the logarithm of the loss, which is concave in that of x = M^2 - 1. It starts
 * below the root, from the loss of a weak shock. */
static double mach_for_loss(const level_change *change, double loss) {
    const double gamma = change->fluid->gas.gamma, half = (gamma - 1) / 2;
    double x = cbrt(1.5 * square(gamma + 1) / gamma * greater(loss, 0));
    for (int i = 0; i < MOST_ROOT_STEPS && x > WEAKEST_SHOCK; i++) {
        const double enthalpy = 1 + half * (1 + x), pressure = gamma * (1 + x) - half;
        const double found =
            choking_margin(gamma, sqrt(1 + x)) - choking_margin(gamma, sqrt(enthalpy / pressure));
        const double slope = gamma / 2 * (x / (1 + x)) * (x / enthalpy) * (x / pressure) / found;
        const double step = log(loss / found) / slope;
        x *= exp(step);
        if (!(fabs(step) > LAST_NEWTON_STEP + 64 * DBL_EPSILON / (x * x))) {
            break;
        }
    }
    return sqrt(1 + x);
}

static wave_end choked_inflow(const level_change *change, const wave_curve *curve,
                              flow_state at_rest) {
    (void)at_rest;
    const double mach = mach_at_margin(curve->gas.gamma, -change->log_area, RP_SUBSONIC);
    wave_end end = wave_behind(curve, strength_at_mach(curve, mach));
    end.behind.state.u = mach * end.behind.sound;
    return end;
}

static const level_methods LEVEL = {change_of,      margin_at,     carry,        at_mach,
                                    level_short_by, mach_for_loss, choked_inflow};
static const jump_methods METHODS = {level_balance, level_flows, .level = &LEVEL};

const jump_kind DUCT_JUMP = {"duct",     FEATURE_DUCT, validate,        check_flow,
                             check_rest, &METHODS,     .level = "area", .weighs_means = true};
