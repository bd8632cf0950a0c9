/* Ducts and steps through the public calls. */
#include "solving.h"

#include "support/random_levels.h"

#include <rpkit/material.h>

static rp_problem over_step(rp_state left, rp_state right, double left_bed, double right_bed) {
    rp_problem problem = in_air(left, right, NO_SOURCE);
    assert_int_equal(rp_set_shallow_water(&problem, 9.81, left_bed, right_bed, NULL), RP_OK);
    return problem;
}

/* A quick share of tests/long/soak_levels.c. */
TEST(random_problems_have_one_or_three_checked_solutions_and_so_have_their_images) {
    for (int is_water = 0; is_water < 2; is_water++) {
        random_stream random;
        random_seed(&random, 2);
        level_counts counts = {0};
        for (int i = 0; i < 10000; i++) {
            const rp_problem problem = random_level_problem(&random, is_water);
            rp_error error = {"no solution"};
            if (try_level_problem(&problem, &counts, &error) != RP_OK) {
                fail_msg("problem %d of model %d: %s", i, is_water, error.message);
            }
        }
        assert_true(counts.by_count[3] > 50 && counts.by_structure[RP_INNER_SHOCK_CHOKED] > 20);
    }
}

TEST(a_jump_that_tends_to_nothing_gives_the_classical_solution) {
    random_stream random;
    random_seed(&random, 3);
    for (int i = 0; i < 2000; i++) {
        rp_state sides[2];
        for (int k = 0; k < 2; k++) {
            sides[k].rho = random_log_uniform(&random, 0.1, 10);
            sides[k].u = random_uniform(&random, -6, 6);
            sides[k].p = random_log_uniform(&random, 0.1, 10);
        }
        const double size = random_sign(&random) * random_log_uniform(&random, 1e-15, 1e-8);
        rp_problem flat = in_air(sides[0], sides[1], NO_SOURCE), jumping = flat;
        if (i % 2) {
            flat = over_step(sides[0], sides[1], 0, 0);
            jumping = over_step(sides[0], sides[1], 0, size);
        } else {
            assert_int_equal(rp_set_area(&jumping, 1, 1 + size, NULL), RP_OK);
        }

        const rp_solution want = solved(flat), got = solved(jumping);
        for (int x = -20; x < 20; x++) {
            assert_near(rp_average(&got, x, x + 1, 1).mass, rp_average(&want, x, x + 1, 1).mass,
                        1e4 * fabs(size) + 1e-12);
        }
    }
}

/* Two states of one solution lie on a border more often than not: they are sonic, or a shock stands
 * between them. */
TEST(problems_on_a_border_have_a_solution) {
    const char *names[] = {"duct-choked", "duct-sonic", "duct-supersonic", "duct-shock-choked",
                           "waterfall",   "step-three", "duct-three",      "duct-shock"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        const rp_solution_set set = all_solutions(preset(names[i]));
        for (int k = 0; k < set.count * RP_MAX_WAVES * RP_MAX_WAVES; k++) {
            const rp_solution *whole = &set.solutions[k / RP_MAX_WAVES / RP_MAX_WAVES];
            const int first = k / RP_MAX_WAVES % RP_MAX_WAVES, last = k % RP_MAX_WAVES;
            if (first > last || last >= whole->wave_count) {
                continue;
            }
            rp_problem cut = whole->problem;
            cut.left = whole->waves[first].left;
            cut.right = whole->waves[last].right;
            for (int ulps = 0; ulps < 8; ulps++) {
                const rp_solution_set found = all_solutions(cut);
                assert_in_range(found.count, 1, 3);
                for (int s = 0; s < found.count; s++) {
                    assert_int_equal(rp_check(&found.solutions[s], NULL, NULL), RP_OK);
                }
                cut.right.u *= 1 + (ulps % 2 ? ulps : -ulps) * DBL_EPSILON;
            }
        }
    }
}

TEST(the_wall_pressures_may_underflow) {
    rp_problem problem =
        with_gamma(in_air((rp_state){1, -900, 1}, (rp_state){1, 1000, 1}, NO_SOURCE), 1.001);
    assert_int_equal(rp_set_area(&problem, 1, 2, NULL), RP_OK);
    assert_int_equal(solved(problem).direction, RP_FLOW_RIGHT);
}

static void assert_withheld(const rp_solution *solution, const char *condition) {
    rp_error error = {""};
    assert_int_equal(rp_check(solution, NULL, &error), RP_CHECK_FAILED);
    assert_contains(error.message, condition);
}

TEST(a_solution_of_another_jump_fails_the_check) {
    rp_solution duct = solved(preset("duct-subsonic")), dam = solved(preset("dam-step"));
    rp_solution lake = solved(preset("lake-at-rest")), blocked = solved(preset("step-blocked"));
    rp_solution inner = solved(preset("duct-shock")), bore = solved(preset("stoker"));
    rp_solution flat = solved(over_step((rp_state){1}, (rp_state){1}, 0, 0));
    rp_set_area(&duct.problem, 1, 1.5000001, NULL);
    rp_set_shallow_water(&dam.problem, 9.81, 0, 1.0000001, NULL);
    rp_set_shallow_water(&lake.problem, 9.81, 0, 1.0000001, NULL);
    rp_set_shallow_water(&blocked.problem, 9.81, 0, 1.34, NULL);
    rp_set_shallow_water(&flat.problem, 9.81, 0, 0.1, NULL);
    rp_set_shallow_water(&bore.problem, 9.81, 0, 1e-4, NULL);
    assert_withheld(&duct, "the mass flux in the duct");
    assert_withheld(&dam, "the head over the step");
    assert_withheld(&lake, "the surface at a step");
    assert_withheld(&blocked, "the surface at a step");
    assert_withheld(&flat, "the surface at a step");
    assert_withheld(&bore, "an idle jump");

    const double level = rp_wave_level(&inner, 2, RP_LEFT);
    assert_true(level > 1 && level < 3 && level == rp_wave_level(&inner, 3, RP_LEFT));
    rp_set_area(&inner.problem, 1, 0.999 * level, NULL);
    assert_withheld(&inner, "the level of an inner shock");
}

TEST(the_setters_refuse_what_does_not_go_together) {
    static const rp_material solid = {RP_MATERIAL_NASG, {1.3, 0, 0.001}};
    rp_problem duct = preset("duct-three"), water = preset("dam-step"), other = preset("sod");
    assert_true(rp_get_area(&duct, RP_RIGHT) == 0.8 && isnan(rp_get_bed(&duct, RP_LEFT)) &&
                isnan(rp_get_gravity(&duct)));
    assert_true(rp_get_bed(&water, RP_RIGHT) == 1 && rp_get_gravity(&water) == 9.81 &&
                isnan(rp_get_area(&water, RP_LEFT)));
    assert_int_equal(rp_set_area(&other, 1, -1, NULL), RP_INVALID);
    assert_int_equal(rp_set_shallow_water(&other, 0, 0, 0, NULL), RP_INVALID);
    assert_int_equal(rp_set_shallow_water(&other, 1, NAN, 0, NULL), RP_INVALID);
    assert_int_equal(rp_set_material(&other, RP_LEFT, &solid, NULL), RP_OK);
    assert_int_equal(rp_set_area(&other, 1, 2, NULL), RP_INVALID);
    assert_int_equal(rp_set_area(&water, 1, 2, NULL), RP_INVALID);
    assert_int_equal(rp_set_shallow_water(&duct, 1, 0, 0, NULL), RP_INVALID);
    assert_int_equal(rp_set_material(&duct, RP_LEFT, &solid, NULL), RP_INVALID);
    assert_int_equal(rp_set_material(&water, RP_LEFT, &solid, NULL), RP_INVALID);

    rp_solution solution;
    rp_set_wall(&duct, RP_LEFT, 0);
    water.source.k1 = 0.1;
    assert_int_equal(rp_solve(&duct, &solution, NULL), RP_INVALID);
    assert_int_equal(rp_solve(&water, &solution, NULL), RP_INVALID);
}

RUN_TESTS(
    cmocka_unit_test(random_problems_have_one_or_three_checked_solutions_and_so_have_their_images),
    cmocka_unit_test(a_jump_that_tends_to_nothing_gives_the_classical_solution),
    cmocka_unit_test(problems_on_a_border_have_a_solution),
    cmocka_unit_test(the_wall_pressures_may_underflow),
    cmocka_unit_test(a_solution_of_another_jump_fails_the_check),
    cmocka_unit_test(the_setters_refuse_what_does_not_go_together))
