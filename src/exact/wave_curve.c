#include "exact/wave_curve.h"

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

double pressure_behind(const wave_curve *curve, double strength) {
    const double p = curve->ahead.state.p, pinf = curve->gas.pinf;

    /* In a stiffened gas p can be a small difference of P and pinf. */
    if (pinf > 0 && fabs(strength) < 1) {
        return p + (p + pinf) * expm1(strength);
    }
    return times_exp(p + pinf, strength) - pinf;
}

static wave_end behind_fan(const wave_curve *curve, double strength) {
    const double gamma = curve->gas.gamma, exponent = fan_exponent(gamma) * strength;
    const rp_state ahead = curve->ahead.state;

    const double growth = exp_minus_one(exponent), jump = fan_jump(curve, growth).value;
    const double sound =
        growth > -0.5 ? curve->ahead.sound * (1 + growth) : times_exp(curve->ahead.sound, exponent);
    const rp_state behind = {times_exp(ahead.rho, strength / gamma),
                             ahead.u + curve->heading * jump,
                             strength > -INFINITY ? pressure_behind(curve, strength) : 0};
    return (wave_end){.strength = strength,
                      .behind = {behind, sound},
                      .edge_speed = sound,
                      .size = fabs(ahead.u) - jump + sound};
}

wave_end wave_behind(const wave_curve *curve, double strength) {
    wave_end end =
        strength > 0 ? behind_shock(curve, strength,
                                    strength > STRONGEST_SHOCK ? INFINITY : exp_minus_one(strength))
                     : behind_fan(curve, strength);
    settle_underflow(&end.behind, curve->gas);
    return end;
}

/* Along a fan c (2 + (gamma - 1) M) is constant, with M counted against the heading. */
static double fan_strength_between(double gamma, double mach_ahead, double mach_behind) {
    const double growth =
        (gamma - 1) * (mach_ahead - mach_behind) / (2 + (gamma - 1) * mach_behind);
    return growth > -1 ? log1p(growth) / fan_exponent(gamma) : -INFINITY;
}

/* Ms of the shock that stops gas arriving at this Mach number: Ms - 1/Ms = (gamma + 1) M/2. */
static double wall_shock_mach(double gamma, double mach) {
    const double half_sum = (gamma + 1) / 4 * mach;
    return half_sum + sqrt(square(half_sum) + 1);
}

double wall_strength(const wave_curve *curve) {
    if (is_vacuum(curve->ahead)) {
        return -INFINITY;
    }

    const double gamma = curve->gas.gamma, mach = -curve->heading * mach_number(curve->ahead);
    if (mach <= 0) {
        return fan_strength_between(gamma, mach, 0);
    }
    return log1p(gamma * mach * wall_shock_mach(gamma, mach));
}

static double shock_strength(double gamma, double shock_mach) {
    return log1p((shock_mach - 1) * (shock_mach + 1) / shock_coefficient(gamma));
}

double standing_shock_strength(const wave_curve *curve) {
    return shock_strength(curve->gas.gamma, mach_number(curve->ahead));
}

typedef struct {
    double gamma, mach_ahead, mach_behind;
} mach_change;

/* (u - M c)/c0 behind a 1-shock of Mach number Ms, where M is the Mach number wanted. */
static double excess_velocity(const void *context, double shock_mach) {
    const mach_change *change = context;
    const double gamma = change->gamma, per_mach = 1 / shock_mach, per_square = square(per_mach);

    const double jump = 2 * (shock_mach - per_mach);
    const double sound =
        shock_mach * sqrt((2 * gamma - (gamma - 1) * per_square) * (gamma - 1 + 2 * per_square));
    const double ahead = (gamma + 1) * change->mach_ahead;
    return unless_noise(ahead - jump - change->mach_behind * sound, 2 * ahead);
}

double strength_at_mach(const wave_curve *curve, double mach) {
    const mach_change change = {curve->gas.gamma, mach_number(curve->ahead), mach};
    if (mach >= change.mach_ahead) {
        return fan_strength_between(change.gamma, change.mach_ahead, mach);
    }

    const double strongest = wall_shock_mach(change.gamma, change.mach_ahead);
    const root_bracket bracket = {1, strongest, excess_velocity(&change, 1),
                                  excess_velocity(&change, strongest)};
    return shock_strength(change.gamma, root_in_bracket(excess_velocity, &change, bracket));
}
