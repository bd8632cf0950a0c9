#include "plot/phase_plane.h"

/* Mach numbers that differ by less than this are taken to be the same. */
#define MACH_SLACK 1e-9

static rp_state true_state(const phase_plane *plane, rp_state state) {
    return plane->leftward ? mirror_state(state) : state;
}

static void add_outflow_curve(phase_plane *plane, const riemann_solution *solution) {
    const int source = find_wave(solution, RP_WAVE_STATIONARY);
    if (solution->direction == RP_FLOW_NONE || solution->strict_structure == RP_TYPE1) {
        return;
    }

    flow_state outflow = state_in_region(solution, plane->leftward ? source : source + 1);
    outflow.state = true_state(plane, outflow.state);
    plane->outflow = one_wave_curve(outflow, gas_of_side(&solution->problem, RP_LEFT));
    plane->has_curve[CURVE_OUTFLOW] = outflow.state.p > 0;
}

phase_plane phase_plane_of(const riemann_solution *solution) {
    const riemann_problem *problem = &solution->problem;
    const bool leftward = solution->direction == RP_FLOW_LEFT;
    const riemann_problem rightward = leftward ? mirror_problem(problem) : *problem;
    phase_plane plane = {.leftward = leftward, .pair = curve_pair_of(&rightward)};
    plane.has_curve[CURVE_LEFT] = state_of(problem, RP_LEFT).rho > 0 || is_wall(problem, RP_LEFT);
    plane.has_curve[CURVE_RIGHT] =
        state_of(problem, RP_RIGHT).rho > 0 || is_wall(problem, RP_RIGHT);
    plane.problem = problem;

    if (has_source(problem->jump.source) && isfinite(wall_strength(&plane.pair.left))) {
        plane.wave = stationary_wave_of(problem->jump.source, gas_of_side(problem, RP_LEFT).gamma);
        plane.fastest = fastest_subsonic_flow(&plane.pair, &plane.wave);
        plane.has_curve[CURVE_IMAGE] = true;
    }
    add_outflow_curve(&plane, solution);
    return plane;
}

void limit_states(const phase_plane *plane, rp_state states[2]) {
    states[0] = true_state(plane, plane->fastest.inflow.behind.state);
    states[1] = true_state(plane, plane->fastest.outflow.state);
}

const char *limit_name(const phase_plane *plane) {
    const double mach = mach_number(plane->fastest.inflow.behind);
    if (mach < choking_mach(&plane->wave) - MACH_SLACK) {
        return "standing shock";
    }
    return plane->wave.k > 0 ? "choking point" : "sonic point";
}

/* The points crowd towards the choked end, where the image varies as a square root. */
static rp_state point_on_image(const phase_plane *plane, double share) {
    const double fastest = plane->fastest.inflow.strength, wall = wall_strength(&plane->pair.left);
    const double strength = fastest + square(share) * (wall - fastest);
    return share > 0 ? subsonic_flow(&plane->pair, &plane->wave, strength).outflow.state
                     : plane->fastest.outflow.state;
}

/* On a linear axis the points crowd towards vacuum, where the velocity changes fastest. */
static double pressure_between(const axis *pressures, double lowest, double highest, double share) {
    return pressures->logarithmic ? pow(lowest, 1 - share) * pow(highest, share)
                                  : lowest + pow(share, 3) * (highest - lowest);
}

static rp_state point_on_outflow(const wave_curve *curve, double p) {
    return (rp_state){.u = wave_behind(curve, log(p) - log(curve->ahead.state.p)).behind.state.u,
                      .p = p};
}

/* A curve that ends in view stays at its end. A wall's is its speed. */
static void trace_side(const riemann_problem *problem, rp_side side, const axis *pressures,
                       curve_trace *trace) {
    rp_state *points = trace->points;
    const interval range = pressures->range;
    if (is_wall(problem, side)) {
        for (int i = 0; i < CURVE_POINTS; i++) {
            points[i] = (rp_state){0, wall_speed(problem, side), i == 0 ? range.low : range.high};
        }
        return;
    }

    side_curve curve;
    side_curve_begin(&curve, problem, side);
    const curve_point bottom = curve.methods->reach(&curve, level_at(range.low));
    const double lowest = bottom.end.cause == END_NONE ? range.low : bottom.behind.state.p;
    for (int i = CURVE_POINTS - 1; i >= 0; i--) {
        const double p =
            pressure_between(pressures, lowest, range.high, (double)i / (CURVE_POINTS - 1));
        const curve_point point =
            curve.methods->reach(&curve, (pressure_level){p, lowest, log(greater(p - lowest, 0))});
        const rp_state state = {0, point.behind.state.u,
                                point.end.cause == END_NONE ? p : point.behind.state.p};
        points[i] = isfinite(state.u) || i == CURVE_POINTS - 1 ? state : points[i + 1];

        rp_wave pieces[MOST_PIECES];
        const int count = curve.methods->list(&curve, point.behind, pieces);
        trace->by_fan[i] = count > 0 && is_fan(pieces[side == RP_LEFT ? count - 1 : 0].kind);
    }
}

/* A stronger shock than the standing one would run back into the source. */
static double highest_outflow_pressure(const wave_curve *outflow) {
    return wave_behind(outflow, standing_shock_strength(outflow)).behind.state.p;
}

void trace_curve(const phase_plane *plane, curve_id curve, const axis *pressures,
                 curve_trace *trace) {
    rp_state *points = trace->points;
    if (curve == CURVE_LEFT || curve == CURVE_RIGHT) {
        trace_side(plane->problem, curve == CURVE_LEFT ? RP_LEFT : RP_RIGHT, pressures, trace);
        return;
    }

    for (int i = 0; i < CURVE_POINTS; i++) {
        const double share = (double)i / (CURVE_POINTS - 1);
        if (curve == CURVE_IMAGE) {
            points[i] = true_state(plane, point_on_image(plane, share));
            continue;
        }
        const double highest =
            lesser(pressures->range.high, highest_outflow_pressure(&plane->outflow));
        const double p =
            pressure_between(pressures, greater(pressures->range.low, 0), highest, share);
        points[i] = true_state(plane, point_on_outflow(&plane->outflow, p));
        trace->by_fan[i] = p < plane->outflow.ahead.state.p;
    }
}
