/* Any material, from its material_kind alone. */
#include "base/error.h"
#include "exact/media/closed_form.h"
#include "exact/media/general/material_curve.h"
#include "exact/media/general/material_fan.h"
#include "exact/media/media.h"
#include "model/features.h"

/* The primitive cancels on a piece this narrow, in rho and in c; two Gauss points then do. */
#define NARROW_PIECE 3e-4

static rp_status validate(const medium *fluid, rp_state state, rp_error *error) {
    TRY(validate_material(&fluid->material, error));
    TRY(validate_density(state, error));
    return state.rho > 0 ? validate_material_state(&fluid->material, state, error) : RP_OK;
}

static double sound(const medium *fluid, rp_state state) {
    return material_sound_speed(&fluid->material, state.rho, state.p);
}

static double internal_energy(const medium *fluid, rp_state state) {
    return material_energy_density(&fluid->material, state.rho, state.p);
}

static void begin(side_curve *curve) {
    material_curve_begin(&curve->general, &curve->medium->material, curve->data.ahead.state);
    curve->data.ahead.sound = state_sound(&curve->general.data);
}

static flow_state flow_at(const side_curve *curve, const fan_point *point, double gain) {
    const double u = curve->data.ahead.state.u - curve->data.heading * gain;
    return (flow_state){{point->rho, u, point->p - curve->general.pinf}, point->sound};
}

static curve_point reach(side_curve *curve, pressure_level level) {
    const curve_end end = material_curve_walk(&curve->general, level);
    const fan_point point = material_curve_point(&curve->general);
    return (curve_point){end, flow_at(curve, &point, point.gain), -point.gain,
                         material_curve_slope(&curve->general),
                         end.cause == END_VACUUM ? curve->general.fan.tail.uncertainty : 0};
}

/* Without pieces there is a wave that rounding alone has made, which counts as a fan. */
static int list(const side_curve *curve, flow_state last, rp_wave waves[MOST_PIECES]) {
    const material_curve *general = &curve->general;
    flow_state ahead = curve->data.ahead;
    double gain = 0, tail = 0;
    for (int i = 0; i < general->count; i++) {
        const wave_piece *piece = &general->pieces[i];
        gain += piece->end.gain;
        const flow_state behind = i + 1 < general->count ? flow_at(curve, &piece->end, gain) : last;
        const double shock = ahead.state.u + curve->data.heading * piece->flux / ahead.state.rho;

        /* Pieces that touch share the speed of the one in front. */
        const double head = i > 0 ? tail : piece->is_fan ? characteristic(curve, ahead) : shock;
        tail = piece->is_fan ? characteristic(curve, behind) : head;
        const rp_wave_kind fan = general->way > 0 ? RP_WAVE_RAREFACTION : RP_WAVE_COMPRESSION;
        waves[curve->side == RP_LEFT ? i : general->count - 1 - i] = wave_between(
            curve, piece->is_fan ? fan : RP_WAVE_SHOCK, ahead, behind, (double[]){head, tail});
        ahead = behind;
    }
    return general->count > 0 ? general->count : list_single_wave(curve, last, waves);
}

static wave_errors errors(const side_curve *curve) {
    return (wave_errors){material_curve_accuracy(&curve->general),
                         material_curve_pressure_error(&curve->general)};
}

/* xi U - F(U), in the frame that moves at `frame`. */
static rp_conserved primitive(const medium *fluid, rp_state state, double speed, double frame) {
    const double u = state.u - frame, passing = speed - state.u;
    const double energy = internal_energy_in(fluid, state) + state.rho * u * u / 2;
    return (rp_conserved){state.rho * passing, state.rho * u * passing - state.p,
                          energy * passing - state.p * u};
}

static parcel fan_mean(const solution_view *view, int index, const double speeds[2], double range) {
    const medium *fluid = medium_in_fan(view, index);
    const flow_state first = state_in_material_fan(view, index, speeds[0]);
    const rp_state a = first.state, b = state_in_material_fan(view, index, speeds[1]).state;
    if (isnan(a.rho + b.rho)) {
        return (parcel){NAN, NAN, NAN};
    }
    if (fabs(b.rho - a.rho) <= NARROW_PIECE * a.rho && range <= NARROW_PIECE * first.sound) {
        const double middle = speeds[0] / 2 + speeds[1] / 2, offset = range / sqrt(12);
        return merge_parcels(
            constant_parcel(fluid, state_in_material_fan(view, index, middle - offset).state, 0.5),
            constant_parcel(fluid, state_in_material_fan(view, index, middle + offset).state, 0.5));
    }

    const double frame = a.rho > b.rho ? a.u : b.u, span = speeds[1] - speeds[0];
    const rp_conserved low = primitive(fluid, a, speeds[0], frame),
                       high = primitive(fluid, b, speeds[1], frame);
    const double mass = high.mass - low.mass;
    if (!(mass > 0)) {
        return (parcel){0, 0, 0};
    }
    const double drift = clamp((high.momentum - low.momentum) / mass, lesser(a.u, b.u) - frame,
                               greater(a.u, b.u) - frame);
    return (parcel){mass / span, frame + drift,
                    (high.energy - low.energy - mass * drift * drift / 2) / span};
}

static flow_state mean_state(const problem_side *side, parcel mean, flow_state centre) {
    const double p = material_pressure(&side->medium.material, mean.mass, mean.thermal / mean.mass);
    const rp_state state = {mean.mass, mean.u, isfinite(p) ? p : centre.state.p};
    return (flow_state){state, greater(0, sound(&side->medium, state))};
}

static const wave_methods WAVES = {begin,    reach,     list, errors, state_in_material_fan,
                                   fan_mean, mean_state};

const medium_kind GENERAL_MEDIUM = {FEATURE_MATERIAL, validate, sound, internal_energy, &WAVES};
