#include "running.h"

#include "support/decoded.h"

static double density_order(exact_target against, rp_dg_options options, double h) {
    return log2(density_error(against, options, h) / density_error(against, options, h / 2));
}

static exact_target smooth_pulse(void) {
    exact_target against = preset_target("smooth");
    against.measuring.kind = RP_ERROR_INTEGRAL;
    return against;
}

static void assert_design_order(exact_target against, int degree, double h, double cfl) {
    for (rp_scheme scheme = RP_SCHEME_KT; scheme <= RP_SCHEME_EXACT; scheme++) {
        rp_dg_options options = method(scheme, degree, RP_FLUX_LLF, RP_LIMITER_NONE);
        options.cfl = cfl;
        assert_near(density_order(against, options, h), degree + 1, 0.15);
    }
}

/* The preset's whole journey needs 10,000 cells at this degree, so the pulse starts nearer. */
TEST(degree_0_has_order_1) {
    exact_target against = smooth_pulse();
    against.exact.pulse.centre = -0.15;
    against.exact.time = 0.6;
    against.domain[0] = -0.8;
    against.domain[1] = 0.8;
    assert_design_order(against, 0, 0.002, 0);
}

TEST(degree_1_has_order_2) {
    assert_design_order(smooth_pulse(), 1, 0.008, 0);
}

TEST(degree_2_has_order_3) {
    assert_design_order(smooth_pulse(), 2, 0.025, 0);
}

TEST(degree_3_has_order_4_at_a_small_step) {
    assert_design_order(smooth_pulse(), 3, 0.04, 0.06);
}

TEST(splitting_has_order_1) {
    const rp_dg_options options = method(RP_SCHEME_SPLITTING, 2, RP_FLUX_LLF, RP_LIMITER_NONE);
    assert_near(density_order(smooth_pulse(), options, 0.025), 1, 0.15);
}

TEST(tvd_clips_a_smooth_peak_and_tvb_does_not) {
    rp_dg_options options = method(RP_SCHEME_SOLVER, 2, RP_FLUX_LLF, RP_LIMITER_NONE);
    const double unlimited = density_error(smooth_pulse(), options, 0.05);
    options.tvb_constant = 50;
    options.limiter = RP_LIMITER_TVB;
    assert_close(density_error(smooth_pulse(), options, 0.05), unlimited, 1e-6);
    options.limiter = RP_LIMITER_TVD;
    assert_true(density_error(smooth_pulse(), options, 0.05) > 10 * unlimited);
}

static void assert_mirrored_errors(const char *name, rp_scheme scheme) {
    const exact_target against = preset_target(name);
    const exact_target image = target_of(
        encode_problem((riemann_problem[]){mirror_problem(&against.exact.solution.problem)}),
        against.exact.time, -against.domain[1], -against.domain[0]);
    const rp_norms a = measured_run(against, paper_method(scheme), 0.125).parts[PART_ALL];
    const rp_norms b = measured_run(image, paper_method(scheme), 0.125).parts[PART_ALL];
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        assert_close(b.value[RP_L1][field], a.value[RP_L1][field], 0.01);
    }
}

TEST(mirrored_data_give_the_same_errors) {
    const char *names[] = {"test2", "test3", "test4", "test5", "test6", "test7", "test8"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        for (rp_scheme scheme = RP_SCHEME_SPLITTING; scheme <= RP_SCHEME_EXACT; scheme++) {
            assert_mirrored_errors(names[i], scheme);
        }
    }
}

/* A captured contact alone has order 3/4 at degree 2, and a shock 1. */
TEST(exact_converges_on_every_kind_of_outcome) {
    const char *names[] = {"test2", "test3", "test4",     "test5",   "test6",
                           "test7", "test8", "reversing", "blocked", "two-solutions"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        exact_target against = preset_target(names[i]);
        against.measuring.kind = RP_ERROR_INTEGRAL;
        const double h = against.exact.time / 10;
        const double coarse = density_error(against, paper_method(RP_SCHEME_EXACT), h);
        const double fine = density_error(against, paper_method(RP_SCHEME_EXACT), h / 4);
        assert_between(log2(coarse / fine) / 2, 0.6, 1.3);
    }
}

TEST(kt_stays_wrong_where_the_inflow_is_sonic) {
    const exact_target against = preset_target("test6");
    assert_between(density_order(against, paper_method(RP_SCHEME_KT), 0.1), -0.3, 0.3);
}

/* Athena's third-order scheme has 8.1e-4 on this grid. */
TEST(sod_is_as_accurate_as_in_other_codes) {
    const exact_target sod = preset_target("sod");
    assert_between(density_error(sod, rp_dg_defaults(), 1.0 / 400), 1e-4, 9e-4);
}

TEST(the_limiter_carries_near_vacuum_and_strong_shocks) {
    const char *names[] = {"toro2", "toro3", "leblanc", "noh"};
    for (int i = 0; i < 12; i++) {
        const exact_target against = preset_target(names[i / 3]);
        const double length = against.domain[1] - against.domain[0];
        const rp_dg_options options = method(RP_SCHEME_KT, 2, (rp_flux)(i % 3), RP_LIMITER_TVD);
        assert_between(density_error(against, options, length / 60) / length, 0,
                       0.05 * field_scales(&against.exact).rho);
    }
}

RUN_TESTS(cmocka_unit_test(degree_0_has_order_1), cmocka_unit_test(degree_1_has_order_2),
          cmocka_unit_test(degree_2_has_order_3),
          cmocka_unit_test(degree_3_has_order_4_at_a_small_step),
          cmocka_unit_test(splitting_has_order_1),
          cmocka_unit_test(tvd_clips_a_smooth_peak_and_tvb_does_not),
          cmocka_unit_test(mirrored_data_give_the_same_errors),
          cmocka_unit_test(exact_converges_on_every_kind_of_outcome),
          cmocka_unit_test(kt_stays_wrong_where_the_inflow_is_sonic),
          cmocka_unit_test(sod_is_as_accurate_as_in_other_codes),
          cmocka_unit_test(the_limiter_carries_near_vacuum_and_strong_shocks))
