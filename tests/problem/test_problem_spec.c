#include "support/scratch.h"

#include "problem/problem_spec.h"
#include "text/embedded.h"

static problem_spec loaded(const char *name) {
    problem_spec spec = spec_defaults();
    assert_int_equal(spec_load(&spec, name, NULL), RP_OK);
    return spec;
}

TEST(every_preset_loads_and_is_valid) {
    assert_true(PRESETS.count > 0);
    for (size_t i = 0; i < PRESETS.count; i++) {
        problem_spec spec = loaded(choice_at(&PRESETS, i)->name);
        assert_int_equal(spec_validate(&spec, NULL), RP_OK);
        assert_true(spec.problem.side[RP_LEFT].state.rho > 0 ||
                    spec.problem.side[RP_RIGHT].state.rho > 0);
    }
}

TEST(flags_override_a_preset) {
    problem_spec spec = loaded("test2");
    assert_int_equal(spec_set(&spec, KEY_GAMMA, "5/3", NULL), RP_OK);
    assert_int_equal(spec_set(&spec, KEY_CELLS, "1e3", NULL), RP_OK);
    assert_int_equal(spec_set(&spec, KEY_DIRECTION, "left", NULL), RP_OK);

    assert_close(spec.problem.side[RP_LEFT].medium.gas.gamma, 5.0 / 3, 0);
    assert_close(spec.problem.side[RP_RIGHT].medium.gas.gamma, 5.0 / 3, 0);
    assert_true(spec.cells == 1000 && spec.h == 0 && spec.time == 3);
    assert_int_equal(spec.direction, RP_FLOW_LEFT);
}

TEST(a_bad_value_names_its_flag_and_cause) {
    const struct {
        problem_key key;
        const char *value, *cause;
    } cases[] = {
        {KEY_LEFT, "1", "--left: expected"},
        {KEY_AREA, "1,0", "--area: it must be positive"},
        {KEY_SOLUTION, "4", "1, 2 or 3"},
        {KEY_LEFT, "h=1,p=1", "p belongs to a gas"},
        {KEY_LEFT, "h=1,u=1,q=1", "at most one of u and q"},
        {KEY_SOURCE, "0,-1,0", "--source: k2"},
        {KEY_GAMMA, "1.4,0.99999999", "--gamma: gamma"},
        {KEY_PINF, "-1", "--pinf: pinf"},
        {KEY_TIME, "-1", "--time: the time"},
        {KEY_X0, "1e300", "--x0: x0"},
        {KEY_DOMAIN, "1,0", "reversed"},
        {KEY_TOLERANCE, "1", "below 1"},
        {KEY_H, "0", "positive"},
        {KEY_CELLS, "0", "whole number"},
        {KEY_CELLS, "2.5", "whole number"},
        {KEY_CELLS, "1000000001", "1e9, not 1000000001"},
        {KEY_CELLS, "100.0000001", "not 100.0000001"},
        {KEY_TOLERANCE, "1.0000001", "not 1.0000001"},
        {KEY_SOURCE, "0,-1.0000001,0", "not -1.0000001"},
        {KEY_GAMMA, "0.99999999", "not 0.99999999"},
        {KEY_DOMAIN, "1.0000002,1.0000001", "1.0000002,1.0000001 is reversed"},
        {KEY_DOMAIN, "-1e300,1", "not -1e+300"},
        {KEY_PULSE, "-1,0,1", "amplitude"},
        {KEY_PULSE, "1,0,0", "width"},
        {KEY_DIRECTION, "rihgt", "mean 'right'"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        problem_spec spec = spec_defaults();
        rp_error error;
        assert_int_equal(spec_set(&spec, cases[i].key, cases[i].value, &error), RP_INVALID);
        assert_contains(error.message, cases[i].cause);
    }
}

TEST(a_bad_file_names_its_line_and_cause) {
    const refusal cases[] = {
        {"time = 1\n\nbad = 2\nworse\n", ":3: unknown key"},
        {"time = 1\nTIME = 2", ":2: 'time' was already set on line 1"},
        {"left = 1, 0, 1\nright = 1, 0, -1\n", ":2: right: the pressure -1"},
        {"gamma = 1.4, 2\n\nsource = 0, 0, 1\n", ":3: source: a source needs one ideal gas"},
        {"h = 0.1\ncells = 10\n", "h or cells, not both"},
        {"gama = 2\n", "did you mean 'gamma'"},
        {"left = 1, 1, 1\nsource = 0, 0, 1\npulse = 1, 0, 1\n", ":3: pulse: "},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const scratch file = scratch_text(cases[i].text);
        problem_spec spec = spec_defaults();
        rp_error error;
        const rp_status status = spec_load(&spec, file.path, &error);
        assert_int_equal(status == RP_OK ? spec_validate(&spec, &error) : status, RP_INVALID);
        assert_contains(error.message, cases[i].cause);
        scratch_remove(&file);
    }
}

TEST(an_unknown_preset_gets_the_nearest) {
    problem_spec spec = spec_defaults();
    rp_error error;
    assert_int_equal(spec_load(&spec, "leblank", &error), RP_INVALID);
    assert_contains(error.message, "did you mean 'leblanc'");
}

TEST(a_pulse_is_denser_downstream_in_either_direction) {
    problem_spec rightward = loaded("smooth"), leftward = rightward;
    assert_int_equal(spec_set(&leftward, KEY_LEFT, "1.3,-0.5,1.3", NULL), RP_OK);
    assert_int_equal(spec_validate(&rightward, NULL), RP_OK);
    assert_int_equal(spec_validate(&leftward, NULL), RP_OK);

    assert_state_close(rightward.problem.side[RP_RIGHT].state, ((rp_state){1.3, 0.5, 1.3}), 1e-15);
    assert_state_close(leftward.problem.side[RP_RIGHT].state, ((rp_state){1, -0.5, 1}), 1e-15);
}

RUN_TESTS(cmocka_unit_test(every_preset_loads_and_is_valid),
          cmocka_unit_test(flags_override_a_preset),
          cmocka_unit_test(a_bad_value_names_its_flag_and_cause),
          cmocka_unit_test(a_bad_file_names_its_line_and_cause),
          cmocka_unit_test(an_unknown_preset_gets_the_nearest),
          cmocka_unit_test(a_pulse_is_denser_downstream_in_either_direction))
