#include "drawing.h"

TEST(sizes_are_read_in_inches) {
    const struct {
        const char *text;
        figure_size size;
    } cases[] = {{"column", {3.4, 0}}, {"PAGE", {6.5, 0}},      {"5,3", {5, 3}},
                 {"5x3.5", {5, 3.5}},  {"12.7X7.62cm", {5, 3}}, {"127mm, 3 in", {5, 3}},
                 {"10x10", {10, 10}}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        figure_size size;
        assert_int_equal(figure_size_parse(cases[i].text, &size, NULL), RP_OK);
        assert_close(size.width, cases[i].size.width, 1e-14);
        assert_close(size.height, cases[i].size.height, 1e-14);
    }
}

TEST(malformed_sizes_are_refused) {
    const char *const texts[] = {"",     "5",     "5,",    ",3",      "5,3,2", "5;3",
                                 "-5,3", "nan,3", "5,3pt", "1.2.3,4", "wide"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        figure_size size;
        rp_error error;
        assert_int_equal(figure_size_parse(texts[i], &size, &error), RP_INVALID);
        assert_contains(error.message, "is not a size");
    }
}

TEST(sizes_past_the_limits_are_refused) {
    const char *const texts[] = {"0x3", "1,3", "5,21", "800x600"};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        figure_size size;
        rp_error error;
        assert_int_equal(figure_size_parse(texts[i], &size, &error), RP_INVALID);
        assert_contains(error.message, "from 1.5 to 20 inches");
    }
}

TEST(a_size_without_room_for_the_panels_is_refused) {
    const reference exact = solved(choked_problem(), 3);
    const figure_data data = data_of(&exact);
    assert_refused((figure_request){.size = {1.5, 1.5}}, &data, "too small");
}

RUN_TESTS(cmocka_unit_test(sizes_are_read_in_inches), cmocka_unit_test(malformed_sizes_are_refused),
          cmocka_unit_test(sizes_past_the_limits_are_refused),
          IN_SCRATCH(a_size_without_room_for_the_panels_is_refused))
