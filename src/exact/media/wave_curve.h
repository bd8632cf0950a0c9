/* The states that a shock or a rarefaction can reach: the paper's f^{1-W} and f^{3-W}.
 *
 * A curve is parametrised by the strength y = ln(P/P0), where P = p + pinf and P0 is its value
 * ahead of the wave. Velocities then depend on y and the sound speed alone, so units do not
 * matter, and they stay right when P itself underflows. */
#ifndef EXACT_MEDIA_WAVE_CURVE_H
#define EXACT_MEDIA_WAVE_CURVE_H

#include "base/arithmetic.h"
#include "model/problem.h"
#include "numerics/roots.h"

/* ln(1e300): a stronger shock's pressure ratio could overflow. */
#define STRONGEST_SHOCK 690.8

typedef struct {
    flow_state ahead;
    rp_gas gas;
    double heading; /* -1 for the 1-wave, +1 for the 3-wave */
} wave_curve;

/* A point on a curve. */
typedef struct {
    double strength;
    flow_state behind;
    double edge_speed; /* of the wave's trailing edge, relative to the gas behind; positive */
    double size;       /* of the terms that made behind.state.u, which sets its rounding error */
} wave_end;

/* Two curves that face each other. Either may start from vacuum. */
typedef struct {
    wave_curve left, right;
    double log_ratio; /* ln(P_left/P_right), which outlasts an underflow; used if pinf is shared */
} curve_pair;

/* The middle of a classical solution, where the 1-wave and the 3-wave end. */
typedef struct {
    wave_end left, right;
    bool vacuum; /* the two ends do not meet */
} star_region;

static inline flow_state flow_state_of(rp_state state, rp_gas gas) {
    if (state.rho == 0) {
        return (flow_state){{0, 0, 0}, 0};
    }
    return (flow_state){state, sound_speed(state, gas)};
}

static inline wave_curve one_wave_curve(flow_state left, rp_gas gas) {
    return (wave_curve){left, gas, -1};
}

static inline wave_curve three_wave_curve(flow_state right, rp_gas gas) {
    return (wave_curve){right, gas, 1};
}

/* The quick methods multiply several densities, pressures and speeds without rescaling them. */
#define LEAST_MODERATE 1e-50
#define MOST_MODERATE 1e50

static inline bool is_within(const wave_curve *curve, double least, double most) {
    const double rho = curve->ahead.state.rho, pressure = curve->ahead.state.p + curve->gas.pinf;
    return lesser(rho, pressure) > least && greater(rho, pressure) < most;
}

static inline bool is_moderate(const wave_curve *curve) {
    return is_within(curve, LEAST_MODERATE, MOST_MODERATE);
}

/* z in c/c0 = (P/P0)^z. */
static inline double fan_exponent(double gamma) {
    return (gamma - 1) / (2 * gamma);
}

/* b in Ms^2 = 1 + b (P/P0 - 1), where Ms is the shock's Mach number. */
static inline double shock_coefficient(double gamma) {
    return (gamma + 1) / (2 * gamma);
}

/* f = 2 c0/(gamma - 1) (c/c0 - 1) and its derivatives in y; `growth` is c/c0 - 1. */
static inline taylor_terms fan_jump(const wave_curve *curve, double growth) {
    const double gamma = curve->gas.gamma, sound = curve->ahead.sound, z = fan_exponent(gamma);
    const double first = sound / gamma * (1 + growth);
    return (taylor_terms){sound * (2 / (gamma - 1) * growth), first, z * first, z * z * first};
}

/* f = 2 c0/(gamma + 1) (Ms - 1/Ms) and its derivatives in y; `growth` is P/P0 - 1. */
static inline taylor_terms shock_jump(const wave_curve *curve, double growth) {
    const double gamma = curve->gas.gamma, b = shock_coefficient(gamma);
    const double scale = curve->ahead.sound / gamma;
    const double mach_squared = 1 + b * growth, per_square = 1 / mach_squared;

    /* The root is the slowest step, so it is a factor of its own, applied last. */
    const double minus = growth * per_square, plus = (1 + per_square) * (1 / b);
    const double rate = b / 2 * (1 + growth) * per_square; /* d ln(Ms)/dy */
    const double rate_first = rate * (1 - 2 * rate), rate_second = rate_first * (1 - 4 * rate);
    const taylor_terms over_mach = {minus, plus * rate, minus * rate * rate + plus * rate_first,
                                    plus * (rate * rate * rate + rate_second) +
                                        3 * minus * rate * rate_first};
    return scaled_terms(over_mach, scale * sqrt(mach_squared));
}

/* f(y), such that u = u0 + heading f behind the wave. It is increasing and convex. */
static inline taylor_terms velocity_jump(const wave_curve *curve, double strength) {
    if (strength > 0) {
        return shock_jump(curve, exp_minus_one(lesser(strength, STRONGEST_SHOCK)));
    }
    return fan_jump(curve, exp_minus_one(fan_exponent(curve->gas.gamma) * strength));
}

/* By the Rankine-Hugoniot conditions; `growth` is e^strength - 1. */
static inline wave_end behind_shock(const wave_curve *curve, double strength, double growth) {
    const double gamma = curve->gas.gamma, sound = curve->ahead.sound;
    const rp_state ahead = curve->ahead.state;

    const double mach_squared = 1 + shock_coefficient(gamma) * growth;
    const double per_square = 1 / mach_squared, mach = sqrt(mach_squared);
    const double expansion = (1 + fan_exponent(gamma) * growth) * per_square;
    const double jump = sound / gamma * (growth * per_square * mach);
    const rp_state behind = {ahead.rho / expansion, ahead.u + curve->heading * jump,
                             ahead.p + (ahead.p + curve->gas.pinf) * growth};
    return (wave_end){.strength = strength,
                      .behind = {behind, sound * sqrt((1 + growth) * expansion)},
                      .edge_speed = sound * (mach * expansion),
                      .size = fabs(ahead.u) + sound * mach};
}

/* Along the isentrope; `growth` is c/c0 - 1. */
wave_end behind_fan(const wave_curve *curve, double strength, double growth);

/* The state behind a wave. A strength of -infinity ends in vacuum; one past STRONGEST_SHOCK gives
 * an infinite pressure. */
wave_end wave_behind(const wave_curve *curve, double strength);

static inline double pressure_behind(const wave_curve *curve, double strength) {
    const double p = curve->ahead.state.p, pinf = curve->gas.pinf;

    /* In a stiffened gas p can be a small difference of P and pinf. */
    if (pinf > 0 && fabs(strength) < 1) {
        return p + (p + pinf) * expm1(strength);
    }
    return times_exp(p + pinf, strength) - pinf;
}

/* Gives a state the pressure and velocity that it shares with its neighbour across a contact. */
void share_pressure_and_velocity(flow_state *flow, rp_gas gas, double p, double u);

/* Turns what has underflowed into 0, or recovers a density or pressure from the other. */
void settle_underflow(flow_state *flow, rp_gas gas);

/* The strength at which the gas comes to rest; -infinity if it would leave vacuum at a wall. */
double wall_strength(const wave_curve *curve);

/* The same for both sides, in little more time than for one. */
void wall_strengths(const curve_pair *pair, double strengths[2]);

/* The strength at which the gas behind a 1-wave has a given Mach number, from 0 to 1. */
double strength_at_mach(const wave_curve *curve, double mach);

/* The strength of the 1-shock that stands still in supersonic flow. */
double standing_shock_strength(const wave_curve *curve);

/* For sides without a material. */
curve_pair curve_pair_of(const riemann_problem *problem);

/* The image under x -> -x. */
curve_pair mirror_pair(const curve_pair *pair);

/* Fluid that recedes from x0 is first turned by a fan, of the strength `rest`. Counting from where
 * it rests on that same curve keeps u- from being the small difference of large velocities. */
curve_pair pair_from_rest(const curve_pair *pair, double rest);

/* Makes two ends that meet up to rounding share their pressure and velocity exactly. */
void join_at_contact(const curve_pair *pair, star_region *star);

/* ln(P_a/P_b) for the states ahead of two curves in gases with the same pinf. */
static inline double log_pressure_ratio(const wave_curve *a, const wave_curve *b) {
    const double p_a = a->ahead.state.p, p_b = b->ahead.state.p, pinf = a->gas.pinf;

    /* Always the smaller over the larger, so that mirrored data give the same bits. */
    const double low = lesser(p_a, p_b), high = greater(p_a, p_b);
    const double drop = log_ratio(low + pinf, high + pinf, low - high);
    return copysign(drop, p_a - p_b);
}

#endif
