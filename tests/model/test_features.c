#include "material/materials.h"

#include <stdio.h>
#include <stdlib.h>

static const struct {
    const char *name;
    unsigned features;
} ROWS[] = {{"one ideal gas", 0},
            {"vacuum on one side", FEATURE_VACUUM},
            {"a cold gas", FEATURE_COLD},
            {"an isothermal gas", FEATURE_ISOTHERMAL},
            {"a stiffened gas", FEATURE_STIFFENED},
            {"two gases", FEATURE_TWO_FLUIDS},
            {"another material", FEATURE_MATERIAL},
            {"shallow water, flat", FEATURE_WATER},
            {"shallow water, a step", FEATURE_WATER | FEATURE_STEP},
            {"a source", FEATURE_SOURCE},
            {"a duct", FEATURE_DUCT},
            {"a wall", FEATURE_WALL},
            {"a moving piston", FEATURE_WALL | FEATURE_PISTON}};

static const unsigned COLUMNS[] = {FEATURE_SOURCE, FEATURE_DUCT,   FEATURE_WALL,
                                   FEATURE_DG,     FEATURE_DESIGN, FEATURE_MAP};

TEST(the_manual_has_the_table) {
    static char manual[1 << 16];
    char row[RP_MESSAGE_SIZE];
    snprintf(row, sizeof row, "%s/docs/commands.md", getenv("RPKIT_SOURCE_DIR"));
    FILE *file = fopen(row, "r");
    assert_non_null(file);
    assert_true(fread(manual, 1, sizeof manual - 1, file) > 0);
    fclose(file);

    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        int used = snprintf(row, sizeof row, "| %s |", ROWS[i].name);
        for (size_t j = 0; j < COUNT_OF(COLUMNS); j++) {
            const bool works = require_compatible(ROWS[i].features | COLUMNS[j], NULL) == RP_OK;
            used += snprintf(row + used, sizeof row - (size_t)used, " %s |", works ? "yes" : "–");
        }
        if (!strstr(manual, row)) {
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
