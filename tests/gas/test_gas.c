#include "support/testing.h"

#include "gas/gas.h"

static const rp_gas AIR = {1.4, 0}, WATER = {4.4, 6e8};

TEST(conserved_variables_and_flux_match_values_worked_by_hand) {
    const rp_state state = {2, 3, 4};
    const rp_conserved conserved = rp_to_conserved(state, AIR), flux = rp_euler_flux(state, AIR);

    assert_close(conserved.momentum, 6, 0);
    assert_close(conserved.energy, 19, 1e-15);
    assert_close(flux.mass, 6, 0);
    assert_close(flux.momentum, 22, 0);
    assert_close(flux.energy, 69, 1e-15);
}

TEST(a_stiffened_state_survives_the_round_trip) {
    const rp_state state = {1000, -30, 1e9};
    assert_state_close(rp_to_state(rp_to_conserved(state, WATER), WATER), state, 1e-15);
    assert_close(rp_sound_speed(state, WATER), sqrt(4.4 * 1.6e6), 1e-15);
}

TEST(vacuum_holds_nothing) {
    assert_close(rp_to_conserved((rp_state){0, 0, 0}, WATER).energy, 0, 0);
    assert_close(rp_to_state((rp_conserved){0, 0, 0}, WATER).p, 0, 0);
    assert_close(rp_sound_speed((rp_state){0, 0, 0}, WATER), 0, 0);
}

TEST(the_sound_speed_outlasts_its_square) {
    assert_close(rp_sound_speed((rp_state){1e-200, 0, 1e200}, AIR), sqrt(1.4) * 1e200, 1e-15);
    assert_close(rp_sound_speed((rp_state){1e200, 0, 1e-200}, AIR), sqrt(1.4) * 1e-200, 1e-15);
}

TEST(invalid_states_are_refused_with_their_cause) {
    const struct {
        rp_state state;
        rp_gas gas;
        const char *cause;
    } cases[] = {
        {{-1, 0, 1}, AIR, "negative"},        {{0, 0, 1}, AIR, "vacuum is 0,0,0"},
        {{1, 0, -1}, AIR, "ideal gas"},       {{1, 0, 0}, AIR, "cold gas"},
        {{1, NAN, 1}, AIR, "finite"},         {{1e-320, 0, 1}, AIR, "too small"},
        {{1, 0, -6e8}, WATER, "above -pinf"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        rp_error error;
        assert_int_equal(validate_state(cases[i].state, cases[i].gas, &error), RP_INVALID);
        assert_contains(error.message, cases[i].cause);
    }
    assert_int_equal(validate_state((rp_state){1000, 0, -1e8}, WATER, NULL), RP_OK);
}

RUN_TESTS(cmocka_unit_test(conserved_variables_and_flux_match_values_worked_by_hand),
          cmocka_unit_test(a_stiffened_state_survives_the_round_trip),
          cmocka_unit_test(vacuum_holds_nothing),
          cmocka_unit_test(the_sound_speed_outlasts_its_square),
          cmocka_unit_test(invalid_states_are_refused_with_their_cause))
