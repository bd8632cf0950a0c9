#include "solving.h"

/* With gamma = 1.4 and the gas ahead at rest: u = 5 (x/t - c0)/6 and c = c0 + u/5. */
TEST(a_right_hand_fan_has_its_closed_form_across_the_origin) {
    const rp_solution solution =
        solved(in_air((rp_state){0.1, -1, 0.1}, (rp_state){1, 0, 1}, NO_SOURCE));
    const rp_wave fan = solution.waves[2];
    assert_true(fan.kind == RP_WAVE_RAREFACTION && fan.speeds[0] < 0 && fan.speeds[1] > 0);

    const double speeds[] = {fan.speeds[0], -1e-300, 0, 1e-300, 0.5, fan.speeds[1]};
    for (size_t i = 0; i < COUNT_OF(speeds); i++) {
        const double u = 5 * (speeds[i] - sqrt(1.4)) / 6, ratio = 1 + u / 5 / sqrt(1.4);
        const rp_state expected = {pow(ratio, 5), u, pow(ratio, 7)};
        assert_state_close(rp_sample(&solution, 2 * speeds[i], 2), expected, 4e-15);
    }
}

TEST(each_fan_of_two_gases_follows_its_own_gas) {
    rp_problem problem = in_air((rp_state){1, -1, 1}, (rp_state){2, 1, 3}, NO_SOURCE);
    problem.right_gas = (rp_gas){4.4, 5};
    const rp_solution solution = solved(problem);
    assert_waves(&solution, "RCR");

    for (int side = 0; side < 2; side++) {
        const rp_wave *fan = &solution.waves[side ? 2 : 0];
        const rp_gas gas = side ? problem.right_gas : problem.left_gas;
        const rp_state data = side ? problem.right : problem.left;
        const double speed = (fan->speeds[0] + fan->speeds[1]) / 2;
        const rp_state s = rp_sample(&solution, speed, 1);

        assert_close(fabs(s.u - speed), sqrt(gas.gamma * (s.p + gas.pinf) / s.rho), 4e-15);
        assert_close((s.p + gas.pinf) / (data.p + gas.pinf), pow(s.rho / data.rho, gas.gamma),
                     4e-15);
    }
}

TEST(time_zero_gives_the_data) {
    const char *names[] = {"sod", "test4", "vacuum", "water-air"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const rp_problem problem = preset(names[i]);
        const rp_solution solution = solved(problem);
        assert_state_close(rp_sample(&solution, nextafter(problem.x0, -1), 0), problem.left, 0);
        assert_state_close(rp_sample(&solution, problem.x0, 0), problem.right, 0);
    }
}

TEST(a_point_on_a_jump_takes_the_right_hand_state) {
    const rp_solution solution = solved(preset("test2"));
    const rp_wave source = wave_of_kind(&solution, RP_WAVE_STATIONARY);
    assert_state_close(rp_sample(&solution, 0, 3), source.right, 0);
    assert_state_close(rp_sample(&solution, -1e-300, 3), source.left, 0);
}

TEST(a_fan_thins_to_vacuum_without_a_negative_value) {
    const rp_solution solution = solved(in_air((rp_state){1.4, 0, 1}, VACUUM, NO_SOURCE));
    double x = solution.waves[0].speeds[1];
    assert_state_close(rp_sample(&solution, x, 1), VACUUM, 0);
    for (int i = 0; i < 20; i++) {
        x = nextafter(x, 0);
        assert_between(rp_sample(&solution, x, 1).rho, 0, 1e-70);
        assert_between(rp_sample(&solution, x, 1).p, 0, 1e-98);
    }
}

TEST(arguments_without_a_meaning_give_nan) {
    const rp_solution solution = solved(preset("sod"));
    assert_true(isnan(rp_sample(&solution, NAN, 1).rho));
    assert_true(isnan(rp_sample(&solution, 0, -1).u));
    assert_true(isnan(rp_sample(&solution, 0, NAN).p));
    assert_true(isnan(rp_sample(&solution, 0, INFINITY).p));
}

TEST(the_array_call_takes_positions_in_any_order) {
    const rp_solution solution = solved(preset("sod"));
    const double x[] = {INFINITY, 0.6, NAN, -INFINITY, 0.8};
    rp_state states[COUNT_OF(x)];
    rp_sample_array(&solution, x, COUNT_OF(x), 0.2, states);

    assert_state_close(states[0], solution.problem.right, 0);
    assert_state_close(states[1], ((rp_state){0.42632, 0.92745, 0.30313}), 2e-5);
    assert_true(isnan(states[2].rho));
    assert_state_close(states[3], solution.problem.left, 0);
    assert_state_close(states[4], ((rp_state){0.26557, 0.92745, 0.30313}), 2e-5);
}

RUN_TESTS(cmocka_unit_test(a_right_hand_fan_has_its_closed_form_across_the_origin),
          cmocka_unit_test(each_fan_of_two_gases_follows_its_own_gas),
          cmocka_unit_test(time_zero_gives_the_data),
          cmocka_unit_test(a_point_on_a_jump_takes_the_right_hand_state),
          cmocka_unit_test(a_fan_thins_to_vacuum_without_a_negative_value),
          cmocka_unit_test(arguments_without_a_meaning_give_nan),
          cmocka_unit_test(the_array_call_takes_positions_in_any_order))
