#include "profiles.h"

#include "verify/better_fit.h"

static exact_target sod_at(double time, double x0) {
    exact_target against = preset_target("sod");
    against.exact.time = time;
    against.exact.solution.problem.x0 = x0;
    return against;
}

/* What is proposed to a user who compares these cells with the preset: t = 0.2 and x0 = 0.5. */
static better_fit fit_to_sod(profile cells) {
    const reference exact = preset_target("sod").exact;
    const better_fit fit = find_better_fit(&exact, &cells, false);
    profile_free(&cells);
    return fit;
}

static profile exact_cells(exact_target against, size_t count) {
    return sampled_profile(&against, count);
}

static profile first_order_cells(exact_target against, double h) {
    against.keeps_profiles = true;
    series results = studied(against, method(RP_SCHEME_KT, 0, RP_FLUX_HLLC, RP_LIMITER_TVD), h, 1);
    const profile cells = results.runs[0].profile;
    results.runs[0].profile = (profile){0};
    series_free(&results);
    return cells;
}

static void assert_hint(better_fit fit, double time, double x0) {
    assert_int_equal(fit.time_differs, time != 0.2);
    assert_int_equal(fit.x0_differs, x0 != 0.5);
    if (fit.time_differs || fit.x0_differs) {
        assert_close(fit.time, time, 0);
        assert_close(fit.x0, x0, 0);
        assert_between(fit.gain, 3, DBL_MAX);
    }
}

TEST(the_right_problem_gets_no_hint) {
    assert_hint(fit_to_sod(exact_cells(sod_at(0.2, 0.5), 100)), 0.2, 0.5);
    assert_hint(fit_to_sod(first_order_cells(sod_at(0.2, 0.5), 0.02)), 0.2, 0.5);
}

TEST(a_smeared_profile_gets_round_numbers) {
    assert_hint(fit_to_sod(first_order_cells(sod_at(0.1, 0.5), 0.01)), 0.1, 0.5);
    assert_hint(fit_to_sod(first_order_cells(sod_at(0.2, 0.3), 0.01)), 0.2, 0.3);
    assert_hint(fit_to_sod(first_order_cells(sod_at(0.15, 0.25), 0.005)), 0.15, 0.25);

    exact_target centred = sod_at(0.2, 0);
    centred.domain[0] = -1;
    assert_hint(fit_to_sod(first_order_cells(centred, 0.02)), 0.2, 0);
}

TEST(digits_that_the_data_resolve_are_kept) {
    assert_hint(fit_to_sod(exact_cells(sod_at(0.228, 0.5), 1000)), 0.228, 0.5);
    assert_hint(fit_to_sod(exact_cells(sod_at(0.248, 0.5), 50)), 0.248, 0.5);
    assert_hint(fit_to_sod(exact_cells(sod_at(0.2, 0.41), 50)), 0.2, 0.41);
    assert_hint(fit_to_sod(exact_cells(sod_at(0.13, 0.37), 200)), 0.13, 0.37);
}

TEST(data_at_time_zero_may_have_another_x0) {
    const reference exact = sod_at(0, 0.5).exact;
    profile cells = exact_cells(sod_at(0, 0.3), 100);
    const better_fit fit = find_better_fit(&exact, &cells, false);
    profile_free(&cells);
    assert_true(fit.x0_differs && !fit.time_differs);
    assert_close(fit.x0, 0.3, 0);
}

TEST(another_problem_gets_no_time_or_x0) {
    assert_hint(fit_to_sod(exact_cells(preset_target("lax"), 100)), 0.2, 0.5);
}

TEST(a_wrong_end_state_is_named) {
    const exact_target sod = preset_target("sod");
    profile cells = sampled_profile(&sod, 20);
    cells.values[RP_RHO][0] = 1.01;
    cells.values[RP_U][0] = 0.01;
    cells.values[RP_P][19] = 0.11;
    cells.values[RP_P][18] = 0.13; /* the tail of a smeared shock */
    assert_int_equal(mismatched_end_field(&sod.exact, &cells, 1), -1);
    cells.values[RP_P][18] = 0.11;
    assert_int_equal(mismatched_end_field(&sod.exact, &cells, 0), -1);
    assert_int_equal(mismatched_end_field(&sod.exact, &cells, 1), RP_P);

    const exact_target empty = target_of(in_air((rp_state){1, 0, 1}, VACUUM, NO_SOURCE), 0, 0, 1);
    assert_int_equal(mismatched_end_field(&empty.exact, &cells, 1), -1);
    profile_free(&cells);
}

RUN_TESTS(cmocka_unit_test(the_right_problem_gets_no_hint),
          cmocka_unit_test(a_smeared_profile_gets_round_numbers),
          cmocka_unit_test(digits_that_the_data_resolve_are_kept),
          cmocka_unit_test(data_at_time_zero_may_have_another_x0),
          cmocka_unit_test(another_problem_gets_no_time_or_x0),
          cmocka_unit_test(a_wrong_end_state_is_named))
