/* A quick share of tests/long/soak_materials.c. */
#include "support/random_materials.h"
#include "support/testing.h"

TEST(random_problems_have_a_checked_answer_in_any_frame_or_none) {
    for (problem_family family = 0; family < FAMILY_COUNT; family++) {
        const long count = family == FAMILY_CALLBACK ? 200 : 1000;
        random_stream random;
        random_seed(&random, 2);
        trial_counts counts = {0};

        for (long i = 0; i < count; i++) {
            material_problem made;
            rp_error error;
            random_material_problem(&random, family, &made);
            if (try_material_problem(&made.problem, &counts, &error) != RP_OK) {
                fail_msg("%s problem %ld: %s", FAMILY_NAMES[family], i, error.message);
            }
        }
        assert_int_equal(counts.solved + counts.none + counts.withheld, count);
        assert_between(counts.none, 0,
                       family == FAMILY_NASG || family == FAMILY_ISOTHERMAL ? 0 : 0.27 * count);
        assert_between(counts.withheld, 0, family == FAMILY_CALLBACK ? 0.02 * count : 0);
        assert_true(family != FAMILY_DENSE || counts.composite > count / 20);
        assert_true((family != FAMILY_COLD && family != FAMILY_WALL) || counts.vacuum > count / 20);
    }
}

RUN_TESTS(cmocka_unit_test(random_problems_have_a_checked_answer_in_any_frame_or_none))
