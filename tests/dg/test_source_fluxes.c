/* The four treatments of the source, on one face. */
#include "running.h"

#include <rpkit/stationary.h>

#include "gas/gas.h"
#include "support/random_problems.h"

static rp_source_fluxes *const SCHEMES[] = {rp_kt_fluxes, rp_solver_fluxes, rp_exact_fluxes};

static rp_source_face face_of(rp_problem problem) {
    return (rp_source_face){.left = problem.left,
                            .right = problem.right,
                            .source = problem.source,
                            .gamma = problem.left_gas.gamma};
}

static rp_flux_pair fluxes_of(rp_source_fluxes *scheme, rp_source_face face) {
    rp_flux_pair fluxes = {.corrections = {7, 7, 7, 7}};
    assert_int_equal(scheme(&face, &fluxes), RP_OK);
    return fluxes;
}

static void assert_gain(rp_conserved in, rp_conserved out, rp_source source) {
    assert_close(out.mass, (1 + source.k1) * in.mass, 1e-12);
    assert_close(out.momentum, (1 + source.k2) * in.momentum, 1e-12);
    assert_close(out.energy, (1 + source.k3) * in.energy, 1e-12);
}

TEST(a_stationary_wave_keeps_its_own_fluxes) {
    const rp_problem problem = preset("test1-exact");
    for (size_t i = 0; i < COUNT_OF(SCHEMES); i++) {
        const rp_flux_pair fluxes = fluxes_of(SCHEMES[i], face_of(problem));
        assert_conserved_near(fluxes.minus, ((rp_conserved){0.3, 0.75, 1.0875}), 4e-15);
        assert_conserved_near(fluxes.plus, ((rp_conserved){0.42, 0.9, 1.5225}), 4e-15);
        assert_memory_equal(fluxes.corrections, (int[RP_CORRECTION_SLOTS]){0},
                            sizeof fluxes.corrections);
    }
}

TEST(solver_and_exact_obey_the_source_for_any_states) {
    random_stream random;
    random_seed(&random, 4);
    for (int i = 0; i < 1000; i++) {
        rp_source_face face = face_of(random_moderate_problem(&random));
        face.left.u = fabs(face.left.u);
        face.right.u = fabs(face.right.u);
        const rp_flux_pair fluxes = fluxes_of(SCHEMES[1 + i % 2], face);
        if (fluxes.minus.mass != 0) {
            const bool rightward = fluxes.minus.mass > 0;
            assert_gain(rightward ? fluxes.minus : fluxes.plus,
                        rightward ? fluxes.plus : fluxes.minus, face.source);
        }
    }
}

TEST(a_mirrored_face_has_the_mirrored_fluxes) {
    random_stream random;
    random_seed(&random, 5);
    for (int i = 0; i < 1500; i++) {
        rp_source_face face = face_of(random_moderate_problem(&random));
        face.flux = (rp_flux)(i / 3 % 3);
        rp_source_face image = face;
        image.left = mirror_state(face.right);
        image.right = mirror_state(face.left);

        const rp_flux_pair a = fluxes_of(SCHEMES[i % 3], face);
        const rp_flux_pair b = fluxes_of(SCHEMES[i % 3], image);
        assert_conserved_near(b.minus, mirror_flux(a.plus), 1e-11);
        assert_conserved_near(b.plus, mirror_flux(a.minus), 1e-11);
        assert_memory_equal(a.corrections, b.corrections, sizeof a.corrections);
    }
}

TEST(only_exact_has_a_source_for_gas_at_rest) {
    const rp_source_face face =
        face_of(in_air((rp_state){1, 0, 1}, (rp_state){0.125, 0, 0.1}, (rp_source){0, 0, 0.3}));
    const rp_flux_pair kt = fluxes_of(rp_kt_fluxes, face);
    const rp_flux_pair solver = fluxes_of(rp_solver_fluxes, face);
    const rp_flux_pair exact = fluxes_of(rp_exact_fluxes, face);

    const double c = sqrt(1.4);
    assert_conserved_near(kt.minus, ((rp_conserved){0.4375 * c, 0.55, 1.125 * c}), 1e-15);
    assert_conserved_near(kt.plus, kt.minus, 0);

    /* Sod's published star state. */
    assert_conserved_near(solver.minus, flux_across((rp_state){0.42632, 0.92745, 0.30313}, AIR, 0),
                          2e-5);
    assert_conserved_near(solver.plus, solver.minus, 0);

    assert_true(exact.minus.mass > 0);
    assert_gain(exact.minus, exact.plus, face.source);
}

TEST(a_blocked_source_passes_only_pressure) {
    const rp_flux_pair fluxes = fluxes_of(
        rp_exact_fluxes,
        face_of(in_air((rp_state){1, 0, 1}, (rp_state){1, 0, 0.95}, (rp_source){0, -0.3, 0})));
    assert_conserved_near(fluxes.minus, ((rp_conserved){0, 1, 0}), 1e-15);
    assert_conserved_near(fluxes.plus, ((rp_conserved){0, 0.95, 0}), 1e-15);
}

/* k = 1 chokes a flow at Mach 0.9. The sonic state with the fluxes 1.26 and 2.134 of mass and
 * momentum has p = 2.134/2.4; given on both sides of the flux, it is its own Euler flux. */
TEST(kt_takes_a_sonic_state_where_the_source_chokes) {
    const double p = 2.134 / 2.4, u = 1.4 * p / 1.26;
    const rp_state sonic = {1.26 / u, u, p};
    const rp_flux_pair fluxes = fluxes_of(
        rp_kt_fluxes, face_of(in_air((rp_state){1.4, 0.9, 1}, sonic, (rp_source){0, 0, 1})));
    assert_int_equal(fluxes.corrections[RP_CORRECTION_ZERO_ROOT], 1);
    assert_conserved_near(fluxes.plus, flux_across(sonic, AIR, 0), 1e-14);
}

TEST(kt_changes_branch_where_the_supersonic_one_is_missing) {
    const rp_flux_pair fluxes = fluxes_of(
        rp_kt_fluxes,
        face_of(in_air((rp_state){1.4, 3, 1}, (rp_state){1.4, 0.1, 1}, (rp_source){0, 0, -0.6})));
    assert_int_equal(fluxes.corrections[RP_CORRECTION_OTHER_BRANCH], 1);
    assert_int_equal(fluxes.corrections[RP_CORRECTION_ZERO_ROOT], 0);
}

/* From u = 0.5, the fan reaches sound at c* = (2 c + 0.4 u)/2.4. */
TEST(states_without_a_solution_are_counted_and_flow_at_sound) {
    const rp_source_face face = face_of(preset("no-solution"));
    const double c = sqrt(1.4), fall = (2 * c + 0.2) / 2.4 / c;
    const rp_state sonic = {pow(fall, 5), c * fall, pow(fall, 7)};
    for (size_t i = 1; i < COUNT_OF(SCHEMES); i++) {
        const rp_flux_pair fluxes = fluxes_of(SCHEMES[i], face);
        assert_int_equal(fluxes.corrections[RP_CORRECTION_NO_SOLUTION], 1);
        assert_conserved_near(fluxes.minus, flux_across(sonic, AIR, 0), 1e-14);
        assert_gain(fluxes.minus, fluxes.plus, face.source);
    }
}

TEST(an_invalid_face_is_refused) {
    const rp_source_face good = face_of(preset("test2"));
    rp_source_face bad[] = {good, good, good, good, good, good};
    bad[0].left = VACUUM;
    bad[1].right.p = -1;
    bad[2].left.u = NAN;
    bad[3].gamma = 1;
    bad[4].source.k2 = -1;
    bad[5].flux = (rp_flux)3;
    for (size_t i = 0; i < COUNT_OF(SCHEMES) * COUNT_OF(bad); i++) {
        rp_flux_pair fluxes;
        assert_int_equal(SCHEMES[i % 3](&bad[i / 3], &fluxes), RP_INVALID);
    }
}

TEST(fluxes_that_overflow_are_an_error) {
    const rp_state fast = {1e200, 1e50, 1e300};
    const rp_source_face face = face_of(in_air(fast, fast, (rp_source){0.1, 0.1, 0.1}));
    for (size_t i = 0; i < COUNT_OF(SCHEMES); i++) {
        rp_flux_pair fluxes;
        assert_int_equal(SCHEMES[i](&face, &fluxes), RP_OVERFLOW);
    }
}

/* The upstream mean (1, 2, 4.5) has p = 1 and F = (2, 5, 11). */
TEST(splitting_adds_the_source_downstream) {
    const rp_source source = {0.1, 0.2, 0.4};
    for (int sign = -1; sign <= 1; sign += 2) {
        rp_conserved up = {1, 2 * sign, 4.5}, down = {3, sign, 7};
        rp_splitting_step(sign > 0 ? &up : &down, sign > 0 ? &down : &up, source, 1.4, 0.5);
        assert_conserved_near(up, ((rp_conserved){1, 2 * sign, 4.5}), 0);
        assert_conserved_near(down, ((rp_conserved){3.1, 1.5 * sign, 9.2}), 4e-15);
    }
}

TEST(splitting_has_no_source_between_opposite_flows) {
    rp_conserved left = {1, 2, 4.5}, right = {3, -1, 7};
    rp_splitting_step(&left, &right, (rp_source){0.1, 0.2, 0.4}, 1.4, 0.5);
    assert_conserved_near(left, ((rp_conserved){1, 2, 4.5}), 0);
    assert_conserved_near(right, ((rp_conserved){3, -1, 7}), 0);
}

TEST(cold_and_isothermal_gases_are_refused) {
    const rp_state warm = {1, 0.5, 1}, cold = {1, 0.5, 0};
    const rp_source_face faces[] = {{warm, cold, .gamma = 1.4}, {warm, warm, .gamma = 1}};
    rp_flux_pair fluxes;
    rp_state after;
    for (const rp_source_face *face = faces; face < faces + COUNT_OF(faces); face++) {
        assert_int_equal(rp_solver_fluxes(face, &fluxes), RP_INVALID);
        assert_int_equal(rp_stationary_forward(face->right, (rp_source){0.1}, face->gamma,
                                               RP_SUBSONIC, &after, NULL),
                         RP_INVALID);
    }
}

RUN_TESTS(cmocka_unit_test(cold_and_isothermal_gases_are_refused),
          cmocka_unit_test(a_stationary_wave_keeps_its_own_fluxes),
          cmocka_unit_test(solver_and_exact_obey_the_source_for_any_states),
          cmocka_unit_test(a_mirrored_face_has_the_mirrored_fluxes),
          cmocka_unit_test(only_exact_has_a_source_for_gas_at_rest),
          cmocka_unit_test(a_blocked_source_passes_only_pressure),
          cmocka_unit_test(kt_takes_a_sonic_state_where_the_source_chokes),
          cmocka_unit_test(kt_changes_branch_where_the_supersonic_one_is_missing),
          cmocka_unit_test(states_without_a_solution_are_counted_and_flow_at_sound),
          cmocka_unit_test(an_invalid_face_is_refused),
          cmocka_unit_test(fluxes_that_overflow_are_an_error),
          cmocka_unit_test(splitting_adds_the_source_downstream),
          cmocka_unit_test(splitting_has_no_source_between_opposite_flows))
