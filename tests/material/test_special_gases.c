/* Cold and isothermal gases and walls, against closed forms and as limits of the classical solver.
 */
#include "materials.h"

#include "support/decoded.h"
#include "support/random_problems.h"

static rp_problem tube(double gamma, rp_state left, rp_state right) {
    return with_gamma(in_air(left, right, NO_SOURCE), gamma);
}

static rp_problem with_wall(rp_problem problem, rp_side side, double speed) {
    rp_set_wall(&problem, side, speed);
    return problem;
}

TEST(nohs_problem_has_its_exact_limit) {
    const rp_solution noh = solved(tube(5.0 / 3, (rp_state){1, 1, 0}, (rp_state){1, -1, 0}));
    assert_waves(&noh, "SS");
    assert_state_close(rp_sample(&noh, 0.1, 1), ((rp_state){4, 0, 4.0 / 3}), 1e-15);
    assert_close(noh.waves[1].speeds[0], 1.0 / 3, 1e-15);
    assert_close(rp_average(&noh, -1, 1, 1).energy, 1, 1e-15);

    const rp_solution faint =
        solved(tube(5.0 / 3, (rp_state){1, 1e-170, 0}, (rp_state){1, -1e-170, 0}));
    assert_close(faint.waves[1].speeds[0], 1e-170 / 3, 1e-12);
}

TEST(cold_gases_that_part_leave_vacuum) {
    const rp_solution parted = solved(tube(1.4, (rp_state){1, -1, 0}, (rp_state){2, 3, 0}));
    assert_waves(&parted, "V");
    assert_true(rp_sample(&parted, -1.01, 1).rho == 1 && rp_sample(&parted, 0, 1).rho == 0 &&
                rp_sample(&parted, 3, 1).rho == 2);
    assert_close(rp_average(&parted, -2, 4, 1).mass, 0.5, 1e-15);

    const rp_solution together = solved(tube(1.4, (rp_state){1, 2, 0}, (rp_state){3, 2, 0}));
    const rp_solution alone = solved(tube(1.4, VACUUM, (rp_state){3, 2, 0}));
    const rp_solution outrun = solved(tube(1.4, (rp_state){1, 0, 1}, (rp_state){1, 6, 0}));
    assert_waves(&together, "C");
    assert_waves(&alone, "V");
    assert_waves(&outrun, "RV");
}

TEST(a_cold_gas_is_the_limit_of_a_warm_one) {
    random_stream random;
    random_seed(&random, 1);
    for (int i = 0; i < 300; i++) {
        rp_problem warm = random_moderate_problem(&random);
        warm.source = NO_SOURCE;
        warm.left.u = warm.right.u + fabs(warm.left.u);
        warm.right_gas.pinf = i % 2;
        rp_problem cold = warm;
        warm.left.p = 1e-30;
        cold.left.p = 0;
        const rp_solution got = solved(cold), want = solved(warm);
        assert_same_solution(&got, &want, 1e-13);
    }
}

TEST(an_isothermal_gas_has_its_closed_forms) {
    const rp_solution shocks = solved(tube(1, (rp_state){1, 1.5, 1}, (rp_state){1, -1.5, 1}));
    const rp_solution fans = solved(tube(1, (rp_state){1, -3, 1}, (rp_state){1, 3, 1}));
    assert_state_close(rp_sample(&shocks, 0, 1), ((rp_state){4, 0, 4}), 1e-15);
    assert_close(shocks.waves[1].speeds[0], 0.5, 1e-15);
    assert_state_close(rp_sample(&fans, 0, 1), ((rp_state){exp(-3), 0, exp(-3)}), 1e-15);
    assert_state_close(rp_sample(&fans, 2, 1), ((rp_state){exp(-2), 1, exp(-2)}), 1e-15);
    assert_close(rp_average(&fans, 1, 4, 1).mass, (1 - exp(-3)) / 3, 1e-15);
    assert_true(isnan(rp_average(&fans, 1, 4, 1).energy));

    const rp_solution underflowed =
        solved(tube(1, (rp_state){1, -2000, 1}, (rp_state){1, 2000, 1}));
    assert_near(underflowed.waves[0].speeds[1], -1, 1e-12);
}

TEST(an_isothermal_gas_is_the_limit_of_gamma) {
    random_stream random;
    random_seed(&random, 1);
    for (int i = 0; i < 300; i++) {
        rp_problem problem = random_moderate_problem(&random);
        problem.source = NO_SOURCE;
        const rp_solution got = solved(with_gamma(problem, 1)),
                          want = solved(with_gamma(problem, 1 + 1e-13));
        assert_same_solution(&got, &want, 1e-8);
    }
}

TEST(a_piston_drives_a_shock_or_draws_a_fan) {
    const rp_problem resting = tube(1.4, VACUUM, (rp_state){1.4, 0, 1});
    const rp_solution pushed = solved(with_wall(resting, RP_LEFT, 2));
    const double shock = 1.2 + sqrt(1.2 * 1.2 + 1);
    assert_waves(&pushed, "WS");
    assert_close(pushed.waves[1].speeds[0], shock, 1e-15);
    assert_close(state_on_wall(INNER_SOLUTION(pushed)).p, 1 + 1.4 * shock * 2, 1e-15);
    assert_true(rp_sample(&pushed, 1.99, 1).u == 0 && rp_sample(&pushed, 2, 1).u == 2);

    const rp_solution drawn = solved(with_wall(resting, RP_LEFT, -1));
    assert_close(state_on_wall(INNER_SOLUTION(drawn)).p, pow(0.8, 7), 1e-14);
    assert_close(rp_average(&drawn, -3, 2, 1).mass, 1.4 * 2 / 5, 1e-14);

    const rp_solution outrun = solved(with_wall(resting, RP_LEFT, -6)),
                      still = solved(with_wall(resting, RP_LEFT, 0));
    assert_waves(&outrun, "WVR");
    assert_close(outrun.waves[1].speeds[1], -5, 1e-15);
    assert_true(state_on_wall(INNER_SOLUTION(outrun)).p == 0 &&
                state_on_wall(INNER_SOLUTION(still)).p == 1);
}

TEST(a_point_on_a_wall_has_the_gas_and_the_cell_behind_it_has_none) {
    const rp_state gas = {1, 1, 1};
    const rp_solution solution = solved(with_wall(tube(1.4, gas, VACUUM), RP_RIGHT, 0));
    assert_true(rp_sample(&solution, 0, 1).p == state_on_wall(INNER_SOLUTION(solution)).p);
    assert_true(same_state(rp_sample(&solution, 0, 0), gas));
    assert_true(rp_average(&solution, 0, 0.1, 1).mass == 0);
    assert_true(rp_average(&solution, -0.1, 0, 1).mass == solution.waves[0].right.rho);
}

TEST(a_wall_is_half_of_the_mirrored_problem) {
    const rp_problem problems[] = {tube(1.4, (rp_state){1, 1, 1}, VACUUM),
                                   tube(1, (rp_state){1, -2, 3}, VACUUM),
                                   tube(5.0 / 3, (rp_state){1, 1, 0}, VACUUM),
                                   tube(1.4, (rp_state){1, -1, 0}, VACUUM),
                                   in_material(&SHYUE, (rp_state){1.7, -20, 10}, VACUUM),
                                   in_material(&DENSE_GAS, (rp_state){0.45, 0.8, 0.82}, VACUUM),
                                   in_material(&COPPER, (rp_state){8924, -200, 0}, VACUUM)};
    for (size_t i = 0; i < COUNT_OF(problems); i++) {
        const double speed = 0.25;
        rp_problem doubled = problems[i];
        doubled.right = (rp_state){doubled.left.rho, 2 * speed - doubled.left.u, doubled.left.p};
        const rp_solution walled = solved(with_wall(problems[i], RP_RIGHT, speed)),
                          whole = solved(doubled);

        const double reach = 1.1 * top_speed(&whole);
        for (int j = 0; j < 50; j++) {
            const double x = speed - reach * (j + 0.5) / 50;
            assert_state_close(rp_sample(&walled, x, 1), rp_sample(&whole, x, 1), 1e-13);
            assert_true(same_state(rp_sample(&walled, 2 * speed - x, 1), VACUUM));
        }
    }
}

TEST(what_is_not_supported_is_named) {
    const rp_state gas = {1, 0, 1};
    const rp_source source = {0, 0, 0.1};
    rp_problem mixed = tube(1, gas, gas), heated = in_material(&SHYUE, gas, gas);
    mixed.right_gas.gamma = 1.4;
    heated.source = source;

    assert_fails(with_gamma(in_air(gas, gas, source), 1), RP_INVALID, "isothermal");
    assert_fails(in_air(gas, (rp_state){1, 0, 0}, source), RP_INVALID, "cold");
    assert_fails(with_wall(in_air(gas, gas, source), RP_RIGHT, 0), RP_INVALID, "wall");
    assert_fails(heated, RP_INVALID, "material");
    assert_fails(mixed, RP_INVALID, "another kind");
    assert_fails(tube(1, gas, VACUUM), RP_INVALID, "vacuum");
    assert_fails(tube(1, gas, (rp_state){1, 0, 0}), RP_INVALID, "p = 0");
    assert_fails(with_wall(with_wall(mixed, RP_LEFT, 0), RP_RIGHT, 0), RP_INVALID, "both sides");
    assert_fails(with_wall(tube(1.4, gas, gas), RP_RIGHT, NAN), RP_INVALID, "finite speed");
    assert_fails(with_wall(in_material(&COPPER, VACUUM, (rp_state){8924, 0, 0}), RP_LEFT, -6000),
                 RP_NO_SOLUTION, "right side");
}

TEST(the_check_catches_gas_that_does_not_move_with_the_wall) {
    rp_solution wrong = solved(with_wall(tube(1.4, (rp_state){1, 1, 1}, VACUUM), RP_RIGHT, 0));
    rp_set_wall(&wrong.problem, RP_RIGHT, 1e-6);
    wrong.waves[1].speeds[0] = wrong.waves[1].speeds[1] = 1e-6;
    rp_error error;
    assert_int_equal(rp_check(&wrong, NULL, &error), RP_CHECK_FAILED);
    assert_contains(error.message, "the velocity on the wall");
}

RUN_TESTS(cmocka_unit_test(a_point_on_a_wall_has_the_gas_and_the_cell_behind_it_has_none),
          cmocka_unit_test(nohs_problem_has_its_exact_limit),
          cmocka_unit_test(cold_gases_that_part_leave_vacuum),
          cmocka_unit_test(a_cold_gas_is_the_limit_of_a_warm_one),
          cmocka_unit_test(an_isothermal_gas_has_its_closed_forms),
          cmocka_unit_test(an_isothermal_gas_is_the_limit_of_gamma),
          cmocka_unit_test(a_piston_drives_a_shock_or_draws_a_fan),
          cmocka_unit_test(a_wall_is_half_of_the_mirrored_problem),
          cmocka_unit_test(what_is_not_supported_is_named),
          cmocka_unit_test(the_check_catches_gas_that_does_not_move_with_the_wall))
