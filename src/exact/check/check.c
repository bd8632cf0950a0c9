/* Tests a solution against the equations. It uses none of the solver's formulas.
 *
 * Velocities are measured in units of the fastest one at each wave, and densities as ratios, so
 * that a residual is a relative error whatever the units. Where a density has underflowed, the
 * conservation of mass stands in for the ratio and the other conditions are still tested. */
#include "exact/check/check.h"
#include "base/error.h"
#include "exact/check/material_check.h"
#include "exact/classical.h"
#include "exact/sample.h"
#include "exact/wave_list.h"

/* Ordinary problems leave about 1e-16, and the most extreme ones 1e-11. */
#define LARGEST_RESIDUAL 1e-9

/* One side of a wave, in the units above. */
typedef struct {
    double rho, u, c;
} side;

typedef struct {
    side ahead, behind; /* ahead is the gas that enters; velocities count along its way in */
    double head, tail;  /* the speeds of the edges, counted the same way */
    double gamma;
    double least_sound; /* a smaller one has underflowed, in the data's units or in these */
} wave_view;

static wave_view view_of(const rp_wave *wave, double gamma, bool enters_from_left) {
    const double fastest = greater(greater(fabs(wave->left.u), fabs(wave->right.u)),
                                   greater(wave->sounds[0], wave->sounds[1]));
    const double unit = greater(fastest, DBL_MIN), along = enters_from_left ? unit : -unit;
    const side sides[] = {{wave->left.rho, wave->left.u / along, wave->sounds[0] / unit},
                          {wave->right.rho, wave->right.u / along, wave->sounds[1] / unit}};

    const int first = enters_from_left ? 0 : 1;
    return (wave_view){sides[first],
                       sides[1 - first],
                       wave->speeds[first] / along,
                       wave->speeds[1 - first] / along,
                       gamma,
                       2 * DBL_MIN / lesser(unit, 1)};
}

static bool has_densities(const wave_view *view) {
    return view->ahead.rho > 0 && view->behind.rho > 0;
}

static void check_shock(worst_condition *worst, const wave_view *view) {
    const side a = view->ahead, b = view->behind;
    const double gamma = view->gamma, inflow = a.u - view->head, outflow = b.u - view->head;
    const double volume = has_densities(view) ? a.rho / b.rho : outflow / inflow;
    const double a_work = square(a.c) / gamma, b_work = square(b.c) / gamma; /* P/rho */

    record(worst, "a shock's single speed", view->tail - view->head);
    record(worst, "the mass jump", outflow - volume * inflow);
    record(worst, "the momentum jump", outflow * (b.u - a.u) + b_work - volume * a_work);
    record(worst, "the entropy condition", greater(greater(a.c - inflow, outflow - b.c), 0));

    /* The Hugoniot relation, e_b - e_a = (P_a + P_b)(v_a - v_b)/2, has no velocity in it. */
    if (has_densities(view) && b_work > DBL_MIN) {
        const double heating = (gamma - 1) / 2 * (a_work + b_work / volume);
        record(worst, "the energy jump",
               (b_work - a_work - heating * (1 - volume)) / (b_work + heating));
    }
}

/* c is constant, and so is u + c ln(rho). */
static void check_isothermal_fan(worst_condition *worst, side a, side b) {
    const double log_density = log(a.rho) - (b.u - a.u) / a.c, slack = 1;
    if (b.rho > 0) {
        record(worst, "the Riemann invariant",
               b.u - a.u + a.c * log_ratio(b.rho, a.rho, b.rho - a.rho));
    } else {
        record(worst, "the underflow of a density", log_density > log(DBL_MIN) + slack);
    }
}

static void check_fan(worst_condition *worst, const wave_view *view) {
    const side a = view->ahead, b = view->behind;
    const double half = (view->gamma - 1) / 2;

    record(worst, "a fan's head", view->head - (a.u - a.c));
    record(worst, "a fan's tail", view->tail - (b.u - b.c));
    record(worst, "the Riemann invariant", (a.c - b.c - half * (b.u - a.u)) / (1 + half));

    if (half == 0) {
        check_isothermal_fan(worst, a, b);
    } else if (has_densities(view)) {
        const double exponent = half * log_ratio(b.rho, a.rho, b.rho - a.rho);
        const double isentropic = times_exp(a.c, exponent), least = view->least_sound;
        record(worst, "constant entropy in a fan",
               mismatch(greater(b.c, least), greater(isentropic, least)));
        record(worst, "the Riemann invariant", b.u - a.u + a.c * expm1(exponent) / half);
    } else if (a.rho > 0 && b.c > 0) {
        const double log_density = log(a.rho) + log(b.c / a.c) / half, slack = 1;
        record(worst, "the underflow of a density", log_density > log(DBL_MIN) + slack);
    }
}

static void check_source_jump(worst_condition *worst, const wave_view *view, rp_source source) {
    const side a = view->ahead, b = view->behind;
    const double gamma = view->gamma, mass = 1 + source.k1;

    record(worst, "the direction of the flow", greater(-lesser(a.u, b.u), 0));
    record(worst, "the source's energy jump",
           mismatch(mass * (square(b.c) / (gamma - 1) + square(b.u) / 2),
                    (1 + source.k3) * (square(a.c) / (gamma - 1) + square(a.u) / 2)));

    const double a_excess = a.u / a.c - 1, b_excess = b.u / b.c - 1;
    if (a_excess * b_excess < 0) {
        record(worst, "the monotonicity criterion", lesser(fabs(a_excess), fabs(b_excess)));
    }

    if (has_densities(view) || b.u > 0) {
        const double density = has_densities(view) ? b.rho / a.rho : mass * a.u / b.u;
        record(worst, "the source's mass jump", mismatch(density * b.u, mass * a.u));
        record(worst, "the source's momentum jump",
               mismatch(density * (square(b.u) + square(b.c) / gamma),
                        (1 + source.k2) * (square(a.u) + square(a.c) / gamma)));
    }
}

/* Neither side's pressure is enough to push gas through. */
static void check_blocked(worst_condition *worst, const rp_wave *wave, rp_source source) {
    const double low = lesser(wave->left.p, wave->right.p),
                 high = greater(wave->left.p, wave->right.p);
    record(worst, "rest at a blocked source", wave->left.u != 0 || wave->right.u != 0);

    /* A pressure of 0 may have underflowed, so it stands for any up to DBL_MIN. */
    const double ratio = greater(low, DBL_MIN) / greater(high, DBL_MIN);
    record(worst, "the pressures at a blocked source", greater(1 + source.k2 - ratio, 0));
}

static void check_contact(worst_condition *worst, const rp_wave *wave) {
    const wave_view view = view_of(wave, 0, true);
    record(worst, "equal pressures at the contact", mismatch(wave->left.p, wave->right.p));
    record(worst, "equal velocities at the contact", view.ahead.u - view.behind.u);
    record(worst, "the contact's speed",
           fabs(view.head - view.ahead.u) + fabs(view.tail - view.behind.u));
}

/* Each edge moves with the gas there, which has thinned to nothing or is at the lowest pressure. */
static void check_vacuum(worst_condition *worst, const rp_solution *solution, int index) {
    const rp_problem *problem = &solution->problem;
    const rp_wave *wave = &solution->waves[index];
    const double lowest = -lesser(problem->left_gas.pinf, problem->right_gas.pinf);
    const double unit = greater(fabs(wave->speeds[0]), fabs(wave->speeds[1]));
    const rp_state edges[] = {wave->left, wave->right}, data[] = {problem->left, problem->right};
    const rp_gas gases[] = {problem->left_gas, problem->right_gas};

    for (int i = 0; i < 2; i++) {
        if (data[i].rho > 0) {
            const double size = greater(unit + fabs(data[i].u), DBL_MIN);
            record(worst, "the edge of the vacuum", (edges[i].u - wave->speeds[i]) / size);
        }
        if (wave->sounds[i] > 0 && !has_material(problem)) {
            record(worst, "the pressure beside the vacuum", mismatch(edges[i].p, lowest));
            record(worst, "the sound speed beside the vacuum", gases[i].pinf == -lowest);
        }
    }
    if (has_material(problem)) {
        check_free_surfaces(worst, solution, index);
    }
}

/* It is the outermost wave on its side, and what touches it moves with it. */
static void check_wall(worst_condition *worst, const rp_solution *solution, int index) {
    const rp_wave *wave = &solution->waves[index];
    const rp_side wall = wall_side(&solution->problem);
    const double speed = wall_speed(&solution->problem, wall);
    const flow_state on_wall = {wall == RP_LEFT ? wave->right : wave->left,
                                wave->sounds[wall == RP_LEFT]};

    record(worst, "the place of the wall",
           !has_wall(&solution->problem) ||
               index != (wall == RP_LEFT ? 0 : solution->wave_count - 1));
    record(worst, "the wall's speed", wave->speeds[0] != speed || wave->speeds[1] != speed);
    if (!is_vacuum(on_wall)) {
        record(worst, "the velocity on the wall",
               (on_wall.state.u - speed) / (fabs(speed) + on_wall.sound + DBL_MIN));
    }
}

static void check_wave(worst_condition *worst, const rp_solution *solution, int index) {
    const rp_wave *wave = &solution->waves[index];
    const bool from_left =
        wave->family == 1 || (wave->family == 0 && solution->direction != RP_FLOW_LEFT);
    const wave_view view = view_of(wave, gas_in_region(solution, index + 1).gamma, from_left);
    const rp_material *material = material_of(&solution->problem, from_left ? RP_LEFT : RP_RIGHT);

    if (material && (wave->kind == RP_WAVE_SHOCK || is_fan(wave->kind))) {
        check_material_wave(worst, material, wave, expected_accuracy(solution));
    } else if (wave->kind == RP_WAVE_SHOCK) {
        check_shock(worst, &view);
    } else if (wave->kind == RP_WAVE_RAREFACTION) {
        check_fan(worst, &view);
    } else if (wave->kind == RP_WAVE_CONTACT) {
        check_contact(worst, wave);
    } else if (wave->kind == RP_WAVE_VACUUM) {
        check_vacuum(worst, solution, index);
    } else if (wave->kind == RP_WAVE_WALL) {
        check_wall(worst, solution, index);
    } else if (wave->kind != RP_WAVE_STATIONARY) {
        record(worst, "the kind of a wave", INFINITY);
    } else if (solution->direction == RP_FLOW_NONE) {
        check_blocked(worst, wave, solution->problem.source);
    } else {
        check_source_jump(worst, &view, solution->problem.source);
    }
    if (wave->kind == RP_WAVE_STATIONARY) {
        record(worst, "the stationary wave's speed", wave->speeds[0] != 0 || wave->speeds[1] != 0);
    }
}

/* A material's states are tested with its waves. */
static inline void check_sound(worst_condition *worst, const rp_solution *solution, int region,
                               rp_state state, double sound) {
    const rp_side owner = side_of_region(solution, region);
    const rp_gas gas = gas_of_side(&solution->problem, owner);
    record(worst, "the sign of a density", !(state.rho >= 0));
    if (state.rho > 0 && !material_of(&solution->problem, owner)) {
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

static void check_waves(worst_condition *worst, const rp_solution *solution) {
    const rp_problem *problem = &solution->problem;
    flow_state flow = {problem->left, 0};
    double speed = -INFINITY;

    for (int i = 0; i < solution->wave_count; i++) {
        const rp_wave *wave = &solution->waves[i];
        worst->current_wave = i;
        record(worst, "the chain of states",
               !continues(flow, (flow_state){wave->left, wave->sounds[0]},
                          i == 0 && problem->left.rho == 0));
        record(worst, "the order of the waves",
               !(speed <= wave->speeds[0] && wave->speeds[0] <= wave->speeds[1]));
        check_sound(worst, solution, i, wave->left, wave->sounds[0]);
        check_sound(worst, solution, i + 1, wave->right, wave->sounds[1]);
        check_wave(worst, solution, i);

        flow = (flow_state){wave->right, wave->sounds[1]};
        speed = wave->speeds[1];
    }
    record(worst, "the chain of states",
           !continues(flow, (flow_state){problem->right, 0}, problem->right.rho == 0));
}

static void check_gases_are_parted(worst_condition *worst, const rp_solution *solution) {
    const rp_problem *problem = &solution->problem;
    if (has_wall(problem)) {
        record(worst, "the place of the wall", find_wave(solution, RP_WAVE_WALL) < 0);
    } else if (problem->left.rho > 0 && problem->right.rho > 0 && !has_one_material(problem)) {
        record(worst, "the border between the gases",
               find_wave(solution, RP_WAVE_CONTACT) < 0 && find_wave(solution, RP_WAVE_VACUUM) < 0);
    }
}

/* A source without a stationary wave must have nothing crossing it. */
static void check_source_is_idle(worst_condition *worst, const rp_solution *solution) {
    const rp_problem *problem = &solution->problem;
    if (has_source(problem->source) && find_wave(solution, RP_WAVE_STATIONARY) < 0) {
        const rp_state state = state_at(solution, problem->x0, 1);
        const double densest = greater(greater(problem->left.rho, problem->right.rho), DBL_MIN);
        const double fastest = greater(fabs(problem->left.u) + fabs(problem->right.u), DBL_MIN);
        record(worst, "no flow through an idle source", state.rho / densest * (state.u / fastest));
    }
}

rp_status check_solution(const rp_solution *solution, double *residual, rp_error *error) {
    worst_condition worst = {0};
    if (solution->wave_count < 0 || solution->wave_count > RP_MAX_WAVES) {
        record(&worst, "the number of waves", INFINITY);
    } else {
        check_waves(&worst, solution);
        check_gases_are_parted(&worst, solution);
        check_source_is_idle(&worst, solution);
    }

    if (residual) {
        *residual = worst.residual;
    }
    if (worst.residual > LARGEST_RESIDUAL) {
        return FAIL(error, RP_CHECK_FAILED,
                    "the solution fails its check and is withheld: %s has a residual of %.2g at "
                    "wave %d, above the limit of %g",
                    worst.condition, worst.residual, worst.wave + 1, LARGEST_RESIDUAL);
    }
    return RP_OK;
}
