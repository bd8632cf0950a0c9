/* The classical problem. */
#include "solving.h"

static rp_state middle_state(rp_problem problem) {
    const rp_solution solution = solved(problem);
    assert_int_equal(solution.structure, RP_CLASSICAL);
    return solution.waves[0].right;
}

/* Each to one unit of the last digit given. Toro's book has the "toro" rows, except that the data
 * of its fifth test are rounded, which moves the last digits. */
TEST(the_presets_have_their_published_star_values) {
    const struct {
        const char *name;
        double p, p_digit, u, u_digit;
    } cases[] = {
        {"sod", 0.303130178050647, 1e-15, 0.92745, 1e-5},
        {"toro1", 0.30313, 1e-5, 0.92745, 1e-5},
        {"toro2", 0.00189, 1e-5, 0, 0},
        {"toro3", 460.894, 1e-3, 19.5975, 1e-4},
        {"toro4", 46.0950, 1e-4, -6.19633, 1e-5},
        {"toro5", 1691.647, 1e-3, 8.689774, 1e-6},
        {"sod-sonic", 0.46629356684, 1e-11, 1.36090551909, 1e-11},
        {"lax", 2.46609791921, 1e-11, 1.52872302663, 1e-11},
        {"leblanc", 5.15577927650970e-4, 1e-18, 0.621838671391735, 1e-15},
        {"noh", 1.3333355833322, 1e-13, 0, 0},
        {"contact", 1, 0, 0, 0},
        {"air-helium", 0.314396658, 1e-9, 0.901377508744, 1e-12},
        {"water-air", 14190477.2133, 1e-4, 482.610412127, 1e-9},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const rp_state star = middle_state(preset(cases[i].name));
        assert_near(star.p, cases[i].p, cases[i].p_digit);
        assert_near(star.u, cases[i].u, cases[i].u_digit);
    }
}

TEST(a_mirrored_sonic_tube_has_the_mirrored_star_values) {
    const rp_state star =
        middle_state(in_air((rp_state){0.125, 0, 0.1}, (rp_state){1, -0.75, 1}, NO_SOURCE));
    assert_near(star.p, 0.46629356683986, 1e-14);
    assert_near(star.u, -1.3609055190926, 1e-13);
}

TEST(the_star_pressure_may_be_a_million_times_the_data) {
    const rp_problem noh = in_air((rp_state){1, 1, 1e-6}, (rp_state){1, -1, 1e-6}, NO_SOURCE);
    assert_near(middle_state(with_gamma(noh, 5.0 / 3)).p, 1.33333558333216, 1e-14);
}

TEST(a_stiffened_gas_meets_an_ideal_one) {
    rp_problem problem = in_air((rp_state){1000, 0, 1e9}, (rp_state){50, 0, 1e5}, NO_SOURCE);
    problem.left_gas = (rp_gas){1.932, 1.1645e9};
    assert_near(middle_state(problem).p, 21306365.4962665, 1e-7);
}

TEST(vacuum_opens_between_the_escape_speeds) {
    const rp_solution solution =
        solved(in_air((rp_state){1, -4, 0.4}, (rp_state){1, 4, 0.4}, NO_SOURCE));
    assert_waves(&solution, "RVR");
    assert_near(solution.waves[1].speeds[0], -4 + 5 * sqrt(0.56), 2e-15);
    assert_near(solution.waves[1].speeds[1], 4 - 5 * sqrt(0.56), 2e-15);
    assert_state_close(rp_sample(&solution, 0, 1), VACUUM, 0);
}

TEST(gas_expands_into_vacuum_on_either_side) {
    const rp_state gas = {1.4, 0, 1};
    const rp_solution rightward = solved(in_air(gas, VACUUM, NO_SOURCE));
    const rp_solution leftward = solved(in_air(VACUUM, gas, NO_SOURCE));
    const rp_solution nothing = solved(in_air(VACUUM, VACUUM, NO_SOURCE));

    assert_waves(&rightward, "R");
    assert_waves(&leftward, "R");
    assert_waves(&nothing, "");
    assert_close(rightward.waves[0].speeds[1], 5, 1e-15);
    assert_close(leftward.waves[0].speeds[0], -5, 1e-15);
}

TEST(a_stiffened_gas_keeps_a_density_at_its_surface) {
    rp_problem problem = preset("water-air");
    problem.right.u = 1e4;
    const rp_solution solution = solved(problem);

    assert_waves(&solution, "RVR");
    assert_close(solution.waves[1].left.p, 0, 0);
    assert_close(solution.waves[1].left.rho, 1000 * pow(6e8 / 1.6e9, 1 / 4.4), 1e-15);
    assert_close(solution.waves[1].right.rho, 0, 0);
}

TEST(equal_states_have_no_wave_unless_the_gases_differ) {
    rp_problem problem = in_air((rp_state){2, 3, 4}, (rp_state){2, 3, 4}, NO_SOURCE);
    const rp_solution one_gas = solved(problem);
    assert_waves(&one_gas, "");
    assert_state_close(rp_sample(&one_gas, 0.5, 1), problem.left, 0);

    problem.right_gas.gamma = 5.0 / 3;
    const rp_solution two_gases = solved(problem);
    assert_waves(&two_gases, "C");
}

TEST(a_lone_contact_stays_alone) {
    const rp_solution solution =
        solved(in_air((rp_state){1, 0.3, 0.7}, (rp_state){9, 0.3, 0.7}, NO_SOURCE));
    assert_waves(&solution, "C");
    assert_close(solution.waves[0].speeds[0], 0.3, 0);
}

TEST(a_lone_standing_shock_stands) {
    const rp_state ahead = {1.4, 2, 1}, behind = {1.4 * 8 / 3, 0.75, 4.5};
    const rp_solution solution = solved(in_air(ahead, behind, NO_SOURCE));

    assert_near(wave_of_kind(&solution, RP_WAVE_SHOCK).speeds[0], 0, 1e-15);
    assert_state_close(rp_sample(&solution, -1e-14, 1), ahead, 0);
    for (int i = 0; i < 10; i++) {
        assert_state_close(rp_sample(&solution, 1e-14 + 0.3 * i, 1), behind, 1e-15);
    }
}

/* Between two equal fans c = c0 - (gamma - 1) u0/2, while p falls by e^-2000. */
TEST(speeds_stay_right_where_density_and_pressure_underflow) {
    const double gamma = 1 + 1e-8;
    const rp_solution solution = solved(with_gamma(
        in_air((rp_state){gamma, -2000, 1}, (rp_state){gamma, 2000, 1}, NO_SOURCE), gamma));

    assert_waves(&solution, "RR");
    assert_state_close(solution.waves[0].right, VACUUM, 0);
    assert_near(solution.waves[1].speeds[0], 1 - (gamma - 1) * 1000, 1e-12);
}

/* Above gamma = 3, c falls faster than rho. A nearly isothermal gas on the right lowers the
 * pressure so far that the left gas, with gamma = 7, reaches its escape speed c0/3 and keeps a
 * density. */
static void assert_sound_underflows_cleanly(double c0, double mach) {
    const double gamma = 1 + 1e-8;
    rp_problem problem =
        in_air((rp_state){7, 0, c0 * c0}, (rp_state){gamma, mach * c0, c0 * c0}, NO_SOURCE);
    problem.left_gas.gamma = 7;
    problem.right_gas.gamma = gamma;
    const rp_wave fan = solved(problem).waves[0];

    const double log_p = 2 * gamma / (gamma - 1) * log1p((gamma - 1) / 2 * (1.0 / 3 - mach));
    assert_close(fan.right.rho, 7 * exp(log_p / 7), 1e-12);
    assert_close(fan.right.u, c0 / 3, 1e-15);
    assert_int_not_equal(fpclassify(fan.sounds[1]), FP_SUBNORMAL);
}

TEST(the_sound_speed_may_underflow_before_the_density) {
    for (int mach = 1400; mach < 2000; mach += 3) {
        assert_sound_underflows_cleanly(1e-20, mach);
        assert_sound_underflows_cleanly(1, mach);
        assert_sound_underflows_cleanly(1e20, mach);
    }
}

/* With gamma = 3, rho goes as c and p as c^3. */
TEST(a_subnormal_pressure_becomes_zero) {
    const rp_solution solution = solved(with_gamma(
        in_air((rp_state){3e-300, -0.999, 1e-300}, (rp_state){3e-300, 0.999, 1e-300}, NO_SOURCE),
        3));
    assert_close(solution.waves[0].right.rho, 3e-303, 1e-12);
    assert_close(solution.waves[0].right.p, 0, 0);
    assert_close(solution.waves[0].sounds[1], 1e-3, 1e-12);
}

RUN_TESTS(cmocka_unit_test(the_presets_have_their_published_star_values),
          cmocka_unit_test(a_mirrored_sonic_tube_has_the_mirrored_star_values),
          cmocka_unit_test(the_star_pressure_may_be_a_million_times_the_data),
          cmocka_unit_test(a_stiffened_gas_meets_an_ideal_one),
          cmocka_unit_test(vacuum_opens_between_the_escape_speeds),
          cmocka_unit_test(gas_expands_into_vacuum_on_either_side),
          cmocka_unit_test(a_stiffened_gas_keeps_a_density_at_its_surface),
          cmocka_unit_test(equal_states_have_no_wave_unless_the_gases_differ),
          cmocka_unit_test(a_lone_contact_stays_alone),
          cmocka_unit_test(a_lone_standing_shock_stands),
          cmocka_unit_test(speeds_stay_right_where_density_and_pressure_underflow),
          cmocka_unit_test(the_sound_speed_may_underflow_before_the_density),
          cmocka_unit_test(a_subnormal_pressure_becomes_zero))
