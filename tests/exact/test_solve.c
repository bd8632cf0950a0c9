/* Which solutions a problem has, and what is reported when it has none. */
#include "solving.h"

static void assert_directions(rp_problem problem, const char *letters) {
    const rp_solution_set set = all_solutions(problem);
    char found[RP_MAX_SOLUTIONS + 1] = "";
    for (int i = 0; i < set.count; i++) {
        found[i] = "0RL"[set.solutions[i].direction];
        assert_int_equal(rp_check(&set.solutions[i], NULL, NULL), RP_OK);
    }
    assert_string_equal(found, letters);
    assert_int_equal(solved(problem).direction, set.solutions[0].direction);
}

static rp_error failure_of(rp_problem problem, rp_status status) {
    rp_solution_set set = {.count = 1};
    rp_error error;
    assert_int_equal(rp_solve(&problem, &set.solutions[0], NULL), status);
    assert_int_equal(rp_solve_all(&problem, &set, &error), status);
    assert_int_equal(set.count, 0);
    return error;
}

static void assert_failure(rp_problem problem, rp_status status, const char *cause) {
    const rp_error error = failure_of(problem, status);
    assert_contains(error.message, cause);
}

TEST(the_default_flows_as_the_data_do) {
    const rp_source push = {0, 0.3, 0};
    assert_directions(preset("two-solutions"), "RL");
    assert_directions(in_air((rp_state){1, -0.05, 1.1}, (rp_state){1, -0.05, 1}, push), "LR");

    /* Here the wall pressure is higher downstream. */
    assert_directions(in_air((rp_state){1, 0.01, 1}, (rp_state){1, 0.01, 1.2}, push), "RL");
    assert_directions(in_air((rp_state){1, -0.01, 1.2}, (rp_state){1, -0.01, 1}, push), "LR");
}

TEST(otherwise_the_default_flows_from_the_higher_wall_pressure) {
    const rp_source push = {0, 0.3, 0};
    assert_directions(in_air((rp_state){1, 0, 1.1}, (rp_state){1, 0, 1}, push), "RL");
    assert_directions(in_air((rp_state){1, 0, 1}, (rp_state){1, 0, 1.1}, push), "LR");
    assert_directions(preset("three-solutions"), "0RL");
}

TEST(flow_against_the_pressure_ends_at_the_factor_one_plus_k2) {
    const rp_source push = {0, 0.3, 0};
    assert_directions(in_air((rp_state){1, 0, 1}, (rp_state){1, 0, 1.3 - 1e-12}, push), "LR");
    assert_directions(in_air((rp_state){1, 0, 1}, (rp_state){1, 0, 1.3 + 1e-12}, push), "L");
}

/* The wall pressure p on the left obeys Rankine-Hugoniot: u^2 = 2 (p - 1)^2/(2.4 p + 0.4). */
TEST(a_blocked_source_holds_both_wall_pressures) {
    const rp_solution solution = solved(preset("blocked"));
    const rp_wave source = wave_of_kind(&solution, RP_WAVE_STATIONARY);
    const double p = source.left.p;

    assert_directions(preset("blocked"), "0");
    assert_int_equal(solution.structure, RP_BLOCKED);
    assert_waves(&solution, "SD");
    assert_close(source.left.u, 0, 0);
    assert_close((p - 1) * sqrt(2 / (2.4 * p + 0.4)), 0.1, 1e-14);
    assert_state_close(source.right, solution.problem.right, 0);
}

TEST(a_source_that_nothing_crosses_leaves_the_classical_solution) {
    const rp_source drag = {0.1, -0.3, 0.2};
    const rp_solution collision = solved(in_air((rp_state){1, 2, 1}, (rp_state){4, -1, 1}, drag));
    const rp_solution parting = solved(in_air((rp_state){1, -9, 1}, (rp_state){1, 8, 1}, drag));

    assert_int_equal(collision.structure, RP_CLASSICAL);
    assert_waves(&collision, "SCS");
    assert_close(collision.waves[1].speeds[0], 0, 0);
    assert_int_equal(parting.structure, RP_CLASSICAL);
    assert_waves(&parting, "RVR");
}

/* For k = -0.3 the paper's formula gives M3** = 2.57856. */
TEST(no_solution_names_the_limit_that_was_passed) {
    const rp_source cooling = {0, 0, -0.3};
    const rp_problem leftward = in_air(VACUUM, (rp_state){1.4, -4, 1}, cooling);

    assert_failure(preset("no-solution"), RP_NO_SOLUTION,
                   "k = -0.6 is at or below -1/gamma^2 = -0.510204");
    assert_failure(leftward, RP_NO_SOLUTION, "Mach number 4 is at or above M3** = 2.57856");
    assert_failure(leftward, RP_NO_SOLUTION, "flow to the left");
    assert_directions(in_air(VACUUM, (rp_state){1.4, -2.578, 1}, cooling), "L");
}

TEST(a_result_beyond_doubles_is_an_error) {
    const rp_source heating = {0, 0, 0.3}, gain = {4, 4, 4};
    const rp_problem problems[] = {
        in_air((rp_state){1e300, 1e10, 1e300}, (rp_state){1e300, -1e10, 1e300}, NO_SOURCE),
        in_air((rp_state){1e308, 10, 1e307}, (rp_state){1e308, 10, 1e307}, gain),
        in_air((rp_state){1, 1e200, 1}, (rp_state){1, -1e200, 1}, heating),
        with_gamma(in_air((rp_state){1e-307, 0, 1e308}, VACUUM, NO_SOURCE), 1e10),
    };
    for (size_t i = 0; i < COUNT_OF(problems); i++) {
        assert_failure(problems[i], RP_OVERFLOW, "overflows");
    }
}

/* Cold gas that collides at speed 1 reaches p = (gamma + 1)/2. */
TEST(a_shock_may_have_a_pressure_ratio_up_to_1e300) {
    rp_problem noh = in_air((rp_state){1, 1, 1e-299}, (rp_state){1, -1, 1e-299}, NO_SOURCE);
    assert_close(solved(noh).waves[0].right.p, 1.2, 1e-13);

    noh.left.p = noh.right.p = 1e-301;
    assert_failure(noh, RP_OVERFLOW, "above 1e300");
}

TEST(the_array_call_goes_on_past_failures) {
    const rp_problem problems[] = {preset("sod"), preset("no-solution"),
                                   with_gamma(preset("sod"), 0.5), preset("test4")};
    const rp_status expected[] = {RP_OK, RP_NO_SOLUTION, RP_INVALID, RP_OK};
    rp_solution solutions[COUNT_OF(problems)];
    rp_status statuses[COUNT_OF(problems)];

    assert_int_equal(rp_solve_array(problems, COUNT_OF(problems), solutions, statuses), 2);
    assert_memory_equal(statuses, expected, sizeof expected);
    assert_near(solutions[0].waves[0].right.p, 0.30313, 1e-5);
    assert_int_equal(solutions[3].structure, RP_TYPE3);
    assert_int_equal(rp_solve_array(NULL, 0, NULL, NULL), 0);
}

RUN_TESTS(cmocka_unit_test(the_default_flows_as_the_data_do),
          cmocka_unit_test(otherwise_the_default_flows_from_the_higher_wall_pressure),
          cmocka_unit_test(flow_against_the_pressure_ends_at_the_factor_one_plus_k2),
          cmocka_unit_test(a_blocked_source_holds_both_wall_pressures),
          cmocka_unit_test(a_source_that_nothing_crosses_leaves_the_classical_solution),
          cmocka_unit_test(no_solution_names_the_limit_that_was_passed),
          cmocka_unit_test(a_result_beyond_doubles_is_an_error),
          cmocka_unit_test(a_shock_may_have_a_pressure_ratio_up_to_1e300),
          cmocka_unit_test(the_array_call_goes_on_past_failures))
