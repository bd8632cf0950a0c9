#include "exact/media/closed_form.h"

/* ln(P/P0) of a level that is not below the fluid's vacuum. */
static double strength_at(const wave_curve *curve, pressure_level level) {
    const double pinf = curve->gas.pinf, ahead = curve->ahead.state.p;
    if (level.base == -pinf && level.p + pinf < (ahead + pinf) / 2) {
        return level.log_excess - log(ahead + pinf);
    }
    return log_ratio(level.p + pinf, ahead + pinf, level.p - ahead);
}

curve_point reach_in_closed_form(side_curve *curve, pressure_level level) {
    const double floor = 0 - curve->data.gas.pinf;
    const bool ends = level.p <= floor && level.base != floor;
    const pressure_level reached = ends ? level_at(floor) : level;
    const double strength = strength_at(&curve->data, reached);
    const taylor_terms jump = curve->methods->velocity_jump(&curve->data, strength);
    curve->reached = curve->methods->behind(&curve->data, strength);

    curve_point point = {
        {END_NONE}, curve->reached.behind, jump.value, jump.first / (reached.p - floor)};
    if (ends) {
        point.end.cause = END_VACUUM;
        point.behind.state.p = floor;
    } else if (strength > STRONGEST_SHOCK) {
        point.end = (curve_end){END_FAULT, STATE_OVERFLOWS};
    }
    return point;
}

rp_wave wave_between(const side_curve *curve, rp_wave_kind kind, flow_state ahead,
                     flow_state behind, const double speeds[2]) {
    const int head = curve->side;
    const flow_state left = head == 0 ? ahead : behind, right = head == 0 ? behind : ahead;
    return (rp_wave){kind,       1 + 2 * head, {speeds[head], speeds[1 - head]},
                     left.state, right.state,  {left.sound, right.sound}};
}

int list_single_wave(const side_curve *curve, flow_state behind, rp_wave waves[MOST_PIECES]) {
    const flow_state ahead = curve->data.ahead;
    const bool shock = curve->reached.strength > 0;
    const double tail =
        behind.state.u + curve->data.heading * (shock ? curve->reached.edge_speed : behind.sound);
    const double speeds[] = {shock ? tail : characteristic(curve, ahead), tail};
    waves[0] =
        wave_between(curve, shock ? RP_WAVE_SHOCK : RP_WAVE_RAREFACTION, ahead, behind, speeds);
    return 1;
}

/* c falls linearly with the distance from the head. */
flow_state polytropic_fan_state(const solution_view *view, int index, double speed) {
    const rp_wave *fan = &view->waves[index];
    const wave_curve curve = curve_of_fan(view, index);
    const double gamma = curve.gas.gamma;
    const double growth = -(gamma - 1) / (gamma + 1) / curve.ahead.sound * depth_in_fan(fan, speed);
    if (growth <= -1) {
        return flow_at_edge(fan, fan->family == 1);
    }
    return behind_fan(&curve, 2 * gamma / (gamma - 1) * log1p(growth), growth).behind;
}

/* The means of w^n, w^(n + 1) and w^(n + 2) as w falls linearly from 1 to 1 - loss. Returns the
 * last w^(n + 1). */
static double mean_powers(double loss, double n, double means[3]) {
    const double log_end = (n + 1) * log1p(-loss);
    double lost = -exp_minus_one(log_end);
    for (int i = 0; i < 3; i++) {
        means[i] = loss > 0 ? lost / ((n + 1 + i) * loss) : 1;
        lost += (1 - lost) * loss;
    }
    return exp(log_end);
}

/* From the dense end of the piece c = c0 w, rho = rho0 w^n and |u - u0| = n c0 (1 - w), with
 * n = 2/(gamma - 1). The moments of u come from integrating by parts. */
parcel polytropic_fan_mean(const solution_view *view, int index, const double speeds[2],
                           double range) {
    const rp_wave *fan = &view->waves[index];
    const medium *fluid = medium_in_fan(view, index);
    const rp_gas gas = fluid->gas;
    const flow_state dense = polytropic_fan_state(view, index, speeds[fan->family != 1]);
    if (dense.state.rho == 0) {
        return (parcel){0, 0, 0};
    }

    const double gamma = gas.gamma, n = 2 / (gamma - 1), c = dense.sound;
    const double loss = lesser(range / ((n + 1) * c), 1);
    double means[3];
    const double end = mean_powers(loss, n, means);
    const double density = means[0], pressure = means[2];
    const double drift = n / (n + 1) * (means[1] - end) / density;
    const double spread =
        n * n / (n + 1) * (2 * (pressure - end * (1 - loss)) / (n + 2) - loss * end) / density;

    const double mass = dense.state.rho * density;
    const double internal = dense.state.rho * c * c / gamma * pressure / (gamma - 1) + gas.pinf;
    const double kinetic = mass * c * c * greater(spread - square(drift), 0) / 2;
    return (parcel){mass, dense.state.u + (fan->family == 1 ? c : -c) * drift,
                    is_barotropic(fluid) ? NAN : internal + kinetic};
}
