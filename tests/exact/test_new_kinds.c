/* A kind of fluid and a kind of jump that the library has never heard of, each written here as its
 * one file would be. The solver, the sampling and the check must take them as they are. */
#include "solving.h"

#include "base/error.h"
#include "exact/jumps/jump_methods.h"
#include "exact/jumps/jumps.h"
#include "exact/media/closed_form.h"
#include "exact/solve.h"

/* The isentropic gas, in which p/rho^gamma does not change even in a shock. */
static rp_status validate_isentropic(const medium *fluid, rp_state state, rp_error *error) {
    return validate_state(state, fluid->gas, error);
}

static double isentropic_sound(const medium *fluid, rp_state state) {
    return sound_speed(state, fluid->gas);
}

static taylor_terms isentropic_jump(const wave_curve *curve, double y) {
    if (y <= 0) {
        return velocity_jump(curve, y);
    }
    const double gamma = curve->gas.gamma, scale = square(curve->ahead.sound) / gamma;
    const double rise = expm1(y), loss = -expm1(-y / gamma), jump = sqrt(scale * rise * loss);
    return (taylor_terms){jump, jump / 2 * ((1 + rise) / rise + (1 - loss) / (gamma * loss))};
}

static wave_end isentropic_behind(const wave_curve *curve, double y) {
    if (y <= 0) {
        return wave_behind(curve, y);
    }
    const rp_state ahead = curve->ahead.state;
    const double growth = expm1(y / curve->gas.gamma), jump = isentropic_jump(curve, y).value;
    const rp_state state = {ahead.rho * (1 + growth), ahead.u + curve->heading * jump,
                            ahead.p * exp(y)};
    return (wave_end){y, flow_state_of(state, curve->gas), jump / growth};
}

static const wave_methods ISENTROPIC_WAVES = {.reach = reach_in_closed_form,
                                              .list = list_single_wave,
                                              .fan_state = polytropic_fan_state,
                                              .fan_mean = polytropic_fan_mean,
                                              .behind = isentropic_behind,
                                              .velocity_jump = isentropic_jump};
static const medium_kind ISENTROPIC = {FEATURE_ISOTHERMAL, validate_isentropic, isentropic_sound,
                                       .waves = &ISENTROPIC_WAVES};

/* A closed valve, which holds any difference of pressure. */
static rp_status validate_valve(const stationary_jump *at, const medium *fluid, rp_error *error) {
    return at->levels[RP_RIGHT] == 1 ? validate_gas(fluid->gas, error) : RP_INVALID;
}

static void check_valve(const stationary_jump *at, const medium *fluid, const wave_frame *wave,
                        worst_condition *worst) {
    (void)at, (void)fluid;
    record(worst, "no flow through the valve", fabs(wave->ahead.u) + fabs(wave->behind.u));
}

static void balance_valve(const jump_problem *posed, rest_balance *found) {
    (void)posed;
    *found = (rest_balance){.is_possible[RP_FLOW_NONE] = true};
}

static const jump_methods VALVE_METHODS = {balance_valve};
static const jump_kind VALVE = {"valve",     FEATURE_SOURCE, validate_valve,
                                check_valve, check_valve,    &VALVE_METHODS};

static riemann_solution checked(const riemann_problem *problem) {
    checked_solutions found;
    assert_int_equal(solve_and_check(problem, NULL, &found), RP_OK);
    return found.set.solutions[0];
}

/* With gamma = 2 and p = rho^2/2 it is shallow water under g = 1, which has a solver of its own. */
TEST(a_new_fluid_is_solved_sampled_and_checked) {
    for (int slip = -1; slip <= 2; slip++) {
        rp_problem given = in_air((rp_state){2, slip, 2}, (rp_state){1, 0, 0.5}, NO_SOURCE);
        riemann_problem problem = inner_problem(with_gamma(given, 2));
        problem.side[RP_LEFT].medium.kind = problem.side[RP_RIGHT].medium.kind = &ISENTROPIC;
        const riemann_solution gas = checked(&problem);
        const solution_view view = view_of(&gas);

        rp_set_shallow_water(&given, 1, 0, 0, NULL);
        const rp_solution water = solved(given);
        for (int i = -30; i <= 30; i++) {
            const double x = i / 10.0 + 0.01;
            assert_state_close(state_at(&view, x, 1), rp_sample(&water, x, 1), 1e-13);
            assert_close(conserved_mean(&view, x, x + 1, 1).mass,
                         rp_average(&water, x, x + 1, 1).mass, 1e-13);
        }
    }
}

TEST(a_new_jump_is_solved_sampled_and_checked) {
    const rp_problem given = in_air((rp_state){1, 0.5, 1}, (rp_state){0.2, 0.3, 0.1}, NO_SOURCE);
    riemann_problem problem = inner_problem(given);
    make_levels(&problem.jump, &VALVE, 0, 1);
    const riemann_solution closed = checked(&problem);
    const solution_view view = view_of(&closed);
    assert_int_equal(closed.structure, RP_BLOCKED);

    for (rp_side wall = RP_LEFT; wall <= RP_RIGHT; wall++) {
        rp_problem half = given;
        rp_set_wall(&half, wall, 0);
        const rp_solution beside_wall = solved(half);
        for (int i = 1; i <= 20; i++) {
            const double x = (wall == RP_LEFT ? i : -i) / 10.0;
            assert_state_close(state_at(&view, x, 1), rp_sample(&beside_wall, x, 1), 1e-13);
        }
    }
}

RUN_TESTS(cmocka_unit_test(a_new_fluid_is_solved_sampled_and_checked),
          cmocka_unit_test(a_new_jump_is_solved_sampled_and_checked))
