#include "solving.h"

#include "exact/sample.h"
#include "support/random_problems.h"

/* What the source adds in unit time: K times the flux that enters, or the pressure that it holds.
 */
static rp_conserved source_term(const rp_solution *solution) {
    if (solution->structure == RP_CLASSICAL) {
        return (rp_conserved){0, 0, 0};
    }
    const rp_wave wave = wave_of_kind(solution, RP_WAVE_STATIONARY);
    if (solution->structure == RP_BLOCKED) {
        return (rp_conserved){0, wave.right.p - wave.left.p, 0};
    }

    const double sign = solution->direction == RP_FLOW_RIGHT ? 1 : -1;
    const rp_source k = solution->problem.source;
    const rp_conserved in =
        flux_across(sign > 0 ? wave.left : wave.right, solution->problem.left_gas, 0);
    return (rp_conserved){sign * k.k1 * in.mass, sign * k.k2 * in.momentum,
                          sign * k.k3 * in.energy};
}

static void assert_conserves(const rp_solution *solution, int cells) {
    const rp_problem *problem = &solution->problem;
    const double time = 0.7, speed = top_speed(solution), h = 2.5 * speed * time / cells;
    const double start = problem->x0 - 1.2 * speed * time;

    rp_conserved found = {0};
    for (int i = 0; i < cells; i++) {
        const rp_conserved mean = rp_average(solution, start + i * h, start + (i + 1) * h, time);
        found = add_multiple(found, h / time, mean);
    }

    rp_conserved expected = source_term(solution);
    expected =
        add_multiple(expected, 1, flux_across(problem->left, problem->left_gas, -1.2 * speed));
    expected =
        add_multiple(expected, -1, flux_across(problem->right, problem->right_gas, 1.3 * speed));
    assert_near(conserved_distance(found, expected, found.mass, speed), 0, 1e-13);
}

TEST(cell_means_add_up_to_the_conservation_law) {
    random_stream random;
    random_seed(&random, 1);
    int seen[RP_BLOCKED + 1] = {0};
    for (int i = 0; i < 2000; i++) {
        rp_problem problem = random_moderate_problem(&random);
        problem.x0 = 0.3;
        const rp_solution_set set = all_solutions(problem);
        for (int j = 0; j < set.count; j++) {
            assert_conserves(&set.solutions[j], 1 + i % 40);
            seen[set.solutions[j].strict_structure]++;
        }
    }
    assert_true(seen[RP_CLASSICAL] && seen[RP_TYPE1] && seen[RP_TYPE2] && seen[RP_TYPE3] &&
                seen[RP_TYPE5] && seen[RP_TYPE7] && seen[RP_BLOCKED]);
}

TEST(so_do_those_of_two_gases_and_of_vacuum) {
    random_stream random;
    random_seed(&random, 2);
    for (int i = 0; i < 1000; i++) {
        rp_problem problem = rp_problem_defaults();
        problem.left_gas.gamma = random_uniform(&random, 1.1, 5);
        problem.right_gas.pinf = i % 2 ? 0 : 10;
        problem.left = i % 5 ? random_state(&random, problem.left_gas, 10, 6) : VACUUM;
        problem.right = random_state(&random, problem.right_gas, 10, 6);
        const rp_solution solution = solved(problem);
        assert_conserves(&solution, 1 + i % 37);
    }
}

/* x U - F(U) is a primitive of U at t = 1, on each side of the source. */
TEST(each_mean_is_the_difference_of_the_primitive) {
    const char *names[] = {"sod-sonic", "toro2", "vacuum", "test6", "test8", "reversing"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        rp_problem problem = preset(names[i]);
        problem.x0 = 0;
        const rp_solution solution = solved(problem);
        for (int cell = -20; cell < 20; cell++) {
            const double a = 0.25 * cell + 0.01, b = a + 0.2;
            const rp_conserved in = flux_across(rp_sample(&solution, a, 1), problem.left_gas, a);
            const rp_conserved out = flux_across(rp_sample(&solution, b, 1), problem.left_gas, b);
            const rp_conserved held = add_multiple(out, b - a, rp_average(&solution, a, b, 1));
            assert_near(conserved_distance(held, in, 1, 5), 0, 1e-14);
        }
    }
}

TEST(a_narrow_cell_in_a_fan_keeps_its_digits) {
    const rp_solution solution = solved(preset("sod"));
    for (int digits = 8; digits <= 18; digits++) {
        const double half = pow(10, -digits);
        const rp_conserved mean = rp_average(&solution, 0.4 - half, 0.4 + half, 0.2);
        const rp_conserved point = conserved_of(rp_sample(&solution, 0.4, 0.2), (rp_gas){1.4, 0});
        assert_near(conserved_distance(mean, point, 1, 1), 0, 4e-15);
    }
}

/* E - (rho u)^2/(2 rho) would leave no digit of this pressure. */
TEST(the_mean_state_keeps_its_pressure_at_a_high_mach_number) {
    const rp_solution solution =
        solved(in_air((rp_state){1, 1, 1e-20}, (rp_state){3, 1, 1e-20}, NO_SOURCE));
    const flow_state mean =
        average_over((solution_view[]){view_of(INNER_SOLUTION(solution))}, 0.25, 1.25, 1).flow;
    assert_state_close(mean.state, ((rp_state){1.5, 1, 1e-20}), 1e-15);
    assert_close(mean.sound, sqrt(1.4e-20 / 1.5), 1e-15);
}

TEST(the_mean_state_is_exact_on_a_plateau_and_in_vacuum) {
    const rp_solution solution = solved(preset("vacuum"));
    assert_state_close(
        average_over((solution_view[]){view_of(INNER_SOLUTION(solution))}, -9, -8, 1).flow.state,
        solution.problem.left, 0);
    assert_state_close(
        average_over((solution_view[]){view_of(INNER_SOLUTION(solution))}, 0.4, 0.6, 1).flow.state,
        VACUUM, 0);
}

TEST(at_time_zero_a_cell_mixes_the_data) {
    const rp_solution solution = solved(preset("sod"));
    const rp_conserved mean = rp_average(&solution, 0.25, 1.25, 0);
    assert_close(mean.mass, 0.25 + 0.75 * 0.125, 1e-15);
    assert_close(mean.energy, (0.25 + 0.75 * 0.1) / 0.4, 1e-15);
}

TEST(cells_without_a_meaning_give_nan) {
    const rp_solution solution = solved(preset("sod"));
    assert_true(isnan(rp_average(&solution, 1, 0, 1).mass));
    assert_true(isnan(rp_average(&solution, 0, INFINITY, 1).momentum));
    assert_true(isnan(rp_average(&solution, NAN, 1, 1).energy));
    assert_true(isnan(rp_average(&solution, 0, 1, -1).mass));
}

RUN_TESTS(cmocka_unit_test(cell_means_add_up_to_the_conservation_law),
          cmocka_unit_test(so_do_those_of_two_gases_and_of_vacuum),
          cmocka_unit_test(each_mean_is_the_difference_of_the_primitive),
          cmocka_unit_test(a_narrow_cell_in_a_fan_keeps_its_digits),
          cmocka_unit_test(the_mean_state_keeps_its_pressure_at_a_high_mach_number),
          cmocka_unit_test(the_mean_state_is_exact_on_a_plateau_and_in_vacuum),
          cmocka_unit_test(at_time_zero_a_cell_mixes_the_data),
          cmocka_unit_test(cells_without_a_meaning_give_nan))
