/* The isothermal gas, p = rho c^2 with the c of each side's data. */
#include "base/error.h"
#include "exact/media/closed_form.h"
#include "exact/media/media.h"
#include "model/features.h"

static rp_status validate(const medium *fluid, rp_state state, rp_error *error) {
    if (state.rho > 0 && state.p == 0 && fluid->gas.pinf == 0) {
        return FAIL(error, RP_INVALID,
                    "an isothermal gas (gamma = 1) is not supported with p = 0, which leaves it no "
                    "sound speed");
    }
    TRY(validate_any_gas(fluid->gas, error));
    return validate_state(state, fluid->gas, error);
}

static double sound(const medium *fluid, rp_state state) {
    return sound_speed(state, fluid->gas);
}

/* With y = ln(p/p0), a fan has a jump of c y. A shock has 2 c sinh(y/2), and its Mach number is
 * exp(y/2). */
static taylor_terms isothermal_jump(const wave_curve *curve, double y) {
    const double c = curve->ahead.sound;
    return y > 0 ? (taylor_terms){2 * c * sinh(y / 2), c * cosh(y / 2)} : (taylor_terms){c * y, c};
}

static wave_end behind(const wave_curve *curve, double y) {
    const rp_state ahead = curve->ahead.state;
    const double c = curve->ahead.sound;
    const rp_state state = {flush_underflow(times_exp(ahead.rho, y)),
                            ahead.u + curve->heading * isothermal_jump(curve, y).value,
                            flush_underflow(times_exp(ahead.p, y))};
    return (wave_end){y, {state, c}, y > 0 ? c * exp(-y / 2) : c};
}

static flow_state fan_state(const solution_view *view, int index, double speed) {
    const wave_curve curve = curve_of_fan(view, index);
    return behind(&curve, -depth_in_fan(&view->waves[index], speed) / curve.ahead.sound).behind;
}

/* From the dense end rho = rho0 exp(-s) and |u - u0| = c s, with s from 0 to `depth`. */
static parcel fan_mean(const solution_view *view, int index, const double speeds[2], double range) {
    const bool is_first = view->waves[index].family == 1;
    const flow_state dense = fan_state(view, index, speeds[!is_first]);
    const double c = dense.sound, depth = range / c, shallow = 1e-3;
    const double density = depth > 0 ? -expm1(-depth) / depth : 1;
    const double drift = depth > shallow ? 1 - depth / expm1(depth)
                                         : depth / 2 * (1 - depth / 6 * (1 - square(depth) / 60));
    return (parcel){dense.state.rho * density, dense.state.u + (is_first ? c : -c) * drift, NAN};
}

static flow_state mean_state(const problem_side *side, parcel mean, flow_state centre) {
    (void)centre;
    const double c = sound(&side->medium, side->state);
    return (flow_state){{mean.mass, mean.u, mean.mass * c * c}, c};
}

static const wave_methods WAVES = {.reach = reach_in_closed_form,
                                   .list = list_single_wave,
                                   .fan_state = fan_state,
                                   .fan_mean = fan_mean,
                                   .mean_state = mean_state,
                                   .behind = behind,
                                   .velocity_jump = isothermal_jump};

const medium_kind ISOTHERMAL_MEDIUM = {FEATURE_ISOTHERMAL, validate, sound, .waves = &WAVES};
