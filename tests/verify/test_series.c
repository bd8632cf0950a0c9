/* Orders and gates. */
#include "profiles.h"

static const error_key DENSITY = {PART_ALL, RP_L1, RP_RHO};

/* On three grids with h = 1, 1/2 and 1/4, where 1e-12 is round-off. */
static series with_errors(double coarse, double middle, double fine) {
    static run runs[3];
    const double errors[] = {coarse, middle, fine};
    for (int i = 0; i < 3; i++) {
        runs[i] = (run){.cells = (size_t)10 << i, .h = ldexp(1, -i)};
        measurement_clear(&runs[i].measured);
        runs[i].measured.parts[PART_ALL].value[RP_L1][RP_RHO] = errors[i];
        runs[i].measured.parts[PART_ALL].round_off[RP_L1][RP_RHO] = 1e-12;
    }
    return (series){"", 3, runs};
}

/* In log2, the points (0, 0), (1, 2) and (3, 3) have the slope 13/14. */
TEST(the_fit_is_by_least_squares) {
    assert_close(rp_fit_order((double[]){1, 2, 8}, (double[]){1, 4, 8}, 3), 13.0 / 14, 1e-14);
    assert_close(rp_fit_order((double[]){3e-9, 1e-9}, (double[]){1, 9}, 2), -2, 1e-14);
}

TEST(the_fit_leaves_out_pairs_without_a_logarithm) {
    const double h[] = {0, 1, -1, NAN, INFINITY, 2, 3, 4, 5, 6};
    const double errors[] = {1, 1, 1, 1, 1, 8, 0, -1, NAN, INFINITY};
    assert_close(rp_fit_order(h, errors, COUNT_OF(h)), 3, 1e-14);
    assert_true(isnan(rp_fit_order(h, errors, 5)));
}

TEST(the_fit_needs_two_grids_and_at_most_64) {
    double h[RP_MAX_LEVELS + 1];
    for (size_t i = 0; i < COUNT_OF(h); i++) {
        h[i] = i + 1;
    }
    assert_close(rp_fit_order(h, h, RP_MAX_LEVELS), 1, 1e-14);
    assert_true(isnan(rp_fit_order(h, h, RP_MAX_LEVELS + 1)));
    assert_true(isnan(rp_fit_order(NULL, NULL, 0)));
    assert_true(isnan(rp_fit_order((double[]){0.01, 0.010001}, h, 2)));
}

TEST(an_observed_order_is_between_neighbours) {
    const series runs = with_errors(1, 0.5, 0.0625);
    assert_true(isnan(observed_order(&runs, 0, DENSITY)));
    assert_close(observed_order(&runs, 1, DENSITY), 1, 1e-14);
    assert_close(observed_order(&runs, 2, DENSITY), 3, 1e-14);
    assert_close(fitted_order(&runs, DENSITY), 2, 1e-14);
}

TEST(round_off_has_no_order) {
    const series runs = with_errors(8e-12, 2e-12, 1e-12);
    assert_true(isnan(observed_order(&runs, 2, DENSITY)));
    assert_close(fitted_order(&runs, DENSITY), 2, 1e-13);
}

/* `missed` is a part of the reason, or NULL for a pass. */
static void assert_gates(series runs, double min_order, double max_error, const char *missed) {
    rp_error error;
    assert_int_equal(pass_gates(&runs, (gates){min_order, max_error, DENSITY}, &error),
                     missed ? RP_RUN_FAILED : RP_OK);
    if (missed) {
        assert_contains(error.message, missed);
    }
}

TEST(gates_test_the_fitted_order_and_the_finest_error) {
    const series runs = with_errors(1, 0.5, 0.0625);
    assert_gates(runs, NAN, NAN, NULL);
    assert_gates(runs, 1.99, 0.0625, NULL);
    assert_gates(runs, 2.01, 0.0625, "2.0000, misses --min-order 2.01");
    assert_gates(runs, 1.99, 0.06, "6.2500e-02, misses --max-error 0.06");
}

TEST(round_off_passes_an_order_only_on_the_finest_grid) {
    assert_gates(with_errors(1e-15, 2e-15, 4e-15), 3, NAN, NULL);
    assert_gates(with_errors(1e-15, 2e-15, 4e-15), 3, 1e-15, "--max-error");
    assert_gates(with_errors(0, 0, 1e-3), 0, NAN, "no order");
}

TEST(a_missing_error_passes_no_gate) {
    assert_gates(with_errors(NAN, NAN, NAN), 0, NAN, "no order");
    assert_gates(with_errors(1, 0.5, NAN), NAN, 1, "--max-error");
    assert_gates(with_errors(1, 0.5, NAN), 0.5, NAN, "no order");
}

TEST(an_overflowing_error_passes_no_gate) {
    assert_gates(with_errors(1, 0.5, INFINITY), NAN, 1, "--max-error");
    assert_gates(with_errors(1, 0.5, INFINITY), 0.5, NAN, "no order");
    assert_gates(with_errors(INFINITY, 0.5, 0.25), 0.5, NAN, "no order");
}

TEST(a_failed_run_passes_no_gate) {
    const series runs = with_errors(1, 0.5, 0);
    runs.runs[1].status = RP_RUN_FAILED;
    runs.runs[1].failure = (rp_error){"the cause"};
    assert_gates(runs, NAN, NAN, "20 cells failed: the cause");
    assert_gates(runs, 0.5, 1, "20 cells failed");
}

RUN_TESTS(cmocka_unit_test(the_fit_is_by_least_squares),
          cmocka_unit_test(the_fit_leaves_out_pairs_without_a_logarithm),
          cmocka_unit_test(the_fit_needs_two_grids_and_at_most_64),
          cmocka_unit_test(an_observed_order_is_between_neighbours),
          cmocka_unit_test(round_off_has_no_order),
          cmocka_unit_test(gates_test_the_fitted_order_and_the_finest_error),
          cmocka_unit_test(round_off_passes_an_order_only_on_the_finest_grid),
          cmocka_unit_test(a_missing_error_passes_no_gate),
          cmocka_unit_test(an_overflowing_error_passes_no_gate),
          cmocka_unit_test(a_failed_run_passes_no_gate))
