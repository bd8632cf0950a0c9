/* Exact cell means, piece by piece.
 *
 * Pieces are combined as mass, mean velocity and the energy that is left in the frame of that
 * velocity. Unlike E - (rho u)^2/(2 rho), that does not cancel at a high Mach number. */
#include "exact/sample.h"

typedef struct {
    double mass, u, thermal; /* mass and thermal energy per length of the whole cell */
} parcel;

static parcel merge(parcel a, parcel b) {
    const double mass = a.mass + b.mass;
    if (a.mass == 0 || b.mass == 0) {
        return (parcel){mass, a.mass == 0 ? b.u : a.u, a.thermal + b.thermal};
    }

    const double slip = b.u - a.u, a_share = a.mass / mass, b_share = b.mass / mass;
    return (parcel){mass, a_share * a.u + b_share * b.u,
                    a.thermal + b.thermal + a.mass * b_share * slip * slip / 2};
}

static parcel constant_parcel(rp_state state, rp_gas gas, double share) {
    const rp_conserved at_rest = to_conserved((rp_state){state.rho, 0, state.p}, gas);
    return (parcel){share * state.rho, state.u, share * at_rest.energy};
}

/* The mean of w^(power - 1) as w falls linearly from 1 to 1 - fall. */
static double mean_power(double fall, double power) {
    return fall > 0 ? -expm1(power * log1p(-fall)) / (power * fall) : 1;
}

/* From the dense end of the piece c = c0 w, rho = rho0 w^n and |u - u0| = n c0 (1 - w), with
 * n = 2/(gamma - 1). The moments of u come from integrating by parts. */
static parcel fan_parcel(const rp_wave *fan, rp_gas gas, double dense_speed, double speed_range,
                         double share) {
    const flow_state dense = state_in_fan(fan, gas, dense_speed);
    if (dense.state.rho == 0) {
        return (parcel){0, 0, 0};
    }

    const double gamma = gas.gamma, n = 2 / (gamma - 1), c = dense.sound;
    const double fall = lesser(speed_range / ((n + 1) * c), 1);
    const double end = exp((n + 1) * log1p(-fall));
    const double density = mean_power(fall, n + 1), pressure = mean_power(fall, n + 3);
    const double drift = n / (n + 1) * (mean_power(fall, n + 2) - end) / density;
    const double spread =
        n * n / (n + 1) * (2 * (pressure - end * (1 - fall)) / (n + 2) - fall * end) / density;

    const double mass = dense.state.rho * density;
    const double internal = dense.state.rho * c * c / gamma * pressure / (gamma - 1) + gas.pinf;
    const double kinetic = mass * c * c * greater(spread - square(drift), 0) / 2;
    return (parcel){share * mass, dense.state.u + (fan->family == 1 ? c : -c) * drift,
                    share * (internal + kinetic)};
}

typedef struct {
    double a, b, time;
} cell_at_time;

static parcel region_parcel(const rp_solution *solution, int region, cell_at_time cell) {
    const double from = region > 0 ? edge_position(solution, region - 1, 1, cell.time) : cell.a;
    const double to =
        region < solution->wave_count ? edge_position(solution, region, 0, cell.time) : cell.b;
    const double length = lesser(to, cell.b) - greater(from, cell.a);
    if (length <= 0) {
        return (parcel){0, 0, 0};
    }
    return constant_parcel(state_in_region(solution, region).state, gas_in_region(solution, region),
                           length / (cell.b - cell.a));
}

static parcel wave_parcel(const rp_solution *solution, int index, cell_at_time cell) {
    const rp_wave *wave = &solution->waves[index];
    const double from = greater(edge_position(solution, index, 0, cell.time), cell.a);
    const double to = lesser(edge_position(solution, index, 1, cell.time), cell.b);
    if (wave->kind != RP_WAVE_RAREFACTION || to <= from) {
        return (parcel){0, 0, 0};
    }

    const double dense = wave->family == 1 ? from : to;
    const double speed_range = lesser((to - from) / cell.time, wave->speeds[1] - wave->speeds[0]);
    return fan_parcel(wave, gas_in_region(solution, index + 1),
                      (dense - solution->problem.x0) / cell.time, speed_range,
                      (to - from) / (cell.b - cell.a));
}

static bool holds_a_wave(const rp_solution *solution, cell_at_time cell) {
    for (int i = 0; i < solution->wave_count; i++) {
        if (edge_position(solution, i, 0, cell.time) < cell.b &&
            edge_position(solution, i, 1, cell.time) > cell.a) {
            return cell.a < cell.b;
        }
    }
    return false;
}

static parcel cell_parcel(const rp_solution *solution, cell_at_time cell) {
    parcel sum = region_parcel(solution, 0, cell);
    for (int i = 0; i < solution->wave_count; i++) {
        sum = merge(sum, wave_parcel(solution, i, cell));
        sum = merge(sum, region_parcel(solution, i + 1, cell));
    }
    return sum;
}

local_state average_over(const rp_solution *solution, double a, double b, double time) {
    const cell_at_time cell = {a, b, time};
    if (!holds_a_wave(solution, cell)) {
        return sample_at(solution, a, time);
    }

    const rp_gas gas = sample_at(solution, a / 2 + b / 2, time).gas;
    const parcel sum = cell_parcel(solution, cell);
    if (sum.mass < DBL_MIN) {
        return (local_state){{{0, 0, 0}, 0}, gas};
    }

    /* Beside vacuum or a softer gas, the mean can lie outside a stiffened gas's range. */
    const rp_state mean = {sum.mass, sum.u, (gas.gamma - 1) * sum.thermal - gas.gamma * gas.pinf};
    return (local_state){{mean, mean.p + gas.pinf > 0 ? sound_speed(mean, gas) : 0}, gas};
}

rp_conserved conserved_mean(const rp_solution *solution, double a, double b, double time) {
    if (!(a <= b && isfinite(b - a) && time >= 0 && isfinite(time))) {
        return (rp_conserved){NAN, NAN, NAN};
    }

    const cell_at_time cell = {a, b, time};
    if (!holds_a_wave(solution, cell)) {
        const local_state constant = sample_at(solution, a, time);
        return to_conserved(constant.flow.state, constant.gas);
    }
    const parcel sum = cell_parcel(solution, cell);
    return (rp_conserved){sum.mass, sum.mass * sum.u, sum.thermal + sum.mass * sum.u * sum.u / 2};
}
