#include "exact/check/check.h"

#include "base/error.h"
#include "exact/check/nonlinear_waves.h"
#include "material/material.h"
#include "model/features.h"

/* Ordinary problems leave about 1e-16, and the most extreme ones 1e-11. */
#define LARGEST_RESIDUAL 1e-9

static inline wave_frame frame_of(const rp_wave *wave, bool enters_from_left) {
    const double fastest = greater(greater(fabs(wave->left.u), fabs(wave->right.u)),
                                   greater(wave->sounds[0], wave->sounds[1]));
    const double unit = greater(fastest, DBL_MIN), per_unit = 1 / unit;
    const double along = enters_from_left ? per_unit : -per_unit;
    const wave_edge edges[] = {
        {wave->left.rho, wave->left.u * along, wave->left.p, wave->sounds[0] * per_unit},
        {wave->right.rho, wave->right.u * along, wave->right.p, wave->sounds[1] * per_unit}};

    const int first = enters_from_left ? 0 : 1;
    return (wave_frame){edges[first], edges[1 - first], wave->speeds[first] * along,
                        wave->speeds[1 - first] * along, unit};
}

static void check_stationary(worst_condition *worst, const riemann_solution *solution, int index) {
    const rp_wave *wave = &solution->waves[index];
    const stationary_jump *at = &solution->problem.jump;
    const medium *fluid = medium_of(&solution->problem, RP_LEFT);
    const bool has_direction = solution->direction != RP_FLOW_NONE;
    const bool from_left = has_direction ? solution->direction == RP_FLOW_RIGHT : wave->left.u >= 0;
    wave_frame frame = frame_of(wave, from_left);
    if (level_name(&solution->problem)) {
        frame.ahead.level = level_at_edge(solution, index, !from_left);
        frame.behind.level = level_at_edge(solution, index, from_left);
        record(worst, "the level of an inner shock",
               !(frame.behind.level >= lesser(at->levels[0], at->levels[1]) &&
                 frame.behind.level <= greater(at->levels[0], at->levels[1])));
    }
    const wave_edge a = frame.ahead, b = frame.behind;
    record(worst, "the stationary wave's speed", wave->speeds[0] != 0 || wave->speeds[1] != 0);
    if (!at->kind) {
        record(worst, "the kind of a wave", INFINITY);
        return;
    }
    if (!has_direction && (solution->structure != RP_STATIONARY || wave->left.u == 0)) {
        record(worst, "rest at a blocked jump", wave->left.u != 0 || wave->right.u != 0);
        at->kind->check_rest(at, fluid, &frame, worst);
        return;
    }

    record(worst, "the direction of the flow", greater(-lesser(a.u, b.u), 0));
    const double a_excess = a.u / a.c - 1, b_excess = b.u / b.c - 1;
    if (a_excess * b_excess < 0) {
        record(worst, "the monotonicity criterion", lesser(fabs(a_excess), fabs(b_excess)));
    }
    at->kind->check_flow(at, fluid, &frame, worst);
}

static void check_contact(worst_condition *worst, const rp_wave *wave) {
    const wave_frame frame = frame_of(wave, true);
    record(worst, "equal pressures at the contact", mismatch(wave->left.p, wave->right.p));
    record(worst, "equal velocities at the contact", frame.ahead.u - frame.behind.u);
    record(worst, "the contact's speed",
           fabs(frame.head - frame.ahead.u) + fabs(frame.tail - frame.behind.u));
}

/* A side that keeps its density beside vacuum is at the pressure of the other side's vacuum. With a
 * material, vacuum in the data is at p = 0. */
static void check_free_surface(worst_condition *worst, const riemann_solution *solution, int index,
                               rp_side side) {
    const riemann_problem *problem = &solution->problem;
    const rp_side other = other_side(side);
    const flow_state edge = flow_at_edge(&solution->waves[index], side);
    const int beside = other == RP_LEFT ? index - 1 : index + 1;
    const rp_state head = beside >= 0 && beside < solution->wave_count
                              ? flow_at_edge(&solution->waves[beside], other).state
                              : (rp_state){NAN, NAN, NAN};

    double uncertainty = 0;
    const bool is_given = is_empty(problem, other) && has_material(problem);
    const double p = edge.state.p,
                 outside =
                     is_given ? 0 : vacuum_pressure(medium_of(problem, other), head, &uncertainty);
    const double scale = has_material(problem) ? edge.state.rho * square(edge.sound) : 0;
    record(worst, "the pressure beside the vacuum",
           beyond(p - outside, uncertainty) / (fabs(p) + fabs(outside) + scale + DBL_MIN));
    record(worst, "the sound speed beside the vacuum",
           solution->waves[index].sounds[other] > 0 || is_wall(problem, other) ||
               (!has_material(problem) && gas_of_side(problem, side).pinf <= -outside));
}

/* Each edge moves with the fluid there. */
static void check_vacuum(worst_condition *worst, const riemann_solution *solution, int index) {
    const rp_wave *wave = &solution->waves[index];
    const double unit = greater(fabs(wave->speeds[0]), fabs(wave->speeds[1]));
    for (rp_side side = RP_LEFT; side <= RP_RIGHT; side++) {
        const rp_state data = state_of(&solution->problem, side);
        if (data.rho > 0) {
            record(worst, "the edge of the vacuum",
                   (flow_at_edge(wave, side).state.u - wave->speeds[side]) /
                       greater(unit + fabs(data.u), DBL_MIN));
        }
        if (wave->sounds[side] > 0) {
            check_free_surface(worst, solution, index, side);
        }
    }
}

/* It is the outermost wave on its side, and what touches it moves with it. */
static void check_wall(worst_condition *worst, const riemann_solution *solution, int index) {
    const rp_wave *wave = &solution->waves[index];
    const rp_side wall = wall_side(&solution->problem);
    const double speed = wall_speed(&solution->problem, wall);
    const flow_state on_wall = flow_at_edge(wave, wall == RP_LEFT);

    record(worst, "the place of the wall",
           !has_wall(&solution->problem) ||
               index != (wall == RP_LEFT ? 0 : solution->wave_count - 1));
    record(worst, "the wall's speed", wave->speeds[0] != speed || wave->speeds[1] != speed);
    if (!is_vacuum(on_wall)) {
        record(worst, "the velocity on the wall",
               (on_wall.state.u - speed) / (fabs(speed) + on_wall.sound + DBL_MIN));
    }
}

static void check_wave(worst_condition *worst, const riemann_solution *solution, int index) {
    const rp_wave *wave = &solution->waves[index];
    if (wave->kind == RP_WAVE_SHOCK || is_fan(wave->kind)) {
        const medium *fluid = medium_of(&solution->problem, wave->family == 1 ? RP_LEFT : RP_RIGHT);
        const wave_frame frame = frame_of(wave, wave->family == 1);
        const double accuracy =
            fluid->has_material && is_callback(&fluid->material) ? solution->accuracy : 0;
        if (wave->kind == RP_WAVE_SHOCK) {
            check_shock(worst, fluid, &frame, accuracy);
        } else {
            check_fan(worst, fluid, &frame, wave->kind, accuracy);
        }
    } else if (wave->kind == RP_WAVE_CONTACT) {
        check_contact(worst, wave);
        record(worst, "the kind of a wave", is_water(&solution->problem));
    } else if (wave->kind == RP_WAVE_VACUUM) {
        check_vacuum(worst, solution, index);
    } else if (wave->kind == RP_WAVE_WALL) {
        check_wall(worst, solution, index);
    } else if (wave->kind == RP_WAVE_STATIONARY) {
        check_stationary(worst, solution, index);
    } else {
        record(worst, "the kind of a wave", INFINITY);
    }
}

/* The states of any other fluid are tested with its waves. */
static inline void check_sound(worst_condition *worst, const riemann_solution *solution, int region,
                               rp_state state, double sound) {
    const solution_view view = view_of(solution);
    const rp_side owner = side_in_view(&view, region);
    const rp_gas gas = gas_of_side(&solution->problem, owner);
    record(worst, "the sign of a density", !(state.rho >= 0));
    if (state.rho > 0 && follows_power_law(medium_of(&solution->problem, owner))) {
        const double pressure = state.rho * sound * sound / gas.gamma;
        const double underflow = state.p == 0 ? 2 * DBL_MIN : 0;
        const double difference = greater(fabs(pressure - gas.pinf - state.p) - underflow, 0);
        record(worst, "a sound speed", difference / (pressure + gas.pinf + DBL_MIN));
    }
}

/* Without a density, only the sound speed tells an underflow from vacuum, where u has no meaning.
 */
static bool continues(flow_state a, flow_state b, bool vacuum) {
    if (vacuum) {
        return is_vacuum(a) && is_vacuum(b);
    }
    return same_state(a.state, b.state) && (a.state.rho != 0 || a.sound == b.sound);
}

static void check_waves(worst_condition *worst, const riemann_solution *solution) {
    const riemann_problem *problem = &solution->problem;
    flow_state flow = {state_of(problem, RP_LEFT), 0};
    double speed = -INFINITY;

    for (int i = 0; i < solution->wave_count; i++) {
        const rp_wave *wave = &solution->waves[i];
        worst->current_wave = i;
        record(
            worst, "the chain of states",
            !continues(flow, flow_at_edge(wave, 0), i == 0 && state_of(problem, RP_LEFT).rho == 0));
        record(worst, "the order of the waves",
               !(speed <= wave->speeds[0] && wave->speeds[0] <= wave->speeds[1]));
        if (i == 0 || wave->sounds[0] != flow.sound) {
            check_sound(worst, solution, i, wave->left, wave->sounds[0]);
        }
        check_sound(worst, solution, i + 1, wave->right, wave->sounds[1]);
        check_wave(worst, solution, i);

        flow = flow_at_edge(wave, 1);
        speed = wave->speeds[1];
    }
    record(worst, "the chain of states",
           !continues(flow, (flow_state){state_of(problem, RP_RIGHT), 0},
                      state_of(problem, RP_RIGHT).rho == 0));
}

static void check_gases_are_parted(worst_condition *worst, const riemann_solution *solution) {
    const riemann_problem *problem = &solution->problem;
    if (has_wall(problem)) {
        record(worst, "the place of the wall", find_wave(solution, RP_WAVE_WALL) < 0);
    } else if (state_of(problem, RP_LEFT).rho > 0 && state_of(problem, RP_RIGHT).rho > 0 &&
               !has_one_material(problem)) {
        record(worst, "the border between the gases",
               find_wave(solution, RP_WAVE_CONTACT) < 0 && find_wave(solution, RP_WAVE_VACUUM) < 0);
    }
}

/* A jump without a stationary wave must have nothing crossing it. */
static void check_jump_is_idle(worst_condition *worst, const riemann_solution *solution) {
    const rp_state left = state_of(&solution->problem, RP_LEFT),
                   right = state_of(&solution->problem, RP_RIGHT);
    int region = 0;
    while (region < solution->wave_count && solution->waves[region].speeds[1] <= 0) {
        region++;
    }

    const rp_wave *next = &solution->waves[region];
    const double densest = greater(greater(left.rho, right.rho), DBL_MIN);
    const double fastest = greater(fabs(left.u) + fabs(right.u), DBL_MIN);
    const rp_state state = state_in_region(solution, region).state;
    double flux = state.rho / densest * (state.u / fastest);
    if (region < solution->wave_count && next->speeds[0] < 0 && is_fan(next->kind)) {
        flux = lesser(-next->speeds[0], next->speeds[1]) / (next->speeds[1] - next->speeds[0]);
    }
    record(worst, "no flow through an idle jump", flux);

    const stationary_jump *at = &solution->problem.jump;
    if (level_name(&solution->problem)) {
        const wave_frame still = {{state.rho, 0, state.p, .level = at->levels[0]},
                                  {state.rho, 0, state.p, .level = at->levels[1]}};
        at->kind->check_rest(at, medium_of(&solution->problem, RP_LEFT), &still, worst);
    }
}

static const char *advice_for(const riemann_problem *problem) {
    const char *advice = "";
    for (rp_side side = RP_LEFT; side <= RP_RIGHT && !*advice; side++) {
        advice = material_of(problem, side) ? accuracy_advice(material_of(problem, side)) : "";
    }
    return advice;
}

rp_status check_solution(const riemann_solution *solution, double *residual, rp_error *error) {
    worst_condition worst = {0};
    if (solution->wave_count < 0 || solution->wave_count > RP_MAX_WAVES) {
        record(&worst, "the number of waves", INFINITY);
    } else {
        check_waves(&worst, solution);
        check_gases_are_parted(&worst, solution);
        if (has_jump(&solution->problem) && find_wave(solution, RP_WAVE_STATIONARY) < 0) {
            check_jump_is_idle(&worst, solution);
        }
    }

    if (residual) {
        *residual = worst.residual;
    }
    if (worst.residual > LARGEST_RESIDUAL) {
        return FAIL(error, RP_CHECK_FAILED,
                    "the solution fails its check and is withheld: %s has a residual of %.2g at "
                    "wave %d, above the limit of %g%s",
                    worst.condition, worst.residual, worst.wave + 1, LARGEST_RESIDUAL,
                    advice_for(&solution->problem));
    }
    return RP_OK;
}
