/* Users' own equations of state, against the closed forms and the built-in materials. */
#include "materials.h"

#include "support/decoded.h"
#include "support/random_materials.h"

static double gas_pressure(void *context, double rho, double e) {
    const rp_gas *gas = context;
    return (gas->gamma - 1) * rho * e - gas->gamma * gas->pinf;
}

static double gas_sound_squared(void *context, double rho, double e) {
    const rp_gas *gas = context;
    return gas->gamma * (gas_pressure(context, rho, e) + gas->pinf) / rho;
}

static void assert_as_closed_form(rp_problem closed, double tolerance) {
    closed.x0 = 0;
    const rp_solution want = solved(closed);
    for (int with_sound = 0; with_sound < 2; with_sound++) {
        const rp_material left = {RP_MATERIAL_CALLBACK,
                                  {0},
                                  gas_pressure,
                                  with_sound ? gas_sound_squared : NULL,
                                  &closed.left_gas};
        rp_material right = left;
        const bool same = closed.left_gas.gamma == closed.right_gas.gamma &&
                          closed.left_gas.pinf == closed.right_gas.pinf;
        right.context = same ? left.context : &closed.right_gas;

        const rp_solution got = solved(between(&left, closed.left, &right, closed.right));
        assert_same_solution(&got, &want, tolerance);
    }
}

static rp_problem in_gases(rp_gas left_gas, rp_state left, rp_gas right_gas, rp_state right) {
    rp_problem problem = in_air(left, right, NO_SOURCE);
    problem.left_gas = left_gas;
    problem.right_gas = right_gas;
    return problem;
}

TEST(ideal_and_stiffened_callbacks_agree_with_the_closed_forms) {
    const char *const names[] = {"sod",     "toro2", "toro3",      "toro5",    "lax",
                                 "leblanc", "noh",   "air-helium", "water-air"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        assert_as_closed_form(preset(names[i]), 1e-11);
    }
}

TEST(they_agree_in_vacuum_too) {
    const rp_gas air = {1.4, 0}, heavy = {1.0125, 0}, water = {4.4, 6e8}, soft = {1.2, 3};
    assert_as_closed_form(in_gases(air, (rp_state){1, -7, 1}, air, (rp_state){2, 7, 1}), 1e-11);
    assert_as_closed_form(in_gases(air, (rp_state){1, 0, 1}, air, VACUUM), 1e-11);
    assert_as_closed_form(in_gases(heavy, VACUUM, heavy, (rp_state){1, 0, 1}), 1e-9);
    assert_as_closed_form(in_gases(heavy, (rp_state){1, -160, 1}, heavy, (rp_state){2, 113, 1}),
                          1e-9);
    assert_as_closed_form(
        in_gases(water, (rp_state){1000, -2000, 1e5}, water, (rp_state){900, 2000, 1e9}), 1e-9);
    assert_as_closed_form(
        in_gases(water, (rp_state){1000, -2000, 1e8}, air, (rp_state){1, 2000, 1e5}), 1e-10);
    assert_as_closed_form(in_gases(water, (rp_state){1000, 0, 1e9}, air, VACUUM), 1e-11);
    assert_as_closed_form(in_gases(water, (rp_state){1000, 0, -1e8}, air, VACUUM), 1e-11);
    assert_as_closed_form(in_gases(soft, (rp_state){1, -30, 1}, water, (rp_state){1000, 0, 0}),
                          1e-8);
}

static void assert_as_built_in(rp_material material, rp_state left, rp_state right) {
    const rp_material callback = as_callback(&material, false);
    const rp_solution want = solved(in_material(&material, left, right));
    const rp_solution got = solved(in_material(&callback, left, right));
    assert_same_solution(&got, &want, expected_accuracy(&got));
    assert_between(expected_accuracy(&got), 1e-12, 1e-8);
    assert_true(expected_accuracy(&want) == 0);
}

TEST(a_pressure_alone_gives_composite_waves_and_hard_states) {
    assert_as_built_in(SHYUE, (rp_state){1.7, 0, 10}, (rp_state){1, 0, 0.5});
    assert_as_built_in(DENSE_GAS, (rp_state){1.3, 0, 1.25}, (rp_state){0.2, 0.4, 0.46});
    assert_as_built_in(DENSE_GAS, (rp_state){0.45, 0.5, 0.82}, (rp_state){0.5, -0.45, 0.86});
    assert_as_built_in(COPPER, (rp_state){8924, 8000, 0}, (rp_state){8924, -8000, 0});
    assert_as_built_in((rp_material){RP_MATERIAL_NASG, {1.3, 0, 0.001}}, (rp_state){999, 0, 1e8},
                       (rp_state){1, 0, 1e5});
}

/* Noise hides rho c^2 beside pinf long before the covolume has faded. */
TEST(a_tail_that_must_be_guessed_says_so) {
    rp_material liquid = {RP_MATERIAL_NASG, {4.4, 6e8, 1e-4}};
    const rp_material callback = as_callback(&liquid, false);
    for (int i = 0; i < 20; i++) {
        const rp_state left = {9400 + 10 * i, -1000, 1e6}, right = {left.rho, 1000, 1e6};
        const rp_solution want = solved(in_material(&liquid, left, right)),
                          got = solved(in_material(&callback, left, right));
        assert_near(got.waves[0].speeds[1], want.waves[0].speeds[1],
                    expected_accuracy(&got) * got.waves[0].sounds[0]);
        assert_between(expected_accuracy(&got), 1e-8, 1e-2);
    }

    /* The error of one side's vacuum pressure must not leave the other a free surface. */
    rp_material water = WATER;
    const rp_material own = as_callback(&water, false);
    const rp_solution parted =
        solved(in_material(&own, (rp_state){15, -1e6, 1e8}, (rp_state){1512.2, 0, 6e7}));
    assert_true(parted.waves[0].right.rho == 0);
}

/* The Grueneisen coefficient rises with e, so that a strong shock's density falls again. */
static double ionising(void *context, double rho, double e) {
    (void)context;
    return e > 0 ? rho * e * (0.1 + 0.5 * e / (e + 300)) : NAN;
}

TEST(a_hugoniot_that_turns_back_in_v_is_followed) {
    const rp_material material = {RP_MATERIAL_CALLBACK, {0}, ionising};
    double densities[3];
    for (int i = 0; i < 3; i++) {
        const double u = pow(10, i), e = 1, p = ionising(NULL, 1, e);
        const rp_wave shock =
            solved(in_material(&material, (rp_state){1, u, p}, (rp_state){1, -u, p})).waves[0];
        const rp_state behind = shock.right;
        assert_close(ionising(NULL, behind.rho, e + (p + behind.p) * (1 - 1 / behind.rho) / 2),
                     behind.p, 1e-11);
        assert_close((behind.p - p) * (1 - 1 / behind.rho), u * u, 1e-11);
        densities[i] = behind.rho;
    }
    assert_true(densities[1] > densities[0] && densities[2] < densities[1] / 2);
}

static double misbehave(void *context, double rho, double e) {
    const double faults[] = {NAN,
                             INFINITY,
                             1,
                             -e,
                             rho < 0.9 && rho > 0.2 ? NAN : 0.4 * rho * e,
                             rho < 0.9 && rho > 0.2 ? 3 - e : 0.4 * rho * e};
    return faults[*(const int *)context];
}

TEST(a_callback_that_misbehaves_is_refused) {
    const char *const causes[] = {"NaN",          "NaN", "not monotone",
                                  "not monotone", "NaN", "plugin or callback"};
    for (int i = 0; i < (int)COUNT_OF(causes); i++) {
        const rp_material material = {RP_MATERIAL_CALLBACK, {0}, misbehave, NULL, &i};
        assert_fails(in_material(&material, (rp_state){1, 0, 1}, (rp_state){0.125, 0, 0.1}),
                     RP_INVALID, causes[i]);
    }
}

TEST(a_callback_has_no_solution_where_its_material_has_none) {
    rp_material copper = COPPER;
    const rp_material callback = as_callback(&copper, false);
    assert_fails(in_material(&callback, (rp_state){8924, 9000, 0}, (rp_state){8924, -9000, 0}),
                 RP_NO_SOLUTION, "mass flux");
    assert_fails(in_material(&callback, (rp_state){8924, -6000, 0}, (rp_state){8924, 6000, 0}),
                 RP_NO_SOLUTION, "c^2 falls to 0");
}

RUN_TESTS(cmocka_unit_test(a_tail_that_must_be_guessed_says_so),
          cmocka_unit_test(ideal_and_stiffened_callbacks_agree_with_the_closed_forms),
          cmocka_unit_test(they_agree_in_vacuum_too),
          cmocka_unit_test(a_pressure_alone_gives_composite_waves_and_hard_states),
          cmocka_unit_test(a_hugoniot_that_turns_back_in_v_is_followed),
          cmocka_unit_test(a_callback_that_misbehaves_is_refused),
          cmocka_unit_test(a_callback_has_no_solution_where_its_material_has_none))
