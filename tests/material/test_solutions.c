/* Solutions in built-in materials: their ends, samples, means and check. */
#include "materials.h"

#include "exact/sample.h"
#include "support/random_problems.h"

#include <string.h>

static rp_problem fan_shock_fan(void) {
    return in_material(&DENSE_GAS, (rp_state){1.3, 0, 1.25}, (rp_state){0.2, 0.4, 0.46});
}

static rp_problem shock_fan_shock(void) {
    return in_material(&DENSE_GAS, (rp_state){0.45, 0.5, 0.82}, (rp_state){0.5, -0.45, 0.86});
}

TEST(nasg_without_a_covolume_agrees_with_the_closed_forms) {
    random_stream random;
    random_seed(&random, 1);
    for (int i = 0; i < 300; i++) {
        const rp_gas gas = {1 + random_log_uniform(&random, 0.01, 4), i % 2 ? 3 : 0};
        rp_problem closed = in_air(random_state(&random, gas, 100, 8),
                                   random_state(&random, gas, 100, 8), NO_SOURCE);
        closed.left_gas = closed.right_gas = gas;
        const rp_material material = {RP_MATERIAL_NASG, {gas.gamma, gas.pinf}};

        const rp_solution want = solved(closed);
        const rp_solution got = solved(between(
            &material, closed.left,
            i % 3 ? &material : &(rp_material){RP_MATERIAL_STIFFENED, {gas.gamma, gas.pinf}},
            closed.right));
        assert_same_solution(&got, &want, 1e-11);
    }
}

/* It escapes at 2 c (1 - b rho)/(gamma - 1). */
TEST(a_covolume_gas_reaches_vacuum_at_its_escape_speed) {
    const rp_material gas = {RP_MATERIAL_NASG, {1.0125, 0, 0.5}};
    const rp_solution solution = solved(in_material(&gas, (rp_state){1, 0, 1}, VACUUM));
    assert_waves(&solution, "R");
    assert_close(solution.waves[0].speeds[1], sqrt(2 * 1.0125) / (1.0125 - 1), 1e-11);
    assert_true(solution.waves[0].right.rho == 0 && solution.waves[0].right.p == 0);
}

TEST(a_solid_beside_vacuum_ends_in_a_free_surface_at_zero_pressure) {
    const rp_solution released = solved(in_material(&COPPER, (rp_state){10000, 0, 3e10}, VACUUM));
    const rp_solution pulled = solved(in_material(&COPPER, VACUUM, (rp_state){8800, 0, -1e9}));
    const rp_solution parted =
        solved(between(&COPPER, (rp_state){8924, 0, 1e9}, NULL, (rp_state){1, 3000, 1e5}));
    assert_waves(&released, "RV");
    assert_waves(&pulled, "VS");
    assert_waves(&parted, "RVR");
    assert_true(released.waves[0].right.p == 0 && pulled.waves[1].left.p == 0 &&
                parted.waves[0].right.p == 0);
    assert_between(parted.waves[0].right.rho, 8800, 8924);
}

TEST(copper_has_a_solution_up_to_the_pole_of_its_hugoniot) {
    const rp_solution solution =
        solved(in_material(&COPPER, (rp_state){8924, 8000, 0}, (rp_state){8924, -8000, 0}));
    assert_close(solution.waves[0].right.rho, 8924 * 15990.0 / 7990, 1e-13);
    assert_close(solution.waves[0].right.p, 8924 * 15990.0 * 8000, 1e-13);

    assert_fails(in_material(&COPPER, (rp_state){8924, 9000, 0}, (rp_state){8924, -9000, 0}),
                 RP_NO_SOLUTION, "mass flux");
    assert_fails(between(NULL, (rp_state){1e5, 3e4, 1e5}, &COPPER, (rp_state){8924, 0, 0}),
                 RP_NO_SOLUTION, "right side ends at rho = 18030.1");
    assert_fails(in_material(&COPPER, (rp_state){8924, -6000, 0}, (rp_state){8924, 6000, 0}),
                 RP_NO_SOLUTION, "c^2 falls to 0");
}

/* From rest it runs at c0 + s u exactly, however weak. */
TEST(a_weak_shock_keeps_the_digits_of_its_speed) {
    for (int power = -9; power <= 3; power++) {
        const double u = pow(10, power);
        const rp_solution solution =
            solved(in_material(&COPPER, (rp_state){8924, 2 * u, 0}, (rp_state){8924, 0, 0}));
        assert_close(solution.waves[solution.wave_count - 1].speeds[0], 3910 + 1.51 * u, 1e-13);
    }
}

TEST(pieces_that_touch_share_a_speed_and_are_sonic) {
    const rp_solution first = solved(fan_shock_fan()), second = solved(shock_fan_shock());
    assert_waves(&first, "RSRCS");
    assert_waves(&second, "SKCSKS");
    for (int i = 0; i < 2; i++) {
        const rp_wave *wave = &first.waves[i];
        assert_true(wave->speeds[1] == wave[1].speeds[0]);
        assert_near(wave->right.u - wave->sounds[1], wave->speeds[1], 1e-12);
    }
}

static rp_conserved conserved_at(const rp_solution *solution, double x) {
    const rp_state state = rp_sample(solution, x, 1);
    const double e = rp_material_energy(&DENSE_GAS, state.rho, state.p);
    return (rp_conserved){state.rho, state.rho * state.u, state.rho * (e + state.u * state.u / 2)};
}

TEST(means_conserve_and_match_samples_on_cells_of_any_width) {
    const rp_solution solutions[] = {solved(fan_shock_fan()), solved(shock_fan_shock())};
    for (size_t i = 0; i < COUNT_OF(solutions); i++) {
        const rp_solution *solution = &solutions[i];
        const rp_state left = solution->problem.left, right = solution->problem.right;
        const rp_conserved a = conserved_at(solution, -4), b = conserved_at(solution, 4);
        const rp_conserved whole = rp_average(solution, -4, 4, 1);
        assert_close(8 * whole.mass, 4 * (a.mass + b.mass) + a.momentum - b.momentum, 1e-13);
        assert_close(8 * whole.energy,
                     4 * (a.energy + b.energy) + (a.energy + left.p) * left.u -
                         (b.energy + right.p) * right.u,
                     1e-13);

        const double *fan = solution->waves[i].speeds, x = fan[0] / 2 + fan[1] / 2;
        for (int power = 3; power <= 13; power++) {
            const double half = pow(10, -power) * (fan[1] - fan[0]);
            const rp_conserved ends =
                add_multiple(conserved_at(solution, x - half), 1, conserved_at(solution, x + half));
            const rp_conserved simpson = add_multiple(ends, 4, conserved_at(solution, x));
            const rp_conserved mean = rp_average(solution, x - half, x + half, 1);
            assert_close(mean.mass, simpson.mass / 6, 1e-10);
            assert_near(mean.momentum, simpson.momentum / 6, 1e-10);
            assert_close(mean.energy, simpson.energy / 6, 1e-10);
        }
    }
}

TEST(an_array_of_samples_has_the_bits_of_single_ones) {
    enum { COUNT = 200 };
    const rp_material gas = {RP_MATERIAL_NASG, {4.4, 0, 0.5}};
    const rp_solution solution =
        solved(in_material(&gas, (rp_state){1.9, -1, 1}, (rp_state){1, 1, 0.5}));
    double x[COUNT];
    rp_state states[COUNT];
    for (int i = 0; i < COUNT; i++) {
        x[i] = solution.waves[0].speeds[1] - pow(0.8, i) * 9;
    }
    rp_sample_array(&solution, x, COUNT, 1, states);
    for (int i = 0; i < COUNT; i++) {
        assert_true(same_state(states[i], rp_sample(&solution, x[i], 1)));
    }
}

static void assert_caught(const rp_solution *solution, const char *condition) {
    rp_error error;
    assert_int_equal(rp_check(solution, NULL, &error), RP_CHECK_FAILED);
    assert_contains(error.message, condition);
}

TEST(the_check_catches_a_change_of_any_state_or_speed) {
    const rp_solution solutions[] = {solved(fan_shock_fan()), solved(shock_fan_shock())};
    for (size_t s = 0; s < COUNT_OF(solutions); s++) {
        for (int i = 0; i < 5 * (solutions[s].wave_count - 1); i++) {
            rp_solution wrong = solutions[s];
            rp_wave *wave = &wrong.waves[i / 5];
            double *numbers[] = {&wave->right.rho, &wave->right.u, &wave->right.p, &wave->sounds[1],
                                 &wave->speeds[1]};
            *numbers[i % 5] -= 1e-6;
            wave[1].left = wave->right;
            wave[1].sounds[0] = wave->sounds[1];
            assert_caught(&wrong, "");
        }
    }
}

/* One jump in place of shock, fan and shock: it conserves, and meets Lax's inequalities. */
TEST(the_check_catches_a_shock_that_breaks_lius_condition) {
    rp_solution wrong = solved(shock_fan_shock());
    const rp_state ahead = wrong.problem.right;
    const double rho = wrong.waves[3].left.rho * 1.25, loss = 1 / ahead.rho - 1 / rho;
    const double e = rp_material_energy(&DENSE_GAS, ahead.rho, ahead.p);
    double p = ahead.p;
    for (int i = 0; i < 50; i++) {
        p = rp_material_pressure(&DENSE_GAS, rho, e + (p + ahead.p) * loss / 2);
    }
    const double flux = sqrt((p - ahead.p) / loss), speed = ahead.u + flux / ahead.rho;

    wrong.problem.left = (rp_state){rho, ahead.u + flux * loss, p};
    wrong.waves[0] = (rp_wave){
        RP_WAVE_SHOCK,  3,
        {speed, speed}, wrong.problem.left,
        ahead,          {rp_material_sound_speed(&DENSE_GAS, rho, p), wrong.waves[5].sounds[1]}};
    wrong.wave_count = 1;
    assert_caught(&wrong, "Liu's condition");
}

TEST(the_room_of_an_older_programs_problem_may_hold_anything) {
    rp_problem problem = preset("sod");
    const rp_solution want = solved(problem);
    memset(problem.reserved, 0xa5, sizeof problem.reserved);
    const rp_solution got = solved(problem);
    assert_same_solution(&got, &want, 0);
}

TEST(a_plain_gas_as_a_material_keeps_its_bits_and_needs_no_lifetime) {
    const rp_problem closed = preset("water-air");
    rp_material water = {RP_MATERIAL_STIFFENED, {4.4, 6e8}};
    rp_problem problem = in_material(&SHYUE, closed.left, closed.right);
    rp_set_material(&problem, RP_LEFT, &water, NULL);
    rp_set_material(&problem, RP_RIGHT, NULL, NULL);
    problem.x0 = closed.x0;
    water = SHYUE;

    const rp_solution want = solved(closed), got = solved(problem);
    assert_same_solution(&got, &want, 0);
}

RUN_TESTS(cmocka_unit_test(nasg_without_a_covolume_agrees_with_the_closed_forms),
          cmocka_unit_test(a_covolume_gas_reaches_vacuum_at_its_escape_speed),
          cmocka_unit_test(a_solid_beside_vacuum_ends_in_a_free_surface_at_zero_pressure),
          cmocka_unit_test(copper_has_a_solution_up_to_the_pole_of_its_hugoniot),
          cmocka_unit_test(a_weak_shock_keeps_the_digits_of_its_speed),
          cmocka_unit_test(pieces_that_touch_share_a_speed_and_are_sonic),
          cmocka_unit_test(means_conserve_and_match_samples_on_cells_of_any_width),
          cmocka_unit_test(an_array_of_samples_has_the_bits_of_single_ones),
          cmocka_unit_test(the_check_catches_a_change_of_any_state_or_speed),
          cmocka_unit_test(the_check_catches_a_shock_that_breaks_lius_condition),
          cmocka_unit_test(the_room_of_an_older_programs_problem_may_hold_anything),
          cmocka_unit_test(a_plain_gas_as_a_material_keeps_its_bits_and_needs_no_lifetime))
