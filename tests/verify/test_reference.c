#include "profiles.h"

static double smooth_density(double x, double time) {
    return (x < 0 ? 1 : 1.3) * (1 + 0.2 * exp(-pow((x + 1 - 0.5 * time) / 0.15, 2)));
}

TEST(the_pulse_passes_the_source_with_its_factor) {
    reference exact = preset_target("smooth").exact;
    for (int i = 0; i < 5 * 41; i++) {
        const int step = i / 41;
        const double x = (i % 41 - 20) / 10.0;
        exact.time = step;
        assert_state_close(reference_at(&exact, x).flow.state,
                           ((rp_state){smooth_density(x, step), 0.5, x < 0 ? 1 : 1.3}), 4e-15);
    }
}

/* Simpson's rule, on one side of the source. */
static double mass_between(double a, double b, double time) {
    enum { STEPS = 2000 };
    double sum = smooth_density(a, time) + smooth_density(nextafter(b, a), time);
    for (int i = 1; i < STEPS; i++) {
        sum += (i % 2 ? 4 : 2) * smooth_density(a + (b - a) * i / STEPS, time);
    }
    return sum * (b - a) / (3 * STEPS);
}

TEST(the_pulse_has_its_means_in_cells_of_any_width) {
    reference exact = preset_target("smooth").exact;
    exact.time = 2;
    for (int i = 0; i < 30; i++) {
        const double b = 0.05 + ldexp(0.2, -i);
        assert_close(reference_mean(&exact, 0.05, b).flow.state.rho,
                     mass_between(0.05, b, 2) / (b - 0.05), 1e-13);
    }

    const double mass = mass_between(-0.1, 0, 2) + mass_between(0, 0.3, 2);
    assert_state_close(reference_mean(&exact, -0.1, 0.3).flow.state,
                       ((rp_state){mass / 0.4, 0.5, 1.225}), 1e-13);
}

/* From the published speeds: -1.18322, -0.07027, 0.92745 and 1.75216. */
TEST(sod_has_four_breaks_and_at_first_one) {
    const double want[] = {0.263357, 0.485945, 0.685491, 0.850431};
    reference exact = preset_target("sod").exact;
    double breaks[MAX_BREAKS], extent[2];
    assert_int_equal(reference_breaks(&exact, breaks), 4);
    for (int i = 0; i < 4; i++) {
        assert_near(breaks[i], want[i], 1e-6);
    }
    reference_extent(&exact, extent);
    assert_near(extent[0], want[0], 1e-6);
    assert_near(extent[1], want[3], 1e-6);
    assert_near(reference_top_speed(&exact), 0.92745 + sqrt(1.4 * 0.30313 / 0.26557), 2e-5);

    exact.time = 0;
    assert_int_equal(reference_breaks(&exact, breaks), 1);
}

TEST(the_extent_holds_the_whole_path_of_the_pulse) {
    const reference exact = preset_target("smooth").exact;
    double extent[2];
    reference_extent(&exact, extent);
    assert_close(extent[0], -1.6, 1e-15);
    assert_close(extent[1], 1.6, 1e-15);
}

TEST(domains_are_round_and_have_a_margin) {
    const double cases[][4] = {{0.263, 0.85, 0.15, 0.95},
                               {-1.6, 11.2, -4, 13},
                               {0, 0, -1, 1},
                               {-3e-7, 2e-6, -6e-7, 2.4e-6},
                               {0, 4000, -600, 4600}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        double domain[2];
        round_domain(cases[i], domain);
        assert_close(domain[0], cases[i][2], 0);
        assert_close(domain[1], cases[i][3], 0);
    }
}

RUN_TESTS(cmocka_unit_test(the_pulse_passes_the_source_with_its_factor),
          cmocka_unit_test(the_pulse_has_its_means_in_cells_of_any_width),
          cmocka_unit_test(sod_has_four_breaks_and_at_first_one),
          cmocka_unit_test(the_extent_holds_the_whole_path_of_the_pulse),
          cmocka_unit_test(domains_are_round_and_have_a_margin))
