#include "support/testing.h"

#include <rpkit/exact.h>

TEST(names_follow_their_enumerations) {
    for (int type = 1; type <= 7; type++) {
        const char name[] = {'T', 'y', 'p', 'e', (char)('0' + type), '\0'};
        assert_string_equal(rp_structure_name((rp_structure)type), name);
    }
    assert_string_equal(rp_structure_name(RP_STATIONARY), "stationary");
    assert_string_equal(rp_structure_name(RP_BLOCKED), "blocked");
    assert_string_equal(rp_structure_name(RP_INNER_SHOCK_CHOKED), "inner-shock-choked");
    assert_string_equal(rp_direction_name(RP_FLOW_LEFT), "left");
    assert_string_equal(rp_wave_kind_name(RP_WAVE_VACUUM), "vacuum");
}

TEST(a_value_outside_its_enumeration_is_unknown) {
    assert_string_equal(rp_structure_name((rp_structure)12), "unknown");
    assert_string_equal(rp_direction_name((rp_direction)-1), "unknown");
    assert_string_equal(rp_wave_kind_name((rp_wave_kind)7), "unknown");
}

RUN_TESTS(cmocka_unit_test(names_follow_their_enumerations),
          cmocka_unit_test(a_value_outside_its_enumeration_is_unknown))
