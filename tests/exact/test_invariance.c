/* What must hold for every problem, tried on seeded ones. */
#include "solving.h"

#include "support/decoded.h"
#include "support/random_problems.h"

enum { TRIALS = 10000 };

/* rho -> mass rho, u -> speed u + drift and p -> mass speed^2 p. A negative speed mirrors. */
typedef struct {
    double mass, speed, drift;
} change;

static rp_state changed_state(rp_state s, change by) {
    return (rp_state){by.mass * s.rho, by.speed * s.u + by.drift,
                      by.mass * by.speed * by.speed * s.p};
}

static rp_problem changed_problem(rp_problem problem, change by) {
    problem.left = changed_state(problem.left, by);
    problem.right = changed_state(problem.right, by);
    problem.left_gas.pinf *= by.mass * by.speed * by.speed;
    problem.right_gas.pinf *= by.mass * by.speed * by.speed;
    return problem;
}

static void assert_state_changed(rp_state got, rp_state from, change by, double top,
                                 double relative) {
    const rp_state want = changed_state(from, by);
    assert_close(got.rho, want.rho, relative);
    assert_close(got.p, want.p, relative);
    if (want.rho > 0) {
        assert_near(got.u, want.u, relative * top);
    }
}

static void assert_solution_changed(const rp_solution *got, const rp_solution *from, change by,
                                    double relative) {
    const int flip = by.speed < 0;
    const double top = top_speed(got);
    assert_int_equal(got->structure, from->structure);
    assert_int_equal(got->wave_count, from->wave_count);

    for (int i = 0; i < got->wave_count; i++) {
        const rp_wave *a = &got->waves[i], *b = &from->waves[flip ? got->wave_count - 1 - i : i];
        assert_int_equal(a->kind, b->kind);
        assert_near(a->speeds[0], by.speed * b->speeds[flip] + by.drift, relative * top);
        assert_near(a->speeds[1], by.speed * b->speeds[1 - flip] + by.drift, relative * top);
        assert_state_changed(a->right, flip ? b->left : b->right, by, top, relative);
    }
}

TEST(residuals_are_near_round_off_on_moderate_problems) {
    random_stream random;
    random_seed(&random, 1);
    for (int i = 0; i < TRIALS; i++) {
        const rp_solution_set set = all_solutions(random_moderate_problem(&random));
        for (int j = 0; j < set.count; j++) {
            double residual;
            assert_int_equal(rp_check(&set.solutions[j], &residual, NULL), RP_OK);
            assert_between(residual, 0, 1e-13);
        }
    }
}

TEST(every_solution_in_the_whole_range_passes_its_check) {
    random_stream random;
    random_seed(&random, 2);
    int seen[RP_BLOCKED + 1] = {0};
    for (int i = 0; i < 10 * TRIALS; i++) {
        const rp_solution_set set = all_solutions(random_extreme_problem(&random));
        for (int j = 0; j < set.count; j++) {
            assert_int_equal(rp_check(&set.solutions[j], NULL, NULL), RP_OK);
            seen[set.solutions[j].structure]++;
        }
    }
    for (size_t i = 0; i < COUNT_OF(seen); i++) {
        assert_true(seen[i] > 0);
    }
}

/* Shocks and contacts conserve; the source multiplies the flux that enters it. */
static void assert_jump_conditions(const rp_solution *solution, const rp_wave *wave) {
    const rp_problem *problem = &solution->problem;
    const bool leftward = solution->direction == RP_FLOW_LEFT;
    if (wave->kind == RP_WAVE_SHOCK || wave->kind == RP_WAVE_CONTACT) {
        const rp_conserved left = flux_across(wave->left, problem->left_gas, wave->speeds[0]);
        const rp_conserved right = flux_across(wave->right, problem->left_gas, wave->speeds[0]);
        const double rho = fmax(wave->left.rho, wave->right.rho), speed = top_speed(solution);
        assert_near(conserved_distance(left, right, rho * speed, speed), 0, 1e-14);
    } else if (wave->kind == RP_WAVE_STATIONARY && solution->direction != RP_FLOW_NONE) {
        assert_source_jump(leftward ? wave->right : wave->left, leftward ? wave->left : wave->right,
                           problem->source, problem->left_gas.gamma, 1e-13);
    }
}

TEST(every_jump_meets_its_conditions) {
    random_stream random;
    random_seed(&random, 3);
    for (int i = 0; i < TRIALS; i++) {
        const rp_solution_set set = all_solutions(random_moderate_problem(&random));
        for (int j = 0; j < set.count; j++) {
            for (int wave = 0; wave < set.solutions[j].wave_count; wave++) {
                assert_jump_conditions(&set.solutions[j], &set.solutions[j].waves[wave]);
            }
        }
    }
}

TEST(mirrored_data_give_the_mirrored_solutions) {
    const rp_direction opposite[] = {RP_FLOW_NONE, RP_FLOW_LEFT, RP_FLOW_RIGHT};
    random_stream random;
    random_seed(&random, 4);
    for (int i = 0; i < 2 * TRIALS; i++) {
        const rp_problem problem =
            i % 2 ? random_extreme_problem(&random) : random_moderate_problem(&random);
        const rp_solution_set set = all_solutions(problem);
        const rp_solution_set image = all_solutions(mirror_image(&problem));

        assert_int_equal(image.count, set.count);
        for (int j = 0; j < set.count; j++) {
            /* After a solution at rest the order is right, left on both sides of the mirror. */
            const rp_solution *twin = &image.solutions[set.count == 3 ? (3 - j) % 3 : j];
            assert_int_equal(twin->direction, opposite[set.solutions[j].direction]);
            assert_solution_changed(twin, &set.solutions[j], (change){1, -1, 0}, 1e-13);
        }
    }
}

TEST(units_do_not_matter) {
    random_stream random;
    random_seed(&random, 5);
    for (int i = 0; i < TRIALS; i++) {
        const rp_problem problem = random_moderate_problem(&random);
        change by = {0};
        by.mass = random_log_uniform(&random, 1e-100, 1e100);
        by.speed = random_log_uniform(&random, 1e-50, 1e50);
        const rp_solution_set set = all_solutions(problem);
        const rp_solution_set scaled = all_solutions(changed_problem(problem, by));

        assert_int_equal(scaled.count, set.count);
        for (int j = 0; j < set.count; j++) {
            assert_solution_changed(&scaled.solutions[j], &set.solutions[j], by, 1e-10);
        }
    }
}

TEST(without_a_source_the_frame_does_not_matter) {
    random_stream random;
    random_seed(&random, 6);
    for (int i = 0; i < TRIALS; i++) {
        rp_problem problem = random_moderate_problem(&random);
        problem.source = NO_SOURCE;
        problem.right_gas = i % 2 ? problem.left_gas : (rp_gas){4.4, 2};
        const change by = {1, 1, random_uniform(&random, -5, 5)};

        const rp_solution still = solved(problem), moving = solved(changed_problem(problem, by));
        assert_solution_changed(&moving, &still, by, 1e-10);
    }
}

RUN_TESTS(cmocka_unit_test(residuals_are_near_round_off_on_moderate_problems),
          cmocka_unit_test(every_solution_in_the_whole_range_passes_its_check),
          cmocka_unit_test(every_jump_meets_its_conditions),
          cmocka_unit_test(mirrored_data_give_the_mirrored_solutions),
          cmocka_unit_test(units_do_not_matter),
          cmocka_unit_test(without_a_source_the_frame_does_not_matter))
