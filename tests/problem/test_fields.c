#include "support/testing.h"

#include "exact/media/media.h"
#include "problem/fields.h"

#define GAS(gamma, pinf) (&(medium){&GAS_MEDIUM, {gamma, pinf}})

static double field(const char *name, local_state local) {
    size_t id = 0;
    assert_int_equal(choice_find(&FIELDS, name, &id, NULL), RP_OK);
    return field_value((field_id)id, &local);
}

/* c^2 = 2 (7 + 9)/2, and rho e = 7 + 2 * 9. */
TEST(each_field_has_its_value_in_a_stiffened_gas) {
    const local_state local = {{{2, -3, 7}, 4}, GAS(2, 9), .gas_constant = 5};
    const struct {
        const char *name;
        double value;
    } cases[] = {{"rho", 2},   {"u", -3},        {"p", 7},
                 {"e", 12.5},  {"momentum", -6}, {"energy", 34},
                 {"sound", 4}, {"mach", 0.75},   {"entropy", 2 * M_LN2},
                 {"T", 1.6}};

    assert_int_equal(COUNT_OF(cases), FIELD_AREA);
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_close(field(cases[i].name, local), cases[i].value, 1e-15);
    }
}

/* g = 2 */
TEST(each_field_has_its_value_in_water) {
    medium water;
    make_water(&water, 2);
    const local_state wet = {flow_in(&water, water_state(&water, 8, -2)), &water, .level = 3},
                      dry = {.medium = &water, .level = 3};
    const struct {
        const char *name;
        double wet, dry;
    } cases[] = {{"h", 8, 0},        {"u", -2, 0},       {"q", -16, 0},      {"bed", 3, 3},
                 {"surface", 11, 3}, {"celerity", 4, 0}, {"froude", 0.5, 0}, {"head", 12, 3}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_close(field(cases[i].name, wet), cases[i].wet, 0);
        assert_close(field(cases[i].name, dry), cases[i].dry, 0);
    }
}

TEST(entropy_is_defined_under_tension) {
    assert_close(field("entropy", (local_state){{{2, 0, -1}, 3}, GAS(2, 10)}), log(9.0 / 4), 1e-15);
}

TEST(every_field_is_zero_in_vacuum) {
    const local_state vacuum = {.medium = GAS(4.4, 6e8), .gas_constant = 287};
    for (field_id id = 0; id < FIELD_AREA; id++) {
        assert_close(field_value(id, &vacuum), 0, 0);
    }
}

/* p = rho c^2/gamma = 1e-320. */
TEST(energy_and_entropy_outlast_an_underflow_of_the_pressure) {
    const local_state thin = {{{2e-300, 0, 0}, 1e-10}, GAS(2, 0)};
    assert_close(field("e", thin), 0.5e-20, 1e-15);
    assert_close(field("entropy", thin), 280 * M_LN10 - 2 * M_LN2, 1e-15);
}

RUN_TESTS(cmocka_unit_test(each_field_has_its_value_in_a_stiffened_gas),
          cmocka_unit_test(each_field_has_its_value_in_water),
          cmocka_unit_test(entropy_is_defined_under_tension),
          cmocka_unit_test(every_field_is_zero_in_vacuum),
          cmocka_unit_test(energy_and_entropy_outlast_an_underflow_of_the_pressure))
