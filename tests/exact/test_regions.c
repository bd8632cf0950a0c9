#include "solving.h"

#include "exact/regions.h"

#include <stdio.h>

TEST(regions_have_the_papers_subscripts) {
    const char *cases[][2] = {
        {"sod", " L *L *R R"},   {"vacuum", " L 0 0 R"},    {"test2", " L - + 4 R"},
        {"test3", " L + 3 4 R"}, {"test6", " L - + 3 4 R"}, {"reversing", " L 1 - + R"},
        {"blocked", " L - R"},   {"contact", " L R"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const rp_solution solution = solved(preset(cases[i][0]));
        char found[64];
        for (int region = 0, used = 0; region <= solution.wave_count; region++) {
            used +=
                sprintf(found + used, " %s", region_subscript(INNER_SOLUTION(solution), region));
        }
        assert_string_equal(found, cases[i][1]);
    }
}

RUN_TESTS(cmocka_unit_test(regions_have_the_papers_subscripts))
