/* Exact cell means, piece by piece.
 *
 * Pieces are combined as mass, mean velocity and the energy that is left in the frame of that
 * velocity. Unlike E - (rho u)^2/(2 rho), that does not cancel at a high Mach number. An
 * isothermal gas has no energy, so its pieces carry NaN. */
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

static parcel constant_parcel(const rp_problem *problem, rp_side side, flow_state flow,
                              double share) {
    const local_state local = {flow, gas_of_side(problem, side), material_of(problem, side)};
    return (parcel){share * flow.state.rho, flow.state.u, share * internal_energy_density(&local)};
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

/* From the dense end rho = rho0 exp(-s) and |u - u0| = c s, with s from 0 to `depth`. */
static parcel isothermal_parcel(const rp_wave *fan, rp_gas gas, double dense_speed,
                                double speed_range, double share) {
    const flow_state dense = state_in_fan(fan, gas, dense_speed);
    const double c = dense.sound, depth = speed_range / c, shallow = 1e-3;
    const double density = depth > 0 ? -expm1(-depth) / depth : 1;
    const double drift = depth > shallow ? 1 - depth / expm1(depth)
                                         : depth / 2 * (1 - depth / 6 * (1 - square(depth) / 60));
    return (parcel){share * dense.state.rho * density,
                    dense.state.u + (fan->family == 1 ? c : -c) * drift, NAN};
}

typedef struct {
    double a, b, time;
    const fan_table *fans;
} cell_at_time;

/* xi U - F(U), in the frame that moves at `frame`. */
static rp_conserved primitive(const rp_problem *problem, rp_side side, flow_state flow,
                              double speed, double frame) {
    const parcel here = constant_parcel(problem, side, flow, 1);
    const double u = flow.state.u - frame, passing = speed - flow.state.u;
    return (rp_conserved){here.mass * passing, here.mass * u * passing - flow.state.p,
                          (here.thermal + here.mass * u * u / 2) * passing - flow.state.p * u};
}

/* The primitive cancels on a piece this narrow, in rho and in c; two Gauss points then do. */
#define NARROW_PIECE 3e-4

static parcel material_parcel(const rp_solution *solution, int index, const fan_table *fans,
                              const double speeds[2], double share) {
    const rp_problem *problem = &solution->problem;
    const rp_side side = side_of_region(solution, index + 1);
    const flow_state a = state_in_wave(solution, fans, index, speeds[0]);
    const flow_state b = state_in_wave(solution, fans, index, speeds[1]);
    if (isnan(a.state.rho + b.state.rho)) {
        return (parcel){NAN, NAN, NAN};
    }
    const double range = speeds[1] - speeds[0], middle = speeds[0] / 2 + speeds[1] / 2;

    if (fabs(b.state.rho - a.state.rho) <= NARROW_PIECE * a.state.rho &&
        range <= NARROW_PIECE * a.sound) {
        const double reach = range / sqrt(12);
        return merge(
            constant_parcel(problem, side, state_in_wave(solution, fans, index, middle - reach),
                            share / 2),
            constant_parcel(problem, side, state_in_wave(solution, fans, index, middle + reach),
                            share / 2));
    }

    const double frame = a.state.rho > b.state.rho ? a.state.u : b.state.u;
    const rp_conserved low = primitive(problem, side, a, speeds[0], frame),
                       high = primitive(problem, side, b, speeds[1], frame);
    const double mass = high.mass - low.mass;
    if (!(mass > 0)) {
        return (parcel){0, 0, 0};
    }
    const double drift =
        clamp((high.momentum - low.momentum) / mass, lesser(a.state.u, b.state.u) - frame,
              greater(a.state.u, b.state.u) - frame);
    return (parcel){share * (mass / range), frame + drift,
                    share * ((high.energy - low.energy - mass * drift * drift / 2) / range)};
}

static parcel region_parcel(const rp_solution *solution, int region, cell_at_time cell) {
    const double from = region > 0 ? edge_position(solution, region - 1, 1, cell.time) : cell.a;
    const double to =
        region < solution->wave_count ? edge_position(solution, region, 0, cell.time) : cell.b;
    const double length = lesser(to, cell.b) - greater(from, cell.a);
    if (length <= 0) {
        return (parcel){0, 0, 0};
    }
    return constant_parcel(&solution->problem, side_of_region(solution, region),
                           state_in_region(solution, region), length / (cell.b - cell.a));
}

static parcel wave_parcel(const rp_solution *solution, int index, cell_at_time cell) {
    const rp_wave *wave = &solution->waves[index];
    const double from = greater(edge_position(solution, index, 0, cell.time), cell.a);
    const double to = lesser(edge_position(solution, index, 1, cell.time), cell.b);
    if (!is_fan(wave->kind) || to <= from) {
        return (parcel){0, 0, 0};
    }

    const double x0 = solution->problem.x0, share = (to - from) / (cell.b - cell.a);
    const double speeds[] = {(from - x0) / cell.time, (to - x0) / cell.time};
    if (material_of(&solution->problem, side_of_region(solution, index + 1))) {
        return material_parcel(solution, index, cell.fans, speeds, share);
    }

    const rp_gas gas = gas_in_region(solution, index + 1);
    const double speed_range = lesser((to - from) / cell.time, wave->speeds[1] - wave->speeds[0]);
    return (gas.gamma == 1 ? isothermal_parcel : fan_parcel)(wave, gas, speeds[wave->family != 1],
                                                             speed_range, share);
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

/* A point with the state of a cell that holds no wave. Its left end could be on a wall. */
static double point_inside(const rp_solution *solution, cell_at_time cell) {
    return has_wall(&solution->problem) ? cell.a / 2 + cell.b / 2 : cell.a;
}

static parcel cell_parcel(const rp_solution *solution, cell_at_time cell) {
    parcel sum = region_parcel(solution, 0, cell);
    for (int i = 0; i < solution->wave_count; i++) {
        sum = merge(sum, wave_parcel(solution, i, cell));
        sum = merge(sum, region_parcel(solution, i + 1, cell));
    }
    return sum;
}

static void set_material_mean(local_state *local, parcel sum) {
    const double e = sum.thermal / sum.mass, p = material_pressure(local->material, sum.mass, e);
    local->flow.state = (rp_state){sum.mass, sum.u, isfinite(p) ? p : local->flow.state.p};
    const double sound = material_sound_speed(local->material, sum.mass, local->flow.state.p);
    local->flow.sound = sound > 0 ? sound : 0;
    local->has_mean_energy = true;
    local->mean_energy = e;
}

local_state average_with(const rp_solution *solution, const fan_table *fans, double a, double b,
                         double time) {
    const cell_at_time cell = {a, b, time, fans};
    if (!holds_a_wave(solution, cell)) {
        return sample_with(solution, fans, point_inside(solution, cell), time);
    }

    local_state local = sample_with(solution, fans, a / 2 + b / 2, time);
    const rp_gas gas = local.gas;
    const parcel sum = cell_parcel(solution, cell);
    if (sum.mass < DBL_MIN) {
        local.flow = (flow_state){{0, 0, 0}, 0};
    } else if (local.material) {
        set_material_mean(&local, sum);
    } else if (gas.gamma == 1) {
        const double c = side_data(&solution->problem, local.side).sound;
        local.flow = (flow_state){{sum.mass, sum.u, sum.mass * c * c}, c};
    } else {
        /* Beside vacuum or a softer gas, the mean can lie outside a stiffened gas's range. */
        const rp_state mean = {sum.mass, sum.u,
                               (gas.gamma - 1) * sum.thermal - gas.gamma * gas.pinf};
        local.flow = (flow_state){mean, mean.p + gas.pinf > 0 ? sound_speed(mean, gas) : 0};
    }
    return local;
}

rp_conserved conserved_mean(const rp_solution *solution, double a, double b, double time) {
    if (!(a <= b && isfinite(b - a) && time >= 0 && isfinite(time))) {
        return (rp_conserved){NAN, NAN, NAN};
    }

    const cell_at_time cell = {a, b, time};
    if (!holds_a_wave(solution, cell)) {
        const local_state constant = sample_at(solution, point_inside(solution, cell), time);
        return local_conserved(&constant);
    }
    const parcel sum = cell_parcel(solution, cell);
    return (rp_conserved){sum.mass, sum.mass * sum.u, sum.thermal + sum.mass * sum.u * sum.u / 2};
}
