#include "profiles.h"

static rp_norms errors_of(rp_problem problem, rp_profile numerical, rp_error_kind kind) {
    const rp_solution exact = solved(problem);
    rp_norms errors;
    assert_int_equal(rp_measure(&exact, 1, &numerical, kind, &errors, NULL), RP_OK);
    return errors;
}

static void assert_norms(rp_norms errors, int field, double l1, double l2_squared, double linf) {
    assert_close(errors.value[RP_L1][field], l1, 1e-13);
    assert_close(errors.value[RP_L2][field], sqrt(l2_squared), 1e-13);
    assert_close(errors.value[RP_LINF][field], linf, 1e-13);
}

/* Cells of widths 1, 1 and 2. The contact cuts the second, whose exact mean is 1.5. */
static const double FACES[] = {0, 1, 2, 4}, X[] = {0.5, 1.5, 3};
static const double RHO[] = {3.5, 1.25, 0.9}, U[] = {1.25, 1, 1.25}, P[] = {1, 1, 4};
static const rp_profile UNEVEN = {3, X, FACES, RHO, U, P};

TEST(point_errors_have_their_values_by_hand) {
    const rp_norms errors = errors_of(moving_contact(), UNEVEN, RP_ERROR_POINT);
    assert_norms(errors, RP_RHO, 0.5 + 0.25 + 2 * 0.1, 0.25 + 0.0625 + 2 * 0.01, 0.5);
    assert_norms(errors, RP_U, 0.25, 0.0625, 0.25);
    assert_norms(errors, RP_P, 6, 18, 3);
}

TEST(mean_errors_have_their_values_by_hand) {
    const rp_profile numerical = {3, X, FACES, (const double[]){3.5, 2.25, 0.9}};
    assert_norms(errors_of(moving_contact(), numerical, RP_ERROR_MEAN), RP_RHO, 0.5 + 0.75 + 0.2,
                 0.25 + 0.5625 + 0.02, 0.75);
}

TEST(integral_errors_have_their_values_by_hand) {
    assert_norms(errors_of(moving_contact(), UNEVEN, RP_ERROR_INTEGRAL), RP_RHO,
                 0.5 + 0.25 * 1.75 + 0.75 * 0.25 + 0.2,
                 0.25 + 0.25 * 1.75 * 1.75 + 0.75 * 0.0625 + 0.02, 1.75);
}

/* At t = 0 the means over [-1, 1] are (2, 1, 4.5), so u = 0.5 and p = 1.7. */
TEST(mean_velocity_and_pressure_come_from_the_conserved_means) {
    const rp_solution exact = solved(in_air((rp_state){1, 2, 1}, (rp_state){3, 0, 1.8}, NO_SOURCE));
    const double zero = 0;
    const rp_profile numerical = {1, &zero, (const double[]){-1, 1}, &zero, &zero, &zero};
    rp_norms errors;
    assert_int_equal(rp_measure(&exact, 0, &numerical, RP_ERROR_MEAN, &errors, NULL), RP_OK);
    assert_norms(errors, RP_U, 1, 0.5, 0.5);
    assert_norms(errors, RP_P, 3.4, 2 * 1.7 * 1.7, 1.7);
}

/* In this fan u = (1 + x)/1.2, so the difference is (0.3 - x)/1.2, with a kink in its size. */
TEST(an_integral_is_split_where_the_difference_changes_sign) {
    const rp_profile numerical = {.count = 1,
                                  .x = (const double[]){0.5},
                                  .faces = (const double[]){0, 1},
                                  .u = (const double[]){1.3 / 1.2}};
    assert_norms(
        errors_of(in_air((rp_state){1.4, 0, 1}, VACUUM, NO_SOURCE), numerical, RP_ERROR_INTEGRAL),
        RP_U, (0.09 + 0.49) / 2 / 1.2, (0.027 + 0.343) / 3 / 1.44, 0.7 / 1.2);
}

/* The weights are 1, 1.25 and 1.5. */
TEST(points_without_faces_are_weighted_by_their_neighbours) {
    const rp_profile numerical = {.count = 3, .x = X, .rho = RHO};
    const rp_norms errors = errors_of(moving_contact(), numerical, RP_ERROR_POINT);
    assert_norms(errors, RP_RHO, 0.5 + 1.25 * 0.25 + 0.15, 0.25 + 1.25 * 0.0625 + 0.015, 0.5);
    assert_true(isnan(errors.value[RP_L1][RP_U]) && isnan(errors.value[RP_LINF][RP_P]));
}

TEST(errors_scale_with_the_units) {
    for (int power = -200; power <= 200; power += 400) {
        const double unit = pow(10, power);
        const rp_problem problem =
            in_air((rp_state){3 * unit, 1.25, unit}, (rp_state){unit, 1.25, unit}, NO_SOURCE);
        const rp_profile numerical = {3, X, FACES, (const double[]){3.5 * unit, unit, unit}};
        const rp_norms errors = errors_of(problem, numerical, RP_ERROR_POINT);
        assert_close(errors.value[RP_L2][RP_RHO], 0.5 * unit, 1e-14);
        assert_close(errors.round_off[RP_L1][RP_RHO], 1e-12 * 3 * unit * 4, 1e-14);
        assert_close(errors.round_off[RP_L2][RP_RHO], 1e-12 * 3 * unit * 2, 1e-14);
    }
}

/* With every density off by 1, the L1 error is the length that is measured. */
static double measured_length(exact_target against, size_t exclude) {
    profile cells = sampled_profile(&against, 100);
    for (size_t i = 0; i < cells.count; i++) {
        cells.values[RP_RHO][i] += 1;
    }
    measurement measured;
    measure(&against.exact, &cells, (measure_options){RP_ERROR_POINT, exclude}, NULL, &measured);
    profile_free(&cells);
    return measured.parts[PART_ALL].value[RP_L1][RP_RHO];
}

TEST(exclusion_leaves_out_cells_beside_jumps_only) {
    assert_close(measured_length(preset_target("sod"), 0), 1, 1e-14);
    assert_close(measured_length(preset_target("sod"), 3), 1 - 2 * 0.06, 1e-14);
    assert_close(measured_length(preset_target("toro2"), 3), 1, 1e-14);
    assert_close(measured_length(preset_target("vacuum"), 3), 1, 1e-14);
    assert_close(measured_length(preset_target("test1-exact"), 3), 4 - 0.24, 1e-14);
    assert_true(isnan(measured_length(preset_target("sod"), 100)));
}

/* The contact is at 0.6855 and the shock at 0.8504. */
TEST(excluded_stretches_may_overlap_and_reach_the_end) {
    assert_close(measured_length(preset_target("sod"), 20), 0.49, 1e-14);
    assert_close(measured_length(target_of(moving_contact(), 1, 0, 1), 3), 1, 1e-14);
}

TEST(the_states_beside_the_source_have_their_own_errors) {
    const exact_target against = preset_target("test1-exact");
    profile cells = sampled_profile(&against, 10);
    cells.values[RP_RHO][4] += 0.25;
    cells.values[RP_P][5] -= 0.125;
    measurement measured;
    measure(&against.exact, &cells, (measure_options){RP_ERROR_POINT}, NULL, &measured);
    profile_free(&cells);

    assert_norms(measured.parts[PART_MINUS], RP_RHO, 0.25, 0.0625, 0.25);
    assert_norms(measured.parts[PART_PLUS], RP_P, 0.125, 0.015625, 0.125);
    assert_near(measured.parts[PART_MINUS].value[RP_L1][RP_P], 0, 1e-15);
    assert_near(measured.parts[PART_PLUS].value[RP_L1][RP_RHO], 0, 1e-15);
}

static rp_conserved tilted(const void *context, double x) {
    (void)context;
    return conserved_of((rp_state){(x < 0 ? 1 : 1.5) + 0.1 * (x + 1), 1, x < 0 ? 1 : 1.5}, AIR);
}

/* The exact density is 1 | 1.5, and the polynomials are off by 0.1 (x + 1) on [-1, 1]. */
TEST(a_dg_solution_is_measured_by_its_polynomials) {
    const exact_target against = target_of(
        in_air((rp_state){1, 1, 1}, (rp_state){1.5, 1, 1.5}, (rp_source){0.5, 0.5, 0.5}), 1, -1, 1);
    cell_store store;
    profile cells;
    assert_int_equal(store_create(&store, (uniform_grid){2, 1, 1}, 1, (initial_data){tilted}, NULL),
                     RP_OK);
    assert_int_equal(profile_from_store(&cells, &store, AIR, NULL), RP_OK);
    cells.polynomials = &store;
    measurement measured;
    measure(&against.exact, &cells, (measure_options){RP_ERROR_INTEGRAL}, NULL, &measured);
    profile_free(&cells);
    store_free(&store);

    assert_norms(measured.parts[PART_ALL], RP_RHO, 0.2, 0.08 / 3, 0.2);
    assert_norms(measured.parts[PART_MINUS], RP_RHO, 0.1, 0.01, 0.1);
    assert_norms(measured.parts[PART_PLUS], RP_RHO, 0.1, 0.01, 0.1);
}

static void assert_refused(rp_profile numerical, double time, rp_status status, const char *cause) {
    const rp_solution exact = solved(moving_contact());
    rp_norms errors;
    rp_error error;
    assert_int_equal(rp_measure(&exact, time, &numerical, RP_ERROR_MEAN, &errors, &error), status);
    assert_contains(error.message, cause);
}

TEST(bad_times_and_kinds_are_refused) {
    assert_refused(UNEVEN, -1, RP_INVALID, "time");
    assert_refused(UNEVEN, NAN, RP_INVALID, "time");
    assert_refused(UNEVEN, INFINITY, RP_INVALID, "time");

    const rp_solution exact = solved(moving_contact());
    assert_int_equal(rp_measure(&exact, 1, &UNEVEN, (rp_error_kind)3, &(rp_norms){0}, NULL),
                     RP_INVALID);
}

TEST(bad_arrays_are_refused) {
    const double repeated[] = {0, 1, 1, 2}, with_nan[] = {0, NAN, 1};
    assert_refused((rp_profile){3, NULL, FACES, RHO}, 1, RP_INVALID, "two points");
    assert_refused((rp_profile){0, X, FACES, RHO}, 1, RP_INVALID, "two points");
    assert_refused((rp_profile){1, X, NULL, RHO}, 1, RP_INVALID, "two points");
    assert_refused((rp_profile){3, repeated, NULL, RHO}, 1, RP_INVALID, "x[2]");
    assert_refused((rp_profile){3, with_nan, NULL, RHO}, 1, RP_INVALID, "x[1]");
    assert_refused((rp_profile){3, X, repeated, RHO}, 1, RP_INVALID, "faces[2]");
    assert_refused((rp_profile){3, X, FACES, RHO, U, with_nan}, 1, RP_RUN_FAILED, "x = 1.5");
}

/* As when the faces include a ghost cell and x does not. */
TEST(points_outside_their_cells_are_refused) {
    assert_refused((rp_profile){3, X, (const double[]){-1, 0, 1, 2}, RHO}, 1, RP_INVALID, "x[0]");
    assert_refused((rp_profile){3, X, (const double[]){0, 1, 3.5, 4}, RHO}, 1, RP_INVALID, "x[2]");
}

TEST(a_length_that_overflows_is_refused) {
    assert_refused((rp_profile){2, (const double[]){-1e308, 1e308}, NULL, RHO}, 1, RP_INVALID,
                   "too far apart");
}

RUN_TESTS(cmocka_unit_test(point_errors_have_their_values_by_hand),
          cmocka_unit_test(mean_errors_have_their_values_by_hand),
          cmocka_unit_test(integral_errors_have_their_values_by_hand),
          cmocka_unit_test(mean_velocity_and_pressure_come_from_the_conserved_means),
          cmocka_unit_test(an_integral_is_split_where_the_difference_changes_sign),
          cmocka_unit_test(points_without_faces_are_weighted_by_their_neighbours),
          cmocka_unit_test(errors_scale_with_the_units),
          cmocka_unit_test(exclusion_leaves_out_cells_beside_jumps_only),
          cmocka_unit_test(excluded_stretches_may_overlap_and_reach_the_end),
          cmocka_unit_test(the_states_beside_the_source_have_their_own_errors),
          cmocka_unit_test(a_dg_solution_is_measured_by_its_polynomials),
          cmocka_unit_test(bad_times_and_kinds_are_refused),
          cmocka_unit_test(bad_arrays_are_refused),
          cmocka_unit_test(points_outside_their_cells_are_refused),
          cmocka_unit_test(a_length_that_overflows_is_refused))
