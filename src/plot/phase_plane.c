#include "plot/phase_plane.h"

#include "exact/jumps/level/level_methods.h"
#include "exact/jumps/source/predict_structure.h"

/* Mach numbers that differ by less than this are taken to be the same. */
#define MACH_SLACK 1e-9

plane_point phase_point(const riemann_problem *problem, rp_state state) {
    const double gravity = medium_of(problem, RP_LEFT)->gravity;
    return (plane_point){state.u, is_water(problem) ? sqrt(2 * state.p / gravity) : state.p};
}

static rp_state true_state(const phase_plane *plane, rp_state state) {
    return plane->leftward ? mirror_state(state) : state;
}

static void add_outflow_curve(phase_plane *plane, const riemann_solution *solution) {
    const int source = find_wave(solution, RP_WAVE_STATIONARY);
    const rp_structure structure = solution->strict_structure;
    if (solution->direction == RP_FLOW_NONE || structure == RP_TYPE1 ||
        structure == RP_INNER_SHOCK) {
        return;
    }

    const int waves = is_inner_shock(solution, source + 1) ? 3 : 1;
    flow_state outflow = state_in_region(solution, plane->leftward ? source : source + waves);
    outflow.state = true_state(plane, outflow.state);
    plane->outflow = one_wave_curve(outflow, plane->fluid->gas);
    plane->has_curve[CURVE_OUTFLOW] = outflow.state.p > 0;
}

/* Takes a flow from one level to another, and says whether it gets there. */
static bool carry(const phase_plane *plane, double from, double to, rp_branch branch,
                  flow_state *flow) {
    const stationary_jump part = {plane->jump.kind, .levels = {from, to}};
    const level_change change = level_methods_of(&part)->change(&part, plane->fluid);
    carried_flow carried;
    const double margin = level_methods_of(&part)->carry(&change, *flow, branch, &carried);
    *flow = carried.flow;
    return margin >= 0;
}

static bool carry_across(const phase_plane *plane, flow_state *flow) {
    return carry(plane, plane->jump.levels[RP_LEFT], plane->jump.levels[RP_RIGHT], RP_SUBSONIC,
                 flow);
}

static flow_state inflow_at(const phase_plane *plane, double strength) {
    flow_state flow = methods_of(plane->fluid)->behind(&plane->pair.left, strength).behind;
    flow.state.u = greater(flow.state.u, 0);
    return flow;
}

static void add_source_image(phase_plane *plane) {
    const stationary_wave wave = stationary_wave_of(plane->jump.source, plane->fluid->gas.gamma);
    plane->fastest = fastest_subsonic_flow(&plane->pair, &wave);
    const bool falls_short =
        mach_number(plane->fastest.inflow.behind) < choking_mach(&wave) - MACH_SLACK;
    const char *at_limit = wave.k > 0 ? "choking point" : "sonic point";
    plane->limit_name = falls_short ? "standing shock" : at_limit;
}

/* Water that does not rise above a step has no image. */
static void add_level_image(phase_plane *plane, double rest) {
    const wave_curve *curve = &plane->pair.left;
    const wave_methods *waves = methods_of(plane->fluid);
    const bool is_fast = mach_number(curve->ahead) >= 1;
    flow_state still = inflow_at(plane, rest), lifted;
    still.state.u = 0;
    lifted = still;
    if (!carry_across(plane, &lifted) || is_vacuum(lifted)) {
        return;
    }

    jump_flow *fastest = &plane->fastest;
    fastest->inflow = waves->behind(curve, is_fast ? waves->standing_strength(curve)
                                                   : strength_at_mach(curve, 1));
    fastest->outflow = fastest->inflow.behind;
    const char *sonic = is_water(plane->problem) ? "critical point" : "sonic point";
    plane->limit_name = is_fast ? "standing shock" : sonic;
    if (!carry_across(plane, &fastest->outflow)) {
        const level_methods *kind = level_methods_of(&plane->jump);
        const level_change change = kind->change(&plane->jump, plane->fluid);
        fastest->inflow = kind->choked_inflow(&change, curve, still);
        fastest->outflow = kind->at_mach(&change, fastest->inflow.behind, 1, 0).flow;
        plane->limit_name = "choking point";
    }
}

/* U+ with the shock at a share of the way between the levels; NaN where the flow chokes. */
static rp_state behind_inner_shock(const phase_plane *plane, double share) {
    const wave_methods *waves = methods_of(plane->fluid);
    const double *levels = plane->jump.levels, level = levels[0] + share * (levels[1] - levels[0]);
    const wave_curve *left = &plane->pair.left;
    flow_state flow =
        mach_number(left->ahead) >= 1 ? left->ahead : inflow_at(plane, strength_at_mach(left, 1));
    if (carry(plane, levels[0], level, RP_SUPERSONIC, &flow)) {
        const wave_curve curve = one_wave_curve(flow, plane->fluid->gas);
        flow = waves->behind(&curve, waves->standing_strength(&curve)).behind;
        if (carry(plane, level, levels[1], RP_SUBSONIC, &flow)) {
            return flow.state;
        }
    }
    return (rp_state){NAN, NAN, NAN};
}

phase_plane phase_plane_of(const riemann_solution *solution) {
    const riemann_problem *problem = &solution->problem;
    const bool leftward = solution->direction == RP_FLOW_LEFT;
    const riemann_problem rightward = leftward ? mirror_problem(problem) : *problem;
    phase_plane plane = {problem, leftward, .pair = curve_pair_of(&rightward),
                         .jump = rightward.jump, .fluid = medium_of(problem, RP_LEFT)};
    plane.has_curve[CURVE_LEFT] = state_of(problem, RP_LEFT).rho > 0 || is_wall(problem, RP_LEFT);
    plane.has_curve[CURVE_RIGHT] =
        state_of(problem, RP_RIGHT).rho > 0 || is_wall(problem, RP_RIGHT);

    const double rest = has_jump(problem) && !is_empty(&rightward, RP_LEFT)
                            ? methods_of(plane.fluid)->rest_strength(&plane.pair.left)
                            : -INFINITY;
    if (isfinite(rest) && level_name(problem)) {
        add_level_image(&plane, rest);
        plane.has_curve[CURVE_INNER] =
            solution->direction != RP_FLOW_NONE &&
            (!isnan(behind_inner_shock(&plane, 1).u) ||
             is_inner_shock(solution, find_wave(solution, RP_WAVE_STATIONARY) + 1));
    } else if (isfinite(rest)) {
        add_source_image(&plane);
    }
    plane.has_curve[CURVE_IMAGE] = plane.limit_name;
    plane.limits[0] = phase_point(problem, true_state(&plane, plane.fastest.inflow.behind.state));
    plane.limits[1] = phase_point(problem, true_state(&plane, plane.fastest.outflow.state));
    add_outflow_curve(&plane, solution);
    return plane;
}

/* The points crowd towards the choked end, where the image varies as a square root. */
static rp_state point_on_image(const phase_plane *plane, double share) {
    const double fastest = plane->fastest.inflow.strength,
                 wall = methods_of(plane->fluid)->rest_strength(&plane->pair.left);
    const double strength = fastest + square(share) * (wall - fastest);
    if (share == 0) {
        return plane->fastest.outflow.state;
    }
    if (!level_name(plane->problem)) {
        const stationary_wave wave =
            stationary_wave_of(plane->jump.source, plane->fluid->gas.gamma);
        return subsonic_flow(&plane->pair, &wave, strength).outflow.state;
    }
    flow_state flow = inflow_at(plane, strength);
    carry_across(plane, &flow);
    return flow.state;
}

/* On a linear axis the points crowd towards vacuum, where the velocity changes fastest. */
static double pressure_between(const axis *pressures, double lowest, double highest, double share) {
    return pressures->logarithmic ? pow(lowest, 1 - share) * pow(highest, share)
                                  : lowest + pow(share, 3) * (highest - lowest);
}

/* A curve that ends in view stays at its end. A wall's is its speed. */
static void trace_side(const riemann_problem *problem, rp_side side, const axis *pressures,
                       curve_trace *trace) {
    plane_point *points = trace->points;
    const interval range = pressures->range;
    if (is_wall(problem, side)) {
        for (int i = 0; i < CURVE_POINTS; i++) {
            points[i] = phase_point(
                problem, (rp_state){0, wall_speed(problem, side), i == 0 ? range.low : range.high});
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
        points[i] = isfinite(state.u) || i == CURVE_POINTS - 1 ? phase_point(problem, state)
                                                               : points[i + 1];

        rp_wave pieces[MOST_PIECES];
        const int count = curve.methods->list(&curve, point.behind, pieces);
        trace->by_fan[i] = count > 0 && is_fan(pieces[side == RP_LEFT ? count - 1 : 0].kind);
    }
}

/* A stronger shock than the standing one would run back into the jump. */
static rp_state point_on_outflow(const phase_plane *plane, const axis *pressures, double share) {
    const wave_methods *waves = methods_of(plane->fluid);
    const wave_curve *curve = &plane->outflow;
    const double standing = waves->behind(curve, waves->standing_strength(curve)).behind.state.p;
    const double p = pressure_between(pressures, greater(pressures->range.low, 0),
                                      lesser(pressures->range.high, standing), share);
    return (rp_state){.u = waves->behind(curve, log(p) - log(curve->ahead.state.p)).behind.state.u,
                      .p = p};
}

void trace_curve(const phase_plane *plane, curve_id curve, const axis *upright,
                 curve_trace *trace) {
    axis pressures = *upright;
    if (is_water(plane->problem)) {
        pressures.range = (interval){water_state(plane->fluid, greater(upright->range.low, 0), 0).p,
                                     water_state(plane->fluid, upright->range.high, 0).p};
    }
    if (curve <= CURVE_RIGHT) {
        trace_side(plane->problem, curve == CURVE_LEFT ? RP_LEFT : RP_RIGHT, &pressures, trace);
        return;
    }

    for (int i = 0; i < CURVE_POINTS; i++) {
        const double share = (double)i / (CURVE_POINTS - 1);
        rp_state state;
        if (curve == CURVE_OUTFLOW) {
            state = point_on_outflow(plane, &pressures, share);
            trace->by_fan[i] = state.p < plane->outflow.ahead.state.p;
        } else {
            state = curve == CURVE_IMAGE ? point_on_image(plane, share)
                                         : behind_inner_shock(plane, share);
        }
        trace->points[i] = phase_point(plane->problem, true_state(plane, state));
    }
}
