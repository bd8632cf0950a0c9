/* A step in the bed under shallow water. It keeps the discharge q and the head h + u^2/(2 g) + z.
 */
#include "base/error.h"
#include "base/quoted.h"
#include "exact/jumps/jumps.h"
#include "exact/jumps/level/level_methods.h"
#include "exact/media/water.h"
#include "model/features.h"

#define HIGHEST_BED 1e100

/* A slower flow has the depths of water at rest. */
#define SLOWEST_FROUDE 1e-60

static rp_status validate(const stationary_jump *at, const medium *fluid, rp_error *error) {
    (void)fluid;
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        if (!(fabs(at->levels[side]) <= HIGHEST_BED)) {
            return FAIL(error, RP_INVALID, "the %s bed must be within 1e100 of zero, not %s",
                        side_name(side), QUOTED(at->levels[side]));
        }
    }
    return RP_OK;
}

/* What the digits of the two levels leave open of the step's height. */
static double level_rounding(const stationary_jump *at) {
    return 2 * DBL_EPSILON * (fabs(at->levels[0]) + fabs(at->levels[1]));
}

static void check_flow(const stationary_jump *at, const medium *fluid, const wave_frame *wave,
                       worst_condition *worst) {
    const wave_edge a = wave->ahead, b = wave->behind;
    const double height = square(wave->unit) / fluid->gravity;
    const double rise =
        (b.rho - a.rho) + (b.level - a.level) + height * (b.u - a.u) * (b.u + a.u) / 2;
    record(worst, "the discharge over the step", mismatch(a.rho * a.u, b.rho * b.u));
    record(worst, "the head over the step", beyond(rise, level_rounding(at)) / height);
    record(worst, "the celerity at the step", mismatch(square(a.c) * b.rho, square(b.c) * a.rho));
}

/* The surface is level, or the water ends below the step's top. */
static void check_rest(const stationary_jump *at, const medium *fluid, const wave_frame *wave,
                       worst_condition *worst) {
    (void)fluid;
    const bool rises = wave->behind.level > wave->ahead.level;
    const wave_edge low = rises ? wave->ahead : wave->behind,
                    high = rises ? wave->behind : wave->ahead;
    const double height = high.level - low.level, overflow = low.rho - height - high.rho;
    record(worst, "the surface at a step at rest",
           beyond(high.rho > 0 ? overflow : greater(overflow, 0), 4 * level_rounding(at)) /
               (low.rho + high.rho + DBL_MIN));
}

static level_change change_of(const stationary_jump *at, const medium *fluid) {
    return (level_change){fluid, at->levels,
                          .potential = fluid->gravity * (at->levels[1] - at->levels[0]),
                          .potential_error = fluid->gravity * level_rounding(at)};
}

static double level_short_by(const level_change *change, double short_by) {
    return change->levels[RP_RIGHT] -
           short_by * (change->levels[RP_RIGHT] - change->levels[RP_LEFT]);
}

/* The head over that of critical flow, in units of the critical depth, for w = h_c/h = Fr^(2/3). As
 * a product it does not cancel. */
static double spare_head(double w) {
    return square(1 - w) * (1 + w / 2) / w;
}

static double margin_at(const level_change *change, double froude) {
    (void)change;
    return spare_head(square(cbrt(froude)));
}

/* h/h_c for a spare head. Halley's method works on that ratio in subcritical flow and on its
 * inverse in supercritical flow, so that the unknown is above 1 and the head nearly a parabola in
 * it. */
static double depth_at_margin(double margin, rp_branch branch) {
    const bool is_slow = branch == RP_SUBSONIC;
    const double s = sqrt(2 * margin / 3);
    double x = is_slow      ? (margin < 1 ? 1 + s + 0.58 * s * s : margin + 1.5)
               : margin < 4 ? 1 + s + s * s / 5
                            : sqrt(2 * margin + 3);
    for (int i = 0; i < MOST_ROOT_STEPS && x > 1; i++) {
        const double inverse = 1 / x, cube = inverse * inverse * inverse, loss = (x - 1) * inverse;
        const double excess = (x - 1) * loss * (1 + (is_slow ? inverse : x) / 2) - margin;
        const double slope = loss * (1 + inverse + inverse * inverse) * (is_slow ? 1 : x);
        const double bend = is_slow ? 3 * cube * inverse : 1 + 2 * cube;
        const double step = excess * slope / (excess * bend / 2 - slope * slope);
        x += step;
        if (!(fabs(step) > LAST_HALLEY_STEP * (x - 1) + 2 * DBL_EPSILON)) {
            break;
        }
    }
    return is_slow ? x : 1 / x;
}

static carried_flow deepened(flow_state inflow, double ratio) {
    const rp_state in = inflow.state;
    return (carried_flow){
        {{in.rho * ratio, in.u / ratio, in.p * ratio * ratio}, inflow.sound * sqrt(ratio)},
        2 * log(ratio)};
}

static carried_flow at_mach(const level_change *change, flow_state inflow, double froude,
                            double short_by) {
    (void)change, (void)short_by;
    carried_flow carried = deepened(inflow, square(cbrt(mach_number(inflow) / froude)));
    carried.flow.state.u = froude * carried.flow.sound;
    return carried;
}

static double carry(const level_change *change, flow_state inflow, rp_branch branch,
                    carried_flow *carried) {
    const double rise = change->potential / square(inflow.sound), froude = mach_number(inflow);
    if (froude < SLOWEST_FROUDE) {
        *carried = deepened(inflow, greater(1 - rise, DBL_EPSILON));
        return rise < 1 ? INFINITY : -INFINITY;
    }
    const double w = square(cbrt(froude)), margin = spare_head(w) - rise / w;
    *carried = deepened(inflow, margin > 0 ? w * depth_at_margin(margin, branch) : w);
    carried->flow.state.u = margin > 0 ? carried->flow.state.u : carried->flow.sound;
    return margin;
}

/* With d = h2/h1 - 1, a hydraulic jump has Fr^2 = (1 + d)(2 + d)/2, and the cube of its loss is
 * d^9/(32 (1 + d)^4 (2 + d)). Newton's method works on the logarithms, from a weak jump's d. */
static double mach_for_loss(const level_change *change, double loss) {
    (void)change;
    double d = cbrt(4 * greater(loss, 0)), step = INFINITY;
    for (int i = 0; i < MOST_ROOT_STEPS && d > DBL_EPSILON && fabs(step) > LAST_NEWTON_STEP; i++) {
        const double share = d / (1 + d), per_loss = d / loss;
        const double ratio =
            square(square(share)) * (d / (2 + d)) * d * per_loss * square(per_loss) / 32;
        step = -log(ratio) / (9 - 4 * share - d / (2 + d));
        d *= exp(step);
    }
    return sqrt((1 + d) * (2 + d) / 2);
}

/* The water that just passes has c^2 = g dz/(t^2 (3 - t)/2) with t = 1 - w. Newton's method in 1/t,
 * in which c is nearly linear, finds the one on the wave curve. */
static wave_end choked_inflow(const level_change *change, const wave_curve *curve,
                              flow_state at_rest) {
    const flow_state ahead = curve->ahead;
    const double unit = sqrt(change->potential), slowest = at_rest.sound / unit;
    double x = greater(slowest * sqrt(1.5 - 0.5 / (M_SQRT2 * slowest)), 1), step = INFINITY, c = 0,
           u = 0;
    for (int i = 0; i < MOST_ROOT_STEPS; i++) {
        const double t = 1 / x, w = (x - 1) * t, root = sqrt(w);
        c = unit * x / sqrt(1.5 - t / 2);
        u = c * w * root;
        if (!(fabs(step) > LAST_NEWTON_STEP * (x - 1) + 2 * DBL_EPSILON * x)) {
            break;
        }
        const taylor_terms jump = jump_to_celerity(ahead.sound, c);
        const double c_slope = c * t * (1 - t / (6 - 2 * t));
        const double slope = c_slope * (w * root + jump.first) + 1.5 * c * root * t * t;
        step = greater((ahead.state.u - jump.value - u) / slope, 1 - x);
        x += step;
    }

    wave_end end = methods_of(change->fluid)->behind(curve, 4 * log(c / ahead.sound));
    end.behind.state.u = u;
    return end;
}

static const level_methods LEVEL = {change_of,      margin_at,     carry,        at_mach,
                                    level_short_by, mach_for_loss, choked_inflow};
static const jump_methods METHODS = {level_balance, level_flows, .level = &LEVEL};

const jump_kind STEP_JUMP = {"step",     FEATURE_STEP, validate,      check_flow,
                             check_rest, &METHODS,     .level = "bed"};
