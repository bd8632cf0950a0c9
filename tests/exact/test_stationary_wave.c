#include "solving.h"

#include "base/random.h"

#include <rpkit/stationary.h>

static const rp_source HEATING = {0, 0, 0.3}, COOLING = {0, 0, -0.3};

static rp_critical_mach critical_of(rp_source source, double gamma) {
    rp_critical_mach mach = {0};
    assert_int_equal(rp_critical_mach_numbers(source, gamma, &mach, NULL), RP_OK);
    return mach;
}

/* With gamma = 1.4 its sound speed is 1. */
static rp_state at_mach(double mach) {
    return (rp_state){1.4, mach, 1};
}

static rp_status forward_status(double mach, rp_source source, rp_branch branch) {
    rp_state downstream;
    return rp_stationary_forward(at_mach(mach), source, 1.4, branch, &downstream, NULL);
}

static double outflow_mach(double mach, rp_source source, rp_branch branch) {
    rp_state out = {0};
    assert_int_equal(rp_stationary_forward(at_mach(mach), source, 1.4, branch, &out, NULL), RP_OK);
    return mach_of(out, 1.4);
}

TEST(the_critical_mach_numbers_for_positive_k_are_the_papers) {
    const double gammas[] = {1.1, 1.4, 5.0 / 3}, k = 1.1 * 1.2 / (0.95 * 0.95) - 1;
    for (size_t i = 0; i < COUNT_OF(gammas); i++) {
        const double g = gammas[i], half = (g + 1) * sqrt(k * (k + 1)), below = k + 1 - k * g * g;
        const double r = sqrt(1 - k * (g * g - 1));
        const rp_critical_mach mach = critical_of((rp_source){0.1, -0.05, 0.2}, g);

        assert_close(mach.k, k, 1e-14);
        assert_close(mach.m1_star, sqrt((k * g + k + 1 - half) / below), 1e-13);
        assert_close(mach.m2_star, sqrt((k * g + k + 1 + half) / below), 1e-13);
        assert_close(mach.m3_star, sqrt((g + r) / (g - g * r)), 1e-13);
        assert_true(mach.m1_double_star == 1 && mach.m2_double_star == 1);
        assert_close(mach.m3_double_star, INFINITY, 0);
    }
}

TEST(the_critical_mach_numbers_for_negative_k_are_the_papers) {
    const double gammas[] = {1.1, 1.4, 5.0 / 3}, k = 1.1 * 0.9 / (1.2 * 1.2) - 1, q = sqrt(-k);
    for (size_t i = 0; i < COUNT_OF(gammas); i++) {
        const double g = gammas[i], a = g * sqrt(1 + k), b = sqrt(1 + k * g * g);
        const rp_critical_mach mach = critical_of((rp_source){0.1, 0.2, -0.1}, g);

        assert_close(mach.m1_double_star, sqrt((1 - q) / (1 + g * q)), 1e-13);
        assert_close(mach.m2_double_star, sqrt((1 + q) / (1 - g * q)), 1e-13);
        assert_close(mach.m3_double_star, sqrt((a + b) / (a - g * b)), 1e-13);
        assert_true(mach.m1_star == 1 && mach.m2_star == 1 && isinf(mach.m3_star));
    }
}

TEST(strong_sources_have_the_papers_special_values) {
    assert_close(critical_of((rp_source){0, 0, 0.125}, 3).m1_star, sqrt(2.0 / 6), 1e-15);

    const rp_critical_mach hot = critical_of((rp_source){0, 0, 2}, 1.4);
    assert_true(isinf(hot.m2_star) && isinf(hot.m3_star));
    const rp_critical_mach cold = critical_of((rp_source){0, 0, -0.6}, 1.4);
    assert_true(isinf(cold.m2_double_star) && cold.m3_double_star == 1);
}

TEST(the_critical_mach_numbers_are_where_the_branches_end) {
    const rp_critical_mach hot = critical_of(HEATING, 1.4), cold = critical_of(COOLING, 1.4);
    const double above = 1 + 1e-9, below = 1 - 1e-9;

    assert_close(outflow_mach(hot.m1_star, HEATING, RP_SUBSONIC), 1, 1e-7);
    assert_close(outflow_mach(hot.m2_star, HEATING, RP_SUPERSONIC), 1, 1e-7);
    assert_close(outflow_mach(1e8, HEATING, RP_SUPERSONIC), hot.m3_star, 1e-13);
    assert_int_equal(forward_status(hot.m1_star * above, HEATING, RP_SUBSONIC), RP_NO_SOLUTION);
    assert_int_equal(forward_status(hot.m2_star * below, HEATING, RP_SUPERSONIC), RP_NO_SOLUTION);

    assert_close(outflow_mach(1, COOLING, RP_SUBSONIC), cold.m1_double_star, 1e-14);
    assert_close(outflow_mach(1, COOLING, RP_SUPERSONIC), cold.m2_double_star, 1e-14);
    assert_true(outflow_mach(cold.m3_double_star * below, COOLING, RP_SUPERSONIC) > 1e3);
    assert_int_equal(forward_status(cold.m3_double_star * above, COOLING, RP_SUPERSONIC),
                     RP_NO_SOLUTION);
}

TEST(k_keeps_its_digits) {
    assert_close(critical_of((rp_source){0.21, 0.1, 0}, 1.4).k, 0, 0);
    assert_close(critical_of((rp_source){1e-20, 0, 2e-20}, 1.4).k, 3e-20, 1e-15);

    /* 1 + k = 2^-80 is lost in k, and M1** is then sqrt((1 + k)/(2 (1 + gamma))). */
    const rp_source sink = {0x1p-40 - 1, 0, 0x1p-40 - 1};
    assert_close(critical_of(sink, 1.4).m1_double_star, 0x1p-40 / sqrt(4.8), 1e-14);
}

/* Returns whether the branch exists. */
static bool crosses_and_returns(random_stream *random, rp_branch branch, double direction) {
    const double gamma = random_uniform(random, 1.1, 3);
    rp_source source;
    source.k1 = random_uniform(random, -0.2, 0.3);
    source.k2 = random_uniform(random, -0.2, 0.3);
    source.k3 = random_uniform(random, -0.2, 0.3);
    const double mach = branch == RP_SUBSONIC ? random_log_uniform(random, 1e-6, 0.9)
                                              : random_uniform(random, 1.1, 5);
    const rp_state in = {3 * gamma, direction * mach, 3};

    rp_state out, back;
    if (rp_stationary_forward(in, source, gamma, branch, &out, NULL) == RP_NO_SOLUTION) {
        return false;
    }
    assert_source_jump(in, out, source, gamma, 1e-14);
    assert_int_equal(mach_of(out, gamma) > 1, branch == RP_SUPERSONIC);
    assert_int_equal(rp_stationary_backward(out, source, gamma, branch, &back, NULL), RP_OK);
    assert_state_close(back, in, 1e-12);
    return true;
}

TEST(d_meets_the_jump_conditions_and_d_backward_undoes_it) {
    random_stream random;
    random_seed(&random, 1);
    for (rp_branch branch = RP_SUBSONIC; branch <= RP_SUPERSONIC; branch++) {
        int rightward = 0, leftward = 0;
        for (int i = 0; i < 1000; i++) {
            rightward += crosses_and_returns(&random, branch, 1);
            leftward += crosses_and_returns(&random, branch, -1);
        }
        assert_true(rightward > 300 && leftward > 300);
    }
}

TEST(without_a_source_the_other_branch_is_the_normal_shock) {
    rp_state behind;
    assert_int_equal(rp_stationary_forward(at_mach(2), NO_SOURCE, 1.4, RP_SUBSONIC, &behind, NULL),
                     RP_OK);
    assert_state_close(behind, ((rp_state){1.4 * 8 / 3, 0.75, 4.5}), 1e-15);
}

TEST(what_cannot_cross_is_refused_with_its_cause) {
    const struct {
        rp_state state;
        rp_source source;
        double gamma;
        rp_status status;
        const char *cause;
    } cases[] = {
        {{1, 0, 1}, HEATING, 1.4, RP_INVALID, "flows through"},
        {{0, 1, 0}, HEATING, 1.4, RP_INVALID, "flows through"},
        {{-1, 1, 1}, HEATING, 1.4, RP_INVALID, "negative"},
        {{1, 1, 1}, HEATING, 1, RP_INVALID, "gamma"},
        {{1, 1, 1}, {0, -1, 0}, 1.4, RP_INVALID, "k2"},
        {{1.4, 1, 1}, HEATING, 1.4, RP_NO_SOLUTION, "chokes"},
        {{1.4, 9, 1}, COOLING, 1.4, RP_NO_SOLUTION, "no positive pressure"},
        {{1e308, 2, 1e308}, {3, 3, 3}, 1.4, RP_OVERFLOW, "overflows"},
    };
    rp_state found;
    rp_error error;
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_int_equal(rp_stationary_forward(cases[i].state, cases[i].source, cases[i].gamma,
                                               RP_SUPERSONIC, &found, &error),
                         cases[i].status);
        assert_contains(error.message, cases[i].cause);
    }

    rp_critical_mach mach;
    assert_int_equal(rp_critical_mach_numbers(HEATING, NAN, &mach, NULL), RP_INVALID);
    assert_int_equal(rp_stationary_backward(at_mach(2), HEATING, 0.5, RP_SUBSONIC, &found, NULL),
                     RP_INVALID);
}

RUN_TESTS(cmocka_unit_test(the_critical_mach_numbers_for_positive_k_are_the_papers),
          cmocka_unit_test(the_critical_mach_numbers_for_negative_k_are_the_papers),
          cmocka_unit_test(strong_sources_have_the_papers_special_values),
          cmocka_unit_test(the_critical_mach_numbers_are_where_the_branches_end),
          cmocka_unit_test(k_keeps_its_digits),
          cmocka_unit_test(d_meets_the_jump_conditions_and_d_backward_undoes_it),
          cmocka_unit_test(without_a_source_the_other_branch_is_the_normal_shock),
          cmocka_unit_test(what_cannot_cross_is_refused_with_its_cause))
