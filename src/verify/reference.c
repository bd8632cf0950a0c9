#include "verify/reference.h"

/* Below this many widths a difference of error functions loses more than three Taylor terms do. */
#define NARROW_CELL 0.01

#define DOMAIN_MARGIN 0.12

double pulse_centre(const reference *exact) {
    return exact->pulse.centre + state_of(&exact->solution.problem, RP_LEFT).u * exact->time;
}

static double pulse_coordinate(const reference *exact, double x) {
    return (x - pulse_centre(exact)) / exact->pulse.width;
}

/* The mean of exp(-s^2) over [a, b]. */
static double mean_gaussian(double a, double b) {
    const double width = b - a, s2 = square(a / 2 + b / 2);
    if (width > NARROW_CELL) {
        return sqrt(M_PI) / 2 * (erf(b) - erf(a)) / width;
    }
    const double second = 4 * s2 - 2, fourth = 16 * square(s2) - 48 * s2 + 12;
    return exp(-s2) * (1 + square(width) / 24 * (second + square(width) / 80 * fourth));
}

/* For an interval that the source does not cut; it may be a point. */
static local_state with_pulse(const reference *exact, double a, double b) {
    const solution_view view = reference_view(exact);
    local_state local = sample_at(&view, a, exact->time);
    const double shape = mean_gaussian(pulse_coordinate(exact, a), pulse_coordinate(exact, b));
    local.flow.state.rho *= 1 + exact->pulse.amplitude * (isnan(shape) ? 0 : shape);
    local.flow.sound = sound_speed(local.flow.state, local.medium->gas);
    return local;
}

static local_state with_gas_constant(const reference *exact, local_state local) {
    local.gas_constant = exact->gas_constants[local.side];
    return local;
}

local_state reference_at(const reference *exact, double x) {
    const solution_view view = reference_view(exact);
    return with_gas_constant(exact, exact->pulse.amplitude != 0 ? with_pulse(exact, x, x)
                                                                : sample_at(&view, x, exact->time));
}

rp_state reference_state(const reference *exact, double x) {
    const solution_view view = reference_view(exact);
    return exact->pulse.amplitude != 0 ? with_pulse(exact, x, x).flow.state
                                       : state_at(&view, x, exact->time);
}

static local_state mean_with_pulse(const reference *exact, double a, double b) {
    const double x0 = exact->solution.problem.x0;
    if (x0 <= a || x0 >= b) {
        return with_pulse(exact, a, b);
    }

    /* At one velocity, rho and p are linear in the conserved variables. */
    const local_state left = with_pulse(exact, a, x0), right = with_pulse(exact, x0, b);
    const double share = (b - x0) / (b - a);
    rp_state mean = left.flow.state;
    mean.rho += share * (right.flow.state.rho - mean.rho);
    mean.p += share * (right.flow.state.p - mean.p);
    return (local_state){flow_in(left.medium, mean), left.medium};
}

local_state reference_mean(const reference *exact, double a, double b) {
    const solution_view view = reference_view(exact);
    return with_gas_constant(exact, exact->pulse.amplitude != 0
                                        ? mean_with_pulse(exact, a, b)
                                        : average_over(&view, a, b, exact->time));
}

size_t reference_breaks(const reference *exact, double breaks[MAX_BREAKS]) {
    size_t count = 0;
    for (int i = 0; i < 2 * exact->solution.wave_count; i++) {
        const double x = edge_position(&exact->solution, i / 2, i % 2, exact->time);
        if (count == 0 || x > breaks[count - 1]) {
            breaks[count++] = x;
        }
    }
    return count;
}

void reference_waves(const reference *exact, double span[2]) {
    const riemann_solution *solution = &exact->solution;
    const bool has_pulse = exact->pulse.amplitude != 0;
    span[0] = has_pulse ? pulse_centre(exact) - PULSE_REACH * exact->pulse.width : INFINITY;
    span[1] = has_pulse ? pulse_centre(exact) + PULSE_REACH * exact->pulse.width : -INFINITY;

    /* A wave that rounding alone has made does not count. */
    for (int i = 0; i < solution->wave_count; i++) {
        if (solution->waves[i].family == 0 || wave_jump(&solution->waves[i]) > NEGLIGIBLE_JUMP) {
            span[0] = lesser(span[0], edge_position(solution, i, 0, exact->time));
            span[1] = greater(span[1], edge_position(solution, i, 1, exact->time));
        }
    }
}

void reference_extent(const reference *exact, double extent[2]) {
    const double x0 = exact->solution.problem.x0, reach = PULSE_REACH * exact->pulse.width;
    const bool has_pulse = exact->pulse.amplitude != 0;
    reference_waves(exact, extent);
    extent[0] = lesser(extent[0], has_pulse ? lesser(x0, exact->pulse.centre - reach) : x0);
    extent[1] = greater(extent[1], has_pulse ? greater(x0, exact->pulse.centre + reach) : x0);
}

void round_domain(const double extent[2], double domain[2]) {
    const double span = extent[1] - extent[0], far = greater(fabs(extent[0]), fabs(extent[1]));
    const double margin = span > 0 ? greater(DOMAIN_MARGIN * span, sqrt(DBL_EPSILON) * far)
                                   : greater(1, DOMAIN_MARGIN * far);

    /* A multiple of 1, 2 or 5 times a power of ten. */
    const double exponent = floor(log10(margin)), leading = times_power_of_ten(margin, -exponent);
    const double digit = leading >= 5 ? 5 : leading >= 2 ? 2 : 1, step = margin / leading * digit;

    const double ends[] = {floor((extent[0] - margin) / step), ceil((extent[1] + margin) / step)};
    for (int i = 0; i < 2; i++) {
        domain[i] = 0 + times_power_of_ten(ends[i] * digit, exponent);
    }
}

double wall_position(const reference *exact) {
    const riemann_problem *problem = &exact->solution.problem;
    return problem->x0 + wall_speed(problem, wall_side(problem)) * exact->time;
}

void default_domain(const reference *exact, double domain[2]) {
    double extent[2];
    reference_extent(exact, extent);
    round_domain(extent, domain);
    if (has_wall(&exact->solution.problem)) {
        domain[wall_side(&exact->solution.problem)] = wall_position(exact);
    }
}

double reference_top_speed(const reference *exact) {
    const double thinning = 1 + lesser(exact->pulse.amplitude, 0);
    const flow_state first = state_in_region(&exact->solution, 0);

    double top = fabs(first.state.u) + first.sound;
    for (int i = 0; i < exact->solution.wave_count; i++) {
        const rp_wave *wave = &exact->solution.waves[i];
        top = greater(top, fabs(wave->left.u) + wave->sounds[0]);
        top = greater(top, fabs(wave->right.u) + wave->sounds[1]);
    }
    return top / sqrt(thinning);
}
