/* The ideal and the stiffened gas, p = (gamma - 1) rho e - gamma pinf. An ideal one may be cold. */
#include "base/error.h"
#include "exact/media/closed_form.h"
#include "exact/media/gas/star.h"
#include "exact/media/media.h"

static rp_status validate(const medium *fluid, rp_state state, rp_error *error) {
    const rp_gas gas = fluid->gas;
    TRY(validate_any_gas(gas, error));
    return state.p == 0 && gas.pinf == 0 ? validate_density(state, error)
                                         : validate_state(state, gas, error);
}

static double sound(const medium *fluid, rp_state state) {
    return sound_speed(state, fluid->gas);
}

static double internal_energy(const medium *fluid, rp_state state) {
    return (state.p + fluid->gas.gamma * fluid->gas.pinf) / (fluid->gas.gamma - 1);
}

static bool is_cold_curve(const wave_curve *curve) {
    return curve->ahead.sound == 0 && curve->ahead.state.rho > 0;
}

/* Every shock into a cold gas is infinitely strong, and there is no fan. */
static curve_point reach_in_cold_gas(side_curve *curve, pressure_level level) {
    const rp_state ahead = curve->data.ahead.state;
    const double root = level.p < DBL_MIN && level.base == 0 ? exp(level.log_excess / 2)
                                                             : sqrt(greater(level.p, 0));
    if (root == 0) {
        curve->reached = (wave_end){.behind = curve->data.ahead};
        return (curve_point){
            {level.base != 0 ? END_VACUUM : END_NONE}, curve->data.ahead, 0, INFINITY};
    }

    const double gamma = curve->data.gas.gamma;
    const double jump = root * sqrt(2 / (gamma + 1) / ahead.rho);
    const flow_state behind = {
        {ahead.rho * ((gamma + 1) / (gamma - 1)), ahead.u + curve->data.heading * jump, level.p},
        sqrt(gamma * (gamma - 1) / 2) * jump};
    curve->reached = (wave_end){INFINITY, behind, (gamma - 1) / 2 * jump};
    return (curve_point){{END_NONE}, behind, jump, jump / (2 * level.p)};
}

static curve_point reach(side_curve *curve, pressure_level level) {
    return (is_cold_curve(&curve->data) ? reach_in_cold_gas : reach_in_closed_form)(curve, level);
}

/* Beside vacuum or a softer gas, the mean can lie outside a stiffened gas's range. */
static flow_state mean_state(const problem_side *side, parcel mean, flow_state centre) {
    (void)centre;
    const rp_gas gas = side->medium.gas;
    const rp_state state = {mean.mass, mean.u,
                            (gas.gamma - 1) * mean.thermal - gas.gamma * gas.pinf};
    return (flow_state){state, state.p + gas.pinf > 0 ? sound_speed(state, gas) : 0};
}

static bool star(const curve_pair *pair, star_region *found) {
    if (is_cold_curve(&pair->left) || is_cold_curve(&pair->right)) {
        return false;
    }
    solve_star(pair, found);
    return true;
}

static taylor_terms square_sound(const wave_curve *curve, double strength) {
    const double z = fan_exponent(curve->gas.gamma), b = shock_coefficient(curve->gas.gamma);
    const double growth = exp_minus_one(strength > 0 ? strength : 2 * z * strength);
    const double volume = strength > 0 ? (1 + z * growth) / (1 + b * growth) : 1;
    const double rate =
        strength > 0 ? 1 + (z - b) * (1 + growth) / ((1 + z * growth) * (1 + b * growth)) : 2 * z;
    return scaled_terms((taylor_terms){1, rate},
                        square(curve->ahead.sound) * (1 + growth) * volume);
}

static const wave_methods WAVES = {.reach = reach,
                                   .list = list_single_wave,
                                   .fan_state = polytropic_fan_state,
                                   .fan_mean = polytropic_fan_mean,
                                   .mean_state = mean_state,
                                   .star = star,
                                   .behind = wave_behind,
                                   .velocity_jump = velocity_jump,
                                   .rest_strength = wall_strength,
                                   .rest_strengths = wall_strengths,
                                   .standing_strength = standing_shock_strength,
                                   .square_sound = square_sound};

const medium_kind GAS_MEDIUM = {0, validate, sound, internal_energy, &WAVES};
