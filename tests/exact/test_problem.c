#include "solving.h"

static void assert_invalid(rp_problem problem, const char *cause) {
    rp_solution_set set = {.count = 1};
    rp_error error;
    assert_int_equal(rp_solve_all(&problem, &set, &error), RP_INVALID);
    assert_int_equal(set.count, 0);
    assert_contains(error.message, cause);
}

TEST(each_number_is_refused_outside_its_range) {
    const struct {
        size_t offset;
        double bad;
        const char *cause;
    } cases[] = {
        {offsetof(rp_problem, left.rho), -1, "left: "},
        {offsetof(rp_problem, left.u), INFINITY, "left: "},
        {offsetof(rp_problem, left.p), 1e-320, "left: "},
        {offsetof(rp_problem, right.rho), 0, "right: "},
        {offsetof(rp_problem, right.u), -INFINITY, "right: "},
        {offsetof(rp_problem, right.p), -1, "right: "},
        {offsetof(rp_problem, left_gas.gamma), 0.999, "left: gamma"},
        {offsetof(rp_problem, right_gas.pinf), -1, "right: pinf"},
        {offsetof(rp_problem, source.k1), -1, "k1"},
        {offsetof(rp_problem, source.k2), -2, "k2"},
        {offsetof(rp_problem, source.k3), -1, "k3"},
        {offsetof(rp_problem, x0), INFINITY, "x0"},
        {offsetof(rp_problem, tolerance), -1e-9, "tolerance"},
        {offsetof(rp_problem, tolerance), 1, "tolerance"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const double values[] = {cases[i].bad, NAN, INFINITY};
        for (size_t j = 0; j < COUNT_OF(values); j++) {
            rp_problem problem = preset("sod");
            *(double *)((char *)&problem + cases[i].offset) = values[j];
            assert_invalid(problem, cases[i].cause);
        }
    }
}

TEST(a_source_needs_one_ideal_gas) {
    rp_problem problem = preset("test2");
    problem.right_gas.gamma = 1.5;
    assert_invalid(problem, "one ideal gas");

    problem.left_gas = problem.right_gas = (rp_gas){1.4, 1};
    assert_invalid(problem, "one ideal gas");
}

TEST(gamma_above_three_is_refused_only_with_negative_k) {
    assert_invalid(with_gamma(preset("test7"), 3.01), "not monotone");
    assert_int_equal(
        solved(with_gamma(in_air((rp_state){1, 0, 1}, VACUUM, (rp_source){0, 0, -0.1}), 3))
            .direction,
        RP_FLOW_RIGHT);
    assert_int_equal(solved(with_gamma(preset("test4"), 7)).direction, RP_FLOW_RIGHT);
}

RUN_TESTS(cmocka_unit_test(each_number_is_refused_outside_its_range),
          cmocka_unit_test(a_source_needs_one_ideal_gas),
          cmocka_unit_test(gamma_above_three_is_refused_only_with_negative_k))
