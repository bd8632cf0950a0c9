#include "exact/jumps/source/predict_structure.h"

/* Above this Mach number U+ may be so near choking that it is sensitive to the rounding of U-. */
#define NEARLY_CHOKED_MACH 0.5

typedef struct {
    const curve_pair *pair;
    const stationary_wave *wave;
    double top_mach; /* of the fastest subsonic inflow */
} type1_equation;

static jump_flow cross(const curve_pair *pair, const stationary_wave *wave, wave_end inflow,
                       double root, rp_branch branch) {
    const stationary_end end = stationary_wave_forward(wave, inflow.behind, root, branch);
    return (jump_flow){.structure = RP_TYPE1,
                       .exists = true,
                       .inflow = inflow,
                       .outflow = end.outflow,
                       .log_ratio = pair->log_ratio + inflow.strength + log(end.pressure_ratio)};
}

/* Rounding must not carry the inflow past either end of its admissible range. */
static jump_flow cross_subsonic(const type1_equation *equation, wave_end inflow) {
    flow_state *flow = &inflow.behind;
    flow->state.u = clamp(flow->state.u, 0, equation->top_mach * flow->sound);

    const double root = stationary_root(equation->wave, mach_number(*flow));
    return cross(equation->pair, equation->wave, inflow, root, RP_SUBSONIC);
}

jump_flow subsonic_flow(const curve_pair *pair, const stationary_wave *wave, double strength) {
    const type1_equation equation = {pair, wave, choking_mach(wave)};
    return cross_subsonic(&equation, wave_behind(&pair->left, strength));
}

static bool enters_supersonic(const curve_pair *pair, const stationary_wave *wave) {
    const double mach = mach_number(pair->left.ahead);
    return mach >= 1 && stationary_discriminant(wave, mach) >= 0;
}

jump_flow fastest_subsonic_flow(const curve_pair *pair, const stationary_wave *wave) {
    const wave_curve *curve = &pair->left;

    /* A standing shock keeps the fluxes, and so I. Its u = rho0 u0/rho does not cancel. */
    if (enters_supersonic(pair, wave)) {
        wave_end inflow = wave_behind(curve, standing_shock_strength(curve));
        inflow.behind.state.u = inflow.edge_speed;
        return cross(pair, wave, inflow, stationary_root(wave, mach_number(curve->ahead)),
                     RP_SUBSONIC);
    }

    const double mach = choking_mach(wave);
    wave_end inflow = wave_behind(curve, strength_at_mach(curve, mach));
    inflow.behind.state.u = mach * inflow.behind.sound;

    jump_flow choked = cross(pair, wave, inflow, sqrt(greater(0 - wave->k, 0)), RP_SUBSONIC);
    if (wave->k >= 0) {
        choked.outflow.state.u = choked.outflow.sound;
    }
    return choked;
}

/* u+ less the velocity behind the 3-wave at the pressure p+: the paper's -T(p). */
static double outflow_excess(const curve_pair *pair, const jump_flow *flow) {
    const double u = flow->outflow.state.u, ahead = pair->right.ahead.state.u;
    const double jump = velocity_jump(&pair->right, flow->log_ratio).value;
    return unless_noise(u - ahead - jump, u + fabs(ahead) + fabs(jump));
}

static double type1_excess(const void *context, double strength) {
    const type1_equation *equation = context;
    const jump_flow flow = cross_subsonic(equation, wave_behind(&equation->pair->left, strength));

    /* A change of the pressure by one rounding moves the velocities by this much. */
    const double sensitivity = lesser(flow.outflow.sound, equation->pair->right.ahead.sound);
    return unless_noise(outflow_excess(equation->pair, &flow), sensitivity);
}

/* Near choking, I has the square root of U-'s rounding error. Sliding U+ along the line of constant
 * mass and momentum flux onto the 3-wave curve changes the energy flux only to second order. */
static void slide_onto_curve(const type1_equation *equation, jump_flow *found, double right_size) {
    const double gamma = equation->wave->gamma, mach_squared = square(mach_number(found->outflow));
    const double slope = velocity_jump(&equation->pair->right, found->log_ratio).first;
    const double excess = outflow_excess(equation->pair, found);

    rp_state *state = &found->outflow.state;
    const double u_change = -excess / (state->u + slope * gamma * mach_squared);
    const double p_change = -gamma * mach_squared * u_change;
    const double energy_error = fabs(u_change) * (fabs(1 - mach_squared) + fabs(u_change));
    if (energy_error < fabs(excess) / right_size) {
        *state = (rp_state){state->rho / (1 + u_change), state->u * (1 + u_change),
                            state->p * (1 + p_change)};
        found->outflow.sound *= sqrt((1 + p_change) * (1 + u_change));
        found->log_ratio += log1p(p_change);
    }
}

/* What rounding leaves of the excess goes where it does least harm. */
static jump_flow absorb_excess(const type1_equation *equation, jump_flow found) {
    const wave_end right = wave_behind(&equation->pair->right, found.log_ratio);
    if (mach_number(found.outflow) > NEARLY_CHOKED_MACH) {
        slide_onto_curve(equation, &found, right.size);
        return found;
    }
    if (right.size >= found.inflow.size) {
        return found;
    }

    /* The right-hand gas knows the velocity better. u+/u- follows from the conservation of mass. */
    const double mach = mach_number(found.inflow.behind);
    const flow_state unit = {{1, mach, 1}, 1};
    const flow_state out =
        stationary_wave_forward(equation->wave, unit, stationary_root(equation->wave, mach),
                                RP_SUBSONIC)
            .outflow;
    const double excess = found.outflow.state.u - right.behind.state.u;
    const double u_ratio = equation->wave->factor.mass / out.state.rho;
    if (fabs(excess) > sqrt(DBL_EPSILON) * u_ratio * found.inflow.size) {
        return found;
    }
    found.inflow.behind.state.u = right.behind.state.u / u_ratio;
    return cross_subsonic(equation, found.inflow);
}

static jump_flow solve_type1(const curve_pair *pair, const stationary_wave *wave,
                             const jump_flow *fastest, double rest) {
    const type1_equation equation = {pair, wave, choking_mach(wave)};
    const double at_rest = pair->log_ratio + rest + log(wave->factor.momentum);
    const root_bracket bracket = {
        fastest->inflow.strength, rest, outflow_excess(pair, fastest),
        -(pair->right.ahead.state.u + velocity_jump(&pair->right, at_rest).value)};

    if (bracket.at_high >= 0) {
        wave_end stopped = wave_behind(&pair->left, rest);
        stopped.behind.state.u = 0;
        return cross_subsonic(&equation, stopped);
    }

    /* The guess is where the excess would vanish if it were linear between the two ends. */
    const double share = bracket.at_low / (bracket.at_low - bracket.at_high);
    jump_flow found;
    if (find_type1_quickly(pair, wave, bracket.low + share * (rest - bracket.low),
                           fastest->log_ratio + share * (at_rest - fastest->log_ratio), &found)) {
        return found;
    }

    const double strength = root_in_bracket(type1_excess, &equation, bracket);
    if (strength == bracket.low) {
        return absorb_excess(&equation, *fastest);
    }
    return absorb_excess(&equation, cross_subsonic(&equation, wave_behind(&pair->left, strength)));
}

/* The back pressure is too low for subsonic outflow. */
static jump_flow leave_at_sound_or_faster(const curve_pair *pair, const stationary_wave *wave,
                                          jump_flow fastest) {
    const bool supersonic = enters_supersonic(pair, wave);
    if (!supersonic && wave->k >= 0) {
        fastest.structure = wave->k > 0 ? RP_TYPE3 : RP_TYPE7;
        return fastest;
    }

    const wave_end inflow = supersonic ? wave_behind(&pair->left, 0) : fastest.inflow;
    const double mach = mach_number(inflow.behind);
    if (!supersonic_branch_exists(wave, mach)) {
        fastest.exists = false;
        return fastest;
    }

    jump_flow found = cross(pair, wave, inflow, stationary_root(wave, mach), RP_SUPERSONIC);
    found.structure = supersonic ? RP_TYPE2 : RP_TYPE5;
    return found;
}

static jump_flow predict_from_approaching_gas(const curve_pair *pair, const stationary_wave *wave,
                                              double rest) {
    const jump_flow fastest = fastest_subsonic_flow(pair, wave);
    if (!is_vacuum(pair->right.ahead) && outflow_excess(pair, &fastest) > 0) {
        return solve_type1(pair, wave, &fastest, rest);
    }
    return leave_at_sound_or_faster(pair, wave, fastest);
}

void predict_structure(const curve_pair *pair, const stationary_wave *wave, double rest,
                       jump_flow *found) {
    if (find_slow_type1(pair, wave, rest, found)) {
        return;
    }
    if (rest >= 0) {
        *found = predict_from_approaching_gas(pair, wave, rest);
        return;
    }

    const curve_pair from_rest = pair_from_rest(pair, rest);
    *found = predict_from_approaching_gas(&from_rest, wave, 0);
    found->inflow.strength += rest;
}
