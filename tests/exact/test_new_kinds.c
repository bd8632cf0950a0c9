/* A kind of fluid and a kind of jump that the library has never heard of, each written here as its
 * one file would be. The solver, the sampling and the check must take them as they are. */
#include "solving.h"

#include "base/error.h"
#include "exact/jumps/jump_methods.h"
#include "exact/jumps/jumps.h"
#include "exact/media/closed_form.h"
#include "exact/solve.h"

/* Hard spheres at one temperature, p = rho/(1 - b rho), which is no power law. In v - b = 1/p they
 * are an isothermal gas, so with y = ln(p/p0) u changes by y in a fan and by 2 sinh(y/2) in a
 * shock. */
#define COVOLUME 0.1

static double planted_error;

static double sphere_pressure(const medium *fluid, double rho) {
    (void)fluid;
    return rho / (1 - COVOLUME * rho);
}

static rp_status validate_spheres(const medium *fluid, rp_state state, rp_error *error) {
    return validate_state(state, fluid->gas, error);
}

static double sphere_sound(const medium *fluid, rp_state state) {
    (void)fluid;
    return 1 / (1 - COVOLUME * state.rho);
}

static flow_state spheres_at(double p, double u) {
    return (flow_state){{p / (1 + COVOLUME * p), u, p}, 1 + COVOLUME * p};
}

static taylor_terms sphere_jump(const wave_curve *curve, double y) {
    (void)curve;
    return scaled_terms(y > 0 ? (taylor_terms){2 * sinh(y / 2), cosh(y / 2)} : (taylor_terms){y, 1},
                        1 + planted_error);
}

static wave_end sphere_behind(const wave_curve *curve, double y) {
    const rp_state ahead = curve->ahead.state;
    const flow_state flow =
        spheres_at(ahead.p * exp(y), ahead.u + curve->heading * sphere_jump(curve, y).value);
    return (wave_end){y, flow, y > 0 ? ahead.p * exp(y / 2) / flow.state.rho : flow.sound};
}

static flow_state sphere_fan_state(const solution_view *view, int index, double speed) {
    const wave_curve curve = curve_of_fan(view, index);
    const double depth = depth_in_fan(&view->waves[index], speed),
                 crowding = COVOLUME * curve.ahead.state.p;
    double y = 0;
    for (int i = 0; i < 20; i++) {
        y -= (y + crowding * expm1(y) + depth) / (1 + crowding * exp(y));
    }
    return sphere_behind(&curve, y).behind;
}

/* x/t U - F(U) is a primitive of U. */
static parcel sphere_fan_mean(const solution_view *view, int index, const double speeds[2],
                              double range) {
    double mass = 0, momentum = 0;
    for (int end = 0; end < 2; end++) {
        const rp_state state = sphere_fan_state(view, index, speeds[end]).state;
        const double passing = state.rho * (speeds[end] - state.u);
        mass = passing - mass;
        momentum = passing * state.u - state.p - momentum;
    }
    return (parcel){mass / range, momentum / mass, NAN};
}

static flow_state sphere_mean_state(const problem_side *side, parcel mean, flow_state centre) {
    (void)centre;
    return spheres_at(sphere_pressure(&side->medium, mean.mass), mean.u);
}

static const wave_methods SPHERE_WAVES = {.reach = reach_in_closed_form,
                                          .list = list_single_wave,
                                          .fan_state = sphere_fan_state,
                                          .fan_mean = sphere_fan_mean,
                                          .mean_state = sphere_mean_state,
                                          .behind = sphere_behind,
                                          .velocity_jump = sphere_jump};
static const medium_kind SPHERES = {0, validate_spheres, sphere_sound, .waves = &SPHERE_WAVES,
                                    sphere_pressure};

static riemann_problem in_spheres(double slip) {
    riemann_problem problem =
        inner_problem(in_air(spheres_at(4, slip).state, spheres_at(1, 0).state, NO_SOURCE));
    problem.side[RP_LEFT].medium.kind = problem.side[RP_RIGHT].medium.kind = &SPHERES;
    return problem;
}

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

/* An isothermal gas with c = 1 has the same p* and u*. The totals change only by the end fluxes. */
TEST(a_new_fluid_is_solved_sampled_and_checked) {
    for (int slip = -2; slip <= 2; slip++) {
        const riemann_problem problem = in_spheres(slip);
        const riemann_solution spheres = checked(&problem);
        const rp_solution gas =
            solved(with_gamma(in_air((rp_state){4, slip, 4}, (rp_state){1, 0, 1}, NO_SOURCE), 1));
        assert_close(spheres.waves[0].right.p, gas.waves[0].right.p, 1e-14);
        assert_near(spheres.waves[0].right.u, gas.waves[0].right.u, 1e-14);

        const solution_view view = view_of(&spheres);
        const rp_state left = state_of(&problem, RP_LEFT), right = state_of(&problem, RP_RIGHT);
        const rp_state mean = average_over(&view, -5, 5, 1).flow.state;
        assert_close(10 * mean.rho, 5 * (left.rho + right.rho) + left.rho * slip, 1e-13);
        assert_close(10 * mean.rho * mean.u, left.rho * slip * (5 + slip) + left.p - right.p,
                     1e-13);
    }
}

/* The slips give two fans, and two shocks. */
TEST(the_check_finds_an_error_in_a_new_fluid) {
    for (int slip = -2; slip <= 2; slip += 4) {
        const riemann_problem problem = in_spheres(slip);
        checked_solutions found;
        planted_error = 1e-6;
        const rp_status status = solve_and_check(&problem, NULL, &found);
        planted_error = 0;
        assert_int_equal(status, RP_CHECK_FAILED);
    }
}

TEST(a_fluid_without_the_methods_for_a_jump_is_refused_there) {
    riemann_problem problem = in_spheres(0);
    make_levels(&problem.jump, &DUCT_JUMP, 1, 2);
    checked_solutions found;
    assert_int_equal(solve_and_check(&problem, NULL, &found), RP_INVALID);
    assert_contains(found.error.message, "not supported with a duct");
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
          cmocka_unit_test(the_check_finds_an_error_in_a_new_fluid),
          cmocka_unit_test(a_fluid_without_the_methods_for_a_jump_is_refused_there),
          cmocka_unit_test(a_new_jump_is_solved_sampled_and_checked))
