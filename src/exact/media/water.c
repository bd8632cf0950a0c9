/* Shallow water, as a gas with rho = h, p = g h^2/2 and gamma = 2 whose shocks keep that relation.
 * Its fans are that gas's. */
#include "exact/media/water.h"
#include "base/error.h"
#include "base/quoted.h"
#include "exact/media/closed_form.h"
#include "exact/media/media.h"
#include "model/features.h"

/* Within these, g h^2 fits in a double with room to spare. */
#define DEEPEST 1e100
#define STRONGEST_GRAVITY 1e30

static rp_status validate(const medium *fluid, rp_state state, rp_error *error) {
    const double h = state.rho, g = fluid->gravity;
    if (!(g >= 1 / STRONGEST_GRAVITY && g <= STRONGEST_GRAVITY)) {
        return FAIL(error, RP_INVALID, "gravity must be from 1e-30 to 1e30, not %s", QUOTED(g));
    }
    if (!isfinite(h) || !isfinite(state.u)) {
        return FAIL(error, RP_INVALID, "the depth and the velocity must be finite");
    }
    if (h < 0) {
        return FAIL(error, RP_INVALID, "the depth %s is negative; a dry bed is 0,0", QUOTED(h));
    }
    if (h != 0 && (h < 1 / DEEPEST || h > DEEPEST)) {
        return FAIL(error, RP_INVALID, "the depth must be 0 or from 1e-100 to 1e100, not %s",
                    QUOTED(h));
    }
    return RP_OK;
}

static double sound(const medium *fluid, rp_state state) {
    return sqrt(fluid->gravity * state.rho);
}

/* With growth = h/h0 - 1, water leaves a bore at c0 times this, and its velocity has changed by
 * `growth` times as much. */
static double leaving_speed(double growth) {
    return sqrt((2 + growth) / (2 + 2 * growth));
}

/* The jump of u over c0, and its derivative in the growth. */
static taylor_terms bore_jump(double growth) {
    const double speed = leaving_speed(growth);
    return (taylor_terms){growth * speed, speed * (1 - growth / (2 * (1 + growth) * (2 + growth)))};
}

static taylor_terms water_jump(const wave_curve *curve, double strength) {
    if (strength <= 0) {
        return fan_jump(curve, exp_minus_one(strength / 4));
    }
    const double growth = exp_minus_one(lesser(strength, STRONGEST_SHOCK) / 2);
    const taylor_terms jump = bore_jump(growth);
    return scaled_terms((taylor_terms){jump.value, jump.first * (1 + growth) / 2},
                        curve->ahead.sound);
}

/* `ratio` is c/c0, and `growth` is h/h0 - 1. */
static inline wave_end end_at(const wave_curve *curve, double strength, double ratio,
                              double growth) {
    const flow_state ahead = curve->ahead;
    const double edge = ahead.sound * (growth > 0 ? leaving_speed(growth) : ratio);
    const double jump = growth > 0 ? growth * edge : 2 * ahead.sound * growth / (1 + ratio);
    const rp_state behind = {ahead.state.rho * square(ratio), ahead.state.u + curve->heading * jump,
                             ahead.state.p * square(square(ratio))};
    return (wave_end){strength,
                      {behind, ahead.sound * ratio},
                      edge,
                      fabs(ahead.state.u) + fabs(jump) + ahead.sound};
}

static wave_end behind(const wave_curve *curve, double strength) {
    const double gain = exp_minus_one(strength / 4);
    return end_at(curve, strength, gain > -0.5 ? 1 + gain : exp(strength / 4), gain * (2 + gain));
}

static double rest_strength(const wave_curve *curve) {
    const double froude = -curve->heading * mach_number(curve->ahead);
    if (!(froude > 0)) {
        return wall_strength(curve);
    }

    double growth = froude / leaving_speed(froude), step = INFINITY;
    for (int i = 0; i < MOST_ROOT_STEPS && fabs(step) > LAST_NEWTON_STEP * growth; i++) {
        const taylor_terms jump = bore_jump(growth);
        step = (froude - jump.value) / jump.first;
        growth += step;
    }
    return 2 * log1p(growth);
}

static void rest_strengths(const curve_pair *pair, double strengths[2]) {
    strengths[RP_LEFT] = rest_strength(&pair->left);
    strengths[RP_RIGHT] = rest_strength(&pair->right);
}

/* Belanger's equation, h/h0 = (sqrt(1 + 8 Fr^2) - 1)/2. */
static double standing_strength(const wave_curve *curve) {
    const double froude = mach_number(curve->ahead);
    return 2 * log1p(4 * (froude - 1) * (froude + 1) / (sqrt(1 + 8 * square(froude)) + 3));
}

/* Not positive if the bed falls dry. The velocity gap is convex in c, and Halley's method starts
 * above its root: from two fans, or from the strongest bore that the shallower side could have. */
static double star_celerity(double left, double right, double separation) {
    const double low = lesser(left, right), high = greater(left, right);
    const double between_fans = (left + right) / 2 - separation / 4;
    if (between_fans <= low) {
        return between_fans;
    }

    double c = lesser(between_fans, sqrt(low * (low + M_SQRT2 * (2 * high - separation))));
    for (int i = 0; i < MOST_ROOT_STEPS; i++) {
        const taylor_terms a = jump_to_celerity(low, c), b = jump_to_celerity(high, c);
        const double gap = a.value + b.value + separation, slope = a.first + b.first;
        const double step = gap * slope / (slope * slope - gap * (a.second + b.second) / 2);
        c -= step;
        if (!(fabs(step) > LAST_HALLEY_STEP * c)) {
            break;
        }
    }
    return c;
}

/* Only the sign of the strength is of use here, so it is given to first order. */
static inline wave_end end_at_celerity(const wave_curve *curve, double c) {
    const double ratio = c / curve->ahead.sound;
    return end_at(curve, 4 * (ratio - 1), ratio, (ratio - 1) * (ratio + 1));
}

static bool star(const curve_pair *pair, star_region *found) {
    const flow_state left = pair->left.ahead, right = pair->right.ahead;
    const double c = is_vacuum(left) || is_vacuum(right)
                         ? 0
                         : star_celerity(left.sound, right.sound, right.state.u - left.state.u);
    found->vacuum = c <= 0;
    if (found->vacuum) {
        found->left = end_at(&pair->left, -INFINITY, 0, -1);
        found->right = end_at(&pair->right, -INFINITY, 0, -1);
        return true;
    }

    /* The depth comes from the weaker wave, which keeps it if that has no strength. */
    found->left = end_at_celerity(&pair->left, c);
    found->right = end_at_celerity(&pair->right, c);
    flow_state *a = &found->left.behind, *b = &found->right.behind;
    const double u = better_of(a->state.u, found->left.size, b->state.u, found->right.size);
    const flow_state middle = fabs(c - left.sound) < fabs(c - right.sound) ? *a : *b;
    *a = *b = (flow_state){{middle.state.rho, u, middle.state.p}, c};
    return true;
}

static taylor_terms square_sound(const wave_curve *curve, double strength) {
    const double value = square(curve->ahead.sound) * (1 + exp_minus_one(strength / 2));
    return (taylor_terms){value, value / 2};
}

static flow_state mean_state(const problem_side *side, parcel mean, flow_state centre) {
    (void)centre;
    return flow_in(&side->medium, water_state(&side->medium, mean.mass, mean.u));
}

static const wave_methods WAVES = {.reach = reach_in_closed_form,
                                   .list = list_single_wave,
                                   .fan_state = polytropic_fan_state,
                                   .fan_mean = polytropic_fan_mean,
                                   .mean_state = mean_state,
                                   .star = star,
                                   .behind = behind,
                                   .velocity_jump = water_jump,
                                   .rest_strength = rest_strength,
                                   .rest_strengths = rest_strengths,
                                   .standing_strength = standing_strength,
                                   .square_sound = square_sound};

const medium_kind WATER_MEDIUM = {FEATURE_WATER, validate, sound, .waves = &WAVES};
