#include "exact/media/wave_curve.h"

/* On vectors, the logarithm has no branch. */
#define LANES 2
#include "base/lane_functions.h"

/* The error left by a Newton step this short is below 1e-17. */
#define CONVERGED_STEP 1e-9

enum { MOST_STEPS = 50 };

/* libm's log1p() branches on the size of x, which the processor cannot predict. */
static inline double log_one_plus(double x) {
    if (x > -1 && x < MOST_MODERATE) {
        return lanes_log_ratio(broadcast(1 + x), broadcast(1), broadcast(x))[0];
    }
    return x <= -1 ? -INFINITY : log1p(x);
}

void settle_underflow(flow_state *flow, rp_gas gas) {
    rp_state *state = &flow->state;
    if (state->rho >= DBL_MIN && state->p >= DBL_MIN) {
        return;
    }

    flow->sound = flush_underflow(flow->sound);
    if (gas.pinf == 0 && state->rho >= DBL_MIN) {
        state->p = state->rho * flow->sound * flow->sound / gas.gamma;
    } else if (gas.pinf == 0 && state->p >= DBL_MIN && flow->sound > 0) {
        state->rho = gas.gamma * (state->p / flow->sound / flow->sound);
    }
    state->rho = flush_underflow(state->rho);
    state->p = flush_underflow(state->p);
}

void share_pressure_and_velocity(flow_state *flow, rp_gas gas, double p, double u) {
    flow->state.p = p;
    flow->state.u = u;
    if (flow->state.rho == 0 && p > 0) {
        settle_underflow(flow, gas);
    }
}

wave_end behind_fan(const wave_curve *curve, double strength, double growth) {
    const double gamma = curve->gas.gamma, exponent = fan_exponent(gamma) * strength;
    const rp_state ahead = curve->ahead.state;

    const double jump = fan_jump(curve, growth).value;
    const double sound =
        growth > -0.5 ? curve->ahead.sound * (1 + growth) : times_exp(curve->ahead.sound, exponent);
    const rp_state behind = {times_exp(ahead.rho, strength / gamma),
                             ahead.u + curve->heading * jump,
                             strength > -INFINITY ? pressure_behind(curve, strength) : 0};
    wave_end end = {.strength = strength,
                    .behind = {behind, sound},
                    .edge_speed = sound,
                    .size = fabs(ahead.u) - jump + sound};
    settle_underflow(&end.behind, curve->gas);
    return end;
}

wave_end wave_behind(const wave_curve *curve, double strength) {
    if (!(strength > 0)) {
        return behind_fan(curve, strength,
                          exp_minus_one(fan_exponent(curve->gas.gamma) * strength));
    }
    wave_end end = behind_shock(curve, strength,
                                strength > STRONGEST_SHOCK ? INFINITY : exp_minus_one(strength));
    settle_underflow(&end.behind, curve->gas);
    return end;
}

/* Ms of the shock that stops gas arriving at this Mach number: Ms - 1/Ms = (gamma + 1) M/2. */
static inline real wall_shock_mach(real gamma, real mach) {
    const real half_sum = (gamma + 1) / 4 * mach;
    return half_sum + square_root(half_sum * half_sum + 1);
}

/* One lane for each curve. Behind a shock and a fan alike, the strength is power ln(1 + growth). */
static inline real strengths_at_wall(const wave_curve *a, const wave_curve *b) {
    const real gamma = {a->gas.gamma, b->gas.gamma}, heading = {a->heading, b->heading};
    const real mach = -heading * ((real){a->ahead.state.u, b->ahead.state.u} /
                                  (real){a->ahead.sound, b->ahead.sound});
    const real growth =
        choose(mach > 0, gamma * mach * wall_shock_mach(gamma, mach), (gamma - 1) / 2 * mach);
    const real power = choose(mach > 0, broadcast(1), 2 * gamma / (gamma - 1));
    if (any(~((growth > -1) & (growth < MOST_MODERATE)))) {
        return power * (real){is_vacuum(a->ahead) ? -INFINITY : log_one_plus(growth[0]),
                              is_vacuum(b->ahead) ? -INFINITY : log_one_plus(growth[1])};
    }
    return power * lanes_log_ratio(1 + growth, broadcast(1), growth);
}

double wall_strength(const wave_curve *curve) {
    return strengths_at_wall(curve, curve)[0];
}

void wall_strengths(const curve_pair *pair, double strengths[2]) {
    store(strengths, strengths_at_wall(&pair->left, &pair->right));
}

static double shock_strength(double gamma, double shock_mach) {
    return log_one_plus((shock_mach - 1) * (shock_mach + 1) / shock_coefficient(gamma));
}

double standing_shock_strength(const wave_curve *curve) {
    return shock_strength(curve->gas.gamma, mach_number(curve->ahead));
}

/* Newton's step to the Mach number Ms of the 1-shock behind which u = M c. In units of c0/(gamma +
 * 1), u = (gamma + 1) M0 - 2 (Ms - 1/Ms). */
static double shock_mach_step(double gamma, double mach_ahead, double mach, double shock_mach) {
    const double per_mach = 1 / shock_mach, per_square = square(per_mach);
    const double root = sqrt((2 * gamma - (gamma - 1) * per_square) * (gamma - 1 + 2 * per_square));
    const double excess =
        (gamma + 1) * mach_ahead - 2 * (shock_mach - per_mach) - mach * shock_mach * root;
    const double sound_slope = 2 * (gamma - 1) * (gamma + square(per_square)) / root;
    return excess / (2 * (1 + per_square) + mach * sound_slope);
}

double strength_at_mach(const wave_curve *curve, double mach) {
    const double gamma = curve->gas.gamma, ahead = mach_number(curve->ahead);
    if (mach >= ahead) {
        /* Along a fan c (2 + (gamma - 1) M) is constant. */
        return log_one_plus((gamma - 1) * (ahead - mach) / (2 + (gamma - 1) * mach)) /
               fan_exponent(gamma);
    }

    /* The guess takes c = c0, and so is too high. */
    double shock_mach = wall_shock_mach(broadcast(gamma), broadcast(ahead - mach))[0],
           step = INFINITY;
    for (int i = 0; i < MOST_STEPS && fabs(step) > CONVERGED_STEP * shock_mach; i++) {
        step = shock_mach_step(gamma, ahead, mach, shock_mach);
        shock_mach = greater(shock_mach + step, 1);
    }
    return shock_strength(gamma, shock_mach);
}

curve_pair curve_pair_of(const riemann_problem *problem) {
    const rp_gas left = gas_of_side(problem, RP_LEFT), right = gas_of_side(problem, RP_RIGHT);
    curve_pair pair = {one_wave_curve(flow_state_of(state_of(problem, RP_LEFT), left), left),
                       three_wave_curve(flow_state_of(state_of(problem, RP_RIGHT), right), right),
                       0};
    if (!is_empty(problem, RP_LEFT) && !is_empty(problem, RP_RIGHT) && left.pinf == right.pinf) {
        pair.log_ratio = log_pressure_ratio(&pair.left, &pair.right);
    }
    return pair;
}

curve_pair pair_from_rest(const curve_pair *pair, double rest) {
    curve_pair from_rest = *pair;
    from_rest.left.ahead = wave_behind(&pair->left, rest).behind;
    from_rest.left.ahead.state.u = 0;
    from_rest.log_ratio += rest;
    return from_rest;
}

curve_pair mirror_pair(const curve_pair *pair) {
    const flow_state left = pair->left.ahead, right = pair->right.ahead;
    return (curve_pair){
        one_wave_curve((flow_state){mirror_state(right.state), right.sound}, pair->right.gas),
        three_wave_curve((flow_state){mirror_state(left.state), left.sound}, pair->left.gas),
        -pair->log_ratio};
}

void join_at_contact(const curve_pair *pair, star_region *star) {
    const wave_end *left = &star->left, *right = &star->right;
    const rp_state a = left->behind.state, b = right->behind.state;
    const rp_gas left_gas = pair->left.gas, right_gas = pair->right.gas;

    double p = left_gas.pinf == right_gas.pinf
                   ? better_of(a.p, fabs(left->strength), b.p, fabs(right->strength))
                   : better_of(a.p, left_gas.pinf, b.p, right_gas.pinf);
    if (left_gas.pinf == 0 && right_gas.pinf == 0 && p < DBL_MIN) {
        p = greater(a.p, b.p);
    }
    const double u = better_of(a.u, left->size, b.u, right->size);

    share_pressure_and_velocity(&star->left.behind, left_gas, p, u);
    share_pressure_and_velocity(&star->right.behind, right_gas, p, u);
}
