#include "material/materials.h"

#include <stdio.h>
#include <stdlib.h>

/* The manual has a row for each feature that excludes others. */
TEST(the_manual_has_the_table) {
    static char manual[1 << 16];
    char row[RP_MESSAGE_SIZE];
    snprintf(row, sizeof row, "%s/docs/commands.md", getenv("RPKIT_SOURCE_DIR"));
    FILE *file = fopen(row, "r");
    assert_non_null(file);
    assert_true(fread(manual, 1, sizeof manual - 1, file) > 0);
    fclose(file);

    for (int i = 0; i < FEATURE_COUNT; i++) {
        int used = snprintf(row, sizeof row, "| %s |", FEATURES[i].name);
        for (int j = 0; j < FEATURE_COUNT; j++) {
            if (FEATURES[i].excludes >> j & 1) {
                used += snprintf(row + used, sizeof row - (size_t)used, " %s;", FEATURES[j].name);
            }
        }
        snprintf(row + used - 1, sizeof row - (size_t)used, " |");
        if (FEATURES[i].excludes && !strstr(manual, row)) {
            fail_msg("docs/commands.md lacks the row\n%s", row);
        }
    }
}

TEST(a_side_gives_back_its_material_and_its_wall) {
    rp_problem problem = in_material(&SHYUE, (rp_state){1, 0, 1}, VACUUM);
    rp_set_wall(&problem, RP_RIGHT, 2);
    assert_ptr_equal(rp_get_material(&problem, RP_LEFT), &SHYUE);
    assert_null(rp_get_material(&problem, RP_RIGHT));
    assert_true(!rp_is_wall(&problem, RP_LEFT) && rp_is_wall(&problem, RP_RIGHT));
    assert_int_equal(features_of(INNER_PROBLEM(problem)),
                     FEATURE_MATERIAL | FEATURE_WALL | FEATURE_PISTON);
}

TEST(a_stated_problem_can_be_moved) {
    problem_spec *first = malloc(sizeof *first);
    assert_non_null(first);
    *first = spec_defaults();
    assert_int_equal(spec_load(first, "shyue", NULL), RP_OK);
    assert_int_equal(spec_validate(first, NULL), RP_OK);
    const problem_spec moved = *first;
    *first = spec_defaults();
    free(first);
    assert_close(solved(encode_problem(&moved.problem)).waves[0].right.p, 4.407101303912629, 1e-13);
}

RUN_TESTS(cmocka_unit_test(the_manual_has_the_table),
          cmocka_unit_test(a_side_gives_back_its_material_and_its_wall),
          cmocka_unit_test(a_stated_problem_can_be_moved))
