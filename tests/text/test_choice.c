#include "support/testing.h"

#include "text/choice.h"

#include <string.h>

static const struct {
    choice choice;
    double payload;
} ROWS[] = {{{"splitting"}, 1}, {{"kt"}, 2}, {{"solver"}, 3}};

static const choice_list SCHEMES = CHOICE_LIST("scheme", ROWS);

TEST(a_name_is_found_in_any_letter_case) {
    size_t index = 0;
    assert_int_equal(choice_find(&SCHEMES, "SoLvEr", &index, NULL), RP_OK);
    assert_int_equal(index, 2);
    assert_ptr_equal(choice_at(&SCHEMES, 2), &ROWS[2]);
}

TEST(an_unknown_name_gets_the_nearest_and_the_list) {
    const char *cases[][2] = {{"solve", "mean 'solver'?"},
                              {"tk", "mean 'kt'?"},
                              {"SPLITING", "mean 'splitting'?"},
                              {"", "unknown scheme ''"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        size_t index;
        rp_error error;
        assert_int_equal(choice_find(&SCHEMES, cases[i][0], &index, &error), RP_INVALID);
        assert_contains(error.message, cases[i][1]);
        assert_contains(error.message, "The choices are splitting, kt, solver");
    }
}

TEST(a_very_long_name_leaves_room_for_the_advice) {
    char name[5000] = "";
    memset(name, 'x', sizeof name - 1);
    size_t index;
    rp_error error;
    assert_int_equal(choice_find(&SCHEMES, name, &index, &error), RP_INVALID);
    assert_contains(error.message, "did you mean");
}

RUN_TESTS(cmocka_unit_test(a_name_is_found_in_any_letter_case),
          cmocka_unit_test(an_unknown_name_gets_the_nearest_and_the_list),
          cmocka_unit_test(a_very_long_name_leaves_room_for_the_advice))
