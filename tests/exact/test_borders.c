#include "solving.h"

TEST(rounded_data_get_the_label_and_keep_their_strict_structure) {
    const struct {
        const char *name;
        rp_structure label, strict;
        double nearest, farthest;
    } cases[] = {{"test1", RP_STATIONARY, RP_TYPE1, 1e-8, 1e-6},
                 {"test5", RP_TYPE4, RP_TYPE2, 2.75e-6, 2.85e-6},
                 {"test7", RP_TYPE6, RP_TYPE5, 2.55e-6, 2.65e-6}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        rp_problem problem = preset(cases[i].name);
        const rp_solution labelled = solved(problem);
        assert_int_equal(labelled.structure, cases[i].label);
        assert_int_equal(labelled.strict_structure, cases[i].strict);
        assert_between(labelled.border_distance, cases[i].nearest, cases[i].farthest);

        problem.tolerance = 0.99 * labelled.border_distance;
        const rp_solution strict = solved(problem);
        assert_int_equal(strict.structure, cases[i].strict);
        assert_close(strict.border_distance, 0, 0);
        assert_int_equal(strict.wave_count, labelled.wave_count);
        assert_memory_equal(strict.waves, labelled.waves, sizeof strict.waves);
    }
}

TEST(the_exact_presets_lie_on_their_borders) {
    const char *names[] = {"test1-exact", "test5-exact", "test7-exact"};
    const rp_structure labels[] = {RP_STATIONARY, RP_TYPE4, RP_TYPE6};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        rp_problem problem = preset(names[i]);
        problem.tolerance = 2e-15;
        assert_int_equal(solved(problem).structure, labels[i]);
    }
}

TEST(type4_is_reached_from_type3_too) {
    rp_problem problem = preset("test5-exact");
    problem.left.u *= 1 - 1e-6;
    const rp_solution solution = solved(problem);
    assert_int_equal(solution.structure, RP_TYPE4);
    assert_int_equal(solution.strict_structure, RP_TYPE3);
    assert_close(solution.border_distance, 1e-6, 1e-8);
}

/* The right state is the one behind a shock that stands in the outflow of Test 6. */
TEST(type6_is_also_a_standing_shock_behind_the_source) {
    rp_problem problem = preset("test6");
    const rp_solution type5 = solved(problem);
    const rp_state out = wave_of_kind(&type5, RP_WAVE_STATIONARY).right;
    const double m2 = pow(mach_of(out, 1.4), 2), compression = 6 * m2 / (m2 + 5);

    for (int side = -1; side <= 1; side += 2) {
        const double p = out.p * (7 * m2 - 1) / 6 * (1 + side * 1e-12);
        problem.right = (rp_state){out.rho * compression, out.u / compression, p};
        const rp_solution solution = solved(problem);
        assert_int_equal(solution.structure, RP_TYPE6);
        assert_int_equal(solution.strict_structure, side < 0 ? RP_TYPE5 : RP_TYPE1);
    }
}

RUN_TESTS(cmocka_unit_test(rounded_data_get_the_label_and_keep_their_strict_structure),
          cmocka_unit_test(the_exact_presets_lie_on_their_borders),
          cmocka_unit_test(type4_is_reached_from_type3_too),
          cmocka_unit_test(type6_is_also_a_standing_shock_behind_the_source))
