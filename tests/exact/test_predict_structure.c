/* Flow through the source, on the paper's tests. */
#include "solving.h"

#include <rpkit/stationary.h>

static rp_wave source_of(const char *name) {
    const rp_solution solution = solved(preset(name));
    return wave_of_kind(&solution, RP_WAVE_STATIONARY);
}

TEST(the_papers_tests_have_its_structures_and_jump) {
    const struct {
        const char *name;
        rp_structure structure;
    } cases[] = {{"test1", RP_STATIONARY}, {"test2", RP_TYPE1}, {"test3", RP_TYPE2},
                 {"test4", RP_TYPE3},      {"test5", RP_TYPE4}, {"test6", RP_TYPE5},
                 {"test7", RP_TYPE6},      {"test8", RP_TYPE7}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const rp_solution solution = solved(preset(cases[i].name));
        const rp_wave wave = wave_of_kind(&solution, RP_WAVE_STATIONARY);

        assert_int_equal(solution.structure, cases[i].structure);
        assert_int_equal(solution.direction, RP_FLOW_RIGHT);
        assert_source_jump(wave.left, wave.right, solution.problem.source, 1.4, 2e-15);
    }
}

TEST(the_pressures_before_the_source_have_their_known_values) {
    assert_near(source_of("test2").left.p, 1.79999964, 5e-9);
    assert_near(source_of("test4").left.p, 1.79105146, 5e-9);
}

TEST(choked_flow_is_sonic_to_the_last_digits) {
    assert_close(mach_of(source_of("test4").right, 1.4), 1, 1e-15);
    assert_close(mach_of(source_of("test6").left, 1.4), 1, 1e-15);
    assert_close(mach_of(source_of("test8").left, 1.4), 1, 1e-15);
    assert_close(mach_of(source_of("test8").right, 1.4), 1, 1e-15);
}

TEST(supersonic_flow_reaches_the_source_undisturbed) {
    const rp_wave wave = source_of("test3");
    assert_state_close(wave.left, preset("test3").left, 0);
    assert_true(mach_of(wave.right, 1.4) > 1);
}

TEST(the_source_drives_gas_that_starts_at_rest) {
    rp_problem sod = preset("sod");
    sod.source = (rp_source){0, 0, 0.3};
    const rp_solution solution = solved(sod);
    assert_int_equal(solution.structure, RP_TYPE1);
    assert_waves(&solution, "RDCS");
}

TEST(flow_reverses_against_the_data) {
    const rp_solution solution = solved(preset("reversing"));
    const rp_wave wave = wave_of_kind(&solution, RP_WAVE_STATIONARY);
    assert_int_equal(solution.direction, RP_FLOW_LEFT);
    assert_true(wave.left.u < 0 && wave.right.u < 0);
    assert_source_jump(wave.right, wave.left, solution.problem.source, 1.4, 2e-15);
}

TEST(flow_into_vacuum_chokes_as_the_sign_of_k_says) {
    const struct {
        rp_source source;
        rp_structure structure;
    } cases[] = {{{0, 0, 0.3}, RP_TYPE3}, {{0, 0, -0.3}, RP_TYPE5}, {{0.21, 0.1, 0}, RP_TYPE7}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const rp_solution solution = solved(in_air((rp_state){1, 0, 1}, VACUUM, cases[i].source));
        assert_int_equal(solution.structure, cases[i].structure);
        assert_waves(&solution, "RDR");
    }
}

RUN_TESTS(cmocka_unit_test(the_papers_tests_have_its_structures_and_jump),
          cmocka_unit_test(the_pressures_before_the_source_have_their_known_values),
          cmocka_unit_test(choked_flow_is_sonic_to_the_last_digits),
          cmocka_unit_test(supersonic_flow_reaches_the_source_undisturbed),
          cmocka_unit_test(the_source_drives_gas_that_starts_at_rest),
          cmocka_unit_test(flow_reverses_against_the_data),
          cmocka_unit_test(flow_into_vacuum_chokes_as_the_sign_of_k_says))
