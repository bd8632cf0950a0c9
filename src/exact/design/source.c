/* A candidate walks from the left state through waves of chosen strengths to the right state. */
#include "exact/design/candidates.h"
#include "exact/jumps/jumps.h"
#include "exact/jumps/source/predict_structure.h"
#include "model/features.h"

enum { DERIVED_DIGITS = 6 };

static double draw(random_stream *random, double low, double high) {
    return round_to_digits(random_uniform(random, low, high), DRAWN_DIGITS);
}

/* The logarithm of a ratio across a wave, of either sign. */
static double draw_strength(random_stream *random) {
    const double size = random_uniform(random, 0.2, 0.8);
    return random_sign(random) * size;
}

static rp_source draw_source(random_stream *random, const design_request *request) {
    rp_source source = {0};
    if (request->structure == RP_CLASSICAL) {
        return source;
    }

    /* Sometimes weak: a left state near Mach 1, or a large gamma, passes only a weak source. */
    const double size = random_chance(random, 0.8) ? 1 : random_log_uniform(random, 1e-6, 1);
    source.k1 = draw(random, -0.25 * size, 0.4 * size);
    source.k2 = draw(random, -0.25 * size, 0.4 * size);
    source.k3 = draw(random, -0.25 * size, 0.4 * size);
    if (request->structure == RP_TYPE7) {
        source.k2 = source.k3 = source.k1;
    }

    /* The k at which I = 0 for the given Mach number. */
    const rp_state left = request->given.side[RP_LEFT].state;
    if (request->structure == RP_TYPE4 && request->keep_left && left.rho > 0) {
        const double gamma = request->given.side[RP_LEFT].medium.gas.gamma;
        const double m =
            square(left.u / sound_speed(left, request->given.side[RP_LEFT].medium.gas));
        const double k = square(m - 1) / ((gamma + 1) * m * ((gamma - 1) * m + 2));
        source.k3 = m > 1 ? (1 + k) * square(1 + source.k2) / (1 + source.k1) - 1 : source.k3;
    }
    return source;
}

static double draw_mach(random_stream *random, rp_structure structure, rp_critical_mach critical) {
    const bool may_be_supersonic = critical.m2_star < critical.m3_double_star;
    const double fastest = lesser(2 * critical.m2_star, critical.m3_double_star);

    if (structure == RP_TYPE4) {
        return critical.m2_star;
    }
    if (structure == RP_TYPE2 ||
        (structure == RP_STATIONARY && may_be_supersonic && random_chance(random, 0.5))) {
        return critical.m2_star + (fastest - critical.m2_star) * random_uniform(random, 0.1, 0.9);
    }
    if (structure == RP_STATIONARY) {
        return critical.m1_star * random_uniform(random, 0.2, 0.9);
    }
    return random_uniform(random, -0.3, 1.1);
}

static rp_state draw_left(random_stream *random, rp_structure structure,
                          const riemann_problem *problem) {
    const stationary_wave wave =
        stationary_wave_of(problem->jump.source, gas_of_side(problem, RP_LEFT).gamma);
    rp_state left = {0};
    left.rho = draw(random, 0.5, 2);
    left.p = draw(random, 0.5, 2);

    const double u = draw_mach(random, structure, critical_mach(&wave)) *
                     sound_speed(left, gas_of_side(problem, RP_LEFT));
    left.u = structure == RP_TYPE4 ? u : round_to_digits(u, DERIVED_DIGITS);
    return left;
}

/* The state ahead of a 3-wave that leaves `behind` behind it. Its ratios hold for any state. */
static rp_state ahead_of_three_wave(rp_state behind, rp_gas gas, double strength) {
    const rp_gas ideal = ideal_gas(gas.gamma);
    const wave_curve unit = three_wave_curve(flow_state_of((rp_state){1, 0, 1}, ideal), ideal);
    const rp_state ratio = wave_behind(&unit, strength).behind.state;

    const double rho = behind.rho / ratio.rho, pressure = (behind.p + gas.pinf) / ratio.p;
    return (rp_state){rho, behind.u - ratio.u * sqrt(pressure) / sqrt(rho), pressure - gas.pinf};
}

/* The state just right of the source, or for a classical problem the left state. */
static flow_state draw_outflow(random_stream *random, rp_structure structure,
                               const riemann_problem *problem) {
    const curve_pair pair = curve_pair_of(problem);
    const stationary_wave wave =
        stationary_wave_of(problem->jump.source, gas_of_side(problem, RP_LEFT).gamma);
    const double rest = wall_strength(&pair.left), share = random_uniform(random, 0.15, 0.85);
    if (structure == RP_CLASSICAL) {
        return pair.left.ahead;
    }

    if (structure == RP_BLOCKED) {
        rp_state held = wave_behind(&pair.left, rest).behind.state;
        held.u = 0;
        held.p *= pow(wave.factor.momentum, random_sign(random) * share);
        return flow_state_of(held, gas_of_side(problem, RP_LEFT));
    }
    if (structure == RP_TYPE1) {
        const double lowest = fastest_subsonic_flow(&pair, &wave).inflow.strength;
        return subsonic_flow(&pair, &wave, lowest + share * (rest - lowest)).outflow;
    }
    if (structure == RP_STATIONARY && mach_number(pair.left.ahead) < 1) {
        return subsonic_flow(&pair, &wave, 0).outflow;
    }

    /* The right state is still vacuum, so the flow leaves as fast as it can. */
    jump_flow found;
    predict_structure(&pair, &wave, rest, &found);
    return found.outflow;
}

static double draw_downstream_strength(random_stream *random, rp_structure structure) {
    if (structure == RP_TYPE1 || structure == RP_TYPE6 || structure == RP_BLOCKED) {
        return 0;
    }
    const double strength = draw_strength(random);
    const bool starts_sonic =
        structure == RP_TYPE3 || structure == RP_TYPE4 || structure == RP_TYPE7;
    return starts_sonic ? -fabs(strength) : strength;
}

static rp_state draw_right(random_stream *random, rp_structure structure,
                           const riemann_problem *problem) {
    /* Equal wall pressures, to the last bit, with a contact between the two sides. */
    if (structure == RP_CLASSICAL && has_source(problem->jump.source)) {
        return (rp_state){4 * state_of(problem, RP_LEFT).rho, 0 - state_of(problem, RP_LEFT).u / 2,
                          state_of(problem, RP_LEFT).p};
    }
    if (state_of(problem, RP_LEFT).rho == 0) {
        return draw_left(random, structure, problem);
    }

    const flow_state outflow = draw_outflow(random, structure, problem);
    if (structure == RP_STATIONARY) {
        return outflow.state;
    }

    const wave_curve downstream = one_wave_curve(outflow, gas_of_side(problem, RP_LEFT));
    rp_state middle =
        wave_behind(&downstream, draw_downstream_strength(random, structure)).behind.state;
    middle.rho *= exp(draw_strength(random));
    const rp_state right =
        ahead_of_three_wave(middle, gas_of_side(problem, RP_RIGHT), draw_strength(random));
    if (structure == RP_TYPE6) {
        return right;
    }
    return (rp_state){round_to_digits(right.rho, DERIVED_DIGITS),
                      round_to_digits(right.u, DERIVED_DIGITS),
                      round_to_digits(right.p, DERIVED_DIGITS)};
}

design_stage draw_with_source(random_stream *random, const design_request *request,
                              riemann_problem *problem, rp_error *reason) {
    *problem = request->given;
    problem->side[RP_RIGHT].state = (rp_state){0, 0, 0};
    if (!request->keep_jump) {
        make_source(&problem->jump, draw_source(random, request));
    }
    if (require_source_for(request->structure, problem, reason) != RP_OK) {
        return AT_SOURCE;
    }
    if (require_support(problem, 0, reason) != RP_OK || validate_jump(problem, reason) != RP_OK) {
        return AT_GAS;
    }

    if (!request->keep_left) {
        problem->side[RP_LEFT].state = draw_left(random, request->structure, problem);
    }
    problem->side[RP_RIGHT].state = draw_right(random, request->structure, problem);
    return require_left_for(request->structure, problem, reason) == RP_OK ? AT_RIGHT : AT_LEFT;
}
