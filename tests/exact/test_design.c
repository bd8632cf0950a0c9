#include "solving.h"

#include "exact/design/design.h"
#include "exact/jumps/jumps.h"

static design_request request_for(rp_structure structure, uint32_t seed) {
    return (design_request){
        .structure = structure, .seed = seed, .given = inner_problem(rp_problem_defaults())};
}

static rp_solution designed(design_request request) {
    riemann_problem problem = {0};
    rp_error error;
    if (design_problem(&request, &problem, &error) != RP_OK) {
        fail_msg("%s", error.message);
    }

    const rp_solution solution = solved(encode_problem(&problem));
    assert_int_equal(solution.structure, request.structure);
    assert_int_not_equal(solution.direction, RP_FLOW_LEFT);
    assert_between(solution.border_distance, 0, 1e-13);
    return solution;
}

static void assert_refused(design_request request, const char *reason) {
    riemann_problem problem;
    rp_error error;
    assert_int_equal(design_problem(&request, &problem, &error), RP_INVALID);
    assert_contains(error.message, rp_structure_name(request.structure));
    assert_contains(error.message, reason);
}

TEST(every_structure_can_be_designed_in_several_gases) {
    const double gammas[] = {1.1, 1.4, 5.0 / 3, 3};
    for (rp_structure structure = RP_CLASSICAL; structure <= RP_BLOCKED; structure++) {
        for (uint32_t seed = 0; seed < 8; seed++) {
            design_request request = request_for(structure, seed);
            request.given =
                inner_problem(with_gamma(rp_problem_defaults(), gammas[seed % COUNT_OF(gammas)]));
            request.given.x0 = 0.25;

            const rp_problem problem = designed(request).problem;
            assert_close(problem.right_gas.gamma, gammas[seed % COUNT_OF(gammas)], 0);
            assert_close(problem.x0, 0.25, 0);
        }
    }
}

/* A plateau is either absent, as beside a choked source, or a clear share of the whole pattern. */
TEST(designed_waves_are_clearly_separated) {
    for (rp_structure structure = RP_CLASSICAL; structure <= RP_TYPE7; structure++) {
        const rp_solution solution = designed(request_for(structure, 1));
        const rp_wave *waves = solution.waves;
        assert_true(solution.wave_count >= 3);

        const double spread = waves[solution.wave_count - 1].speeds[1] - waves[0].speeds[0];
        for (int i = 1; i < solution.wave_count; i++) {
            const double share = (waves[i].speeds[0] - waves[i - 1].speeds[1]) / spread;
            assert_true(share < 1e-7 || share > 0.05);
        }
    }
}

TEST(the_seed_decides_the_problem) {
    const rp_problem first = designed(request_for(RP_TYPE3, 0)).problem;
    const rp_problem again = designed(request_for(RP_TYPE3, 0)).problem;
    assert_memory_equal(&first, &again, sizeof first);
    assert_true(designed(request_for(RP_TYPE3, 4357)).problem.right.p != first.right.p);
}

TEST(a_given_source_and_left_state_are_kept) {
    const char *names[] = {
        [RP_CLASSICAL] = "test2", [RP_TYPE1] = "test2",       [RP_TYPE2] = "test3",
        [RP_TYPE3] = "test4",     [RP_TYPE4] = "test5-exact", [RP_TYPE5] = "test6",
        [RP_TYPE6] = "test7",     [RP_TYPE7] = "test8",       [RP_STATIONARY] = "test1",
        [RP_BLOCKED] = "blocked"};
    for (rp_structure structure = RP_CLASSICAL; structure <= RP_BLOCKED; structure++) {
        for (int kept = 1; kept <= 3; kept++) {
            const design_request request = {structure, 1, inner_problem(preset(names[structure])),
                                            .keep_left = kept != 2, .keep_jump = kept != 1};
            const rp_problem problem = designed(request).problem;
            if (request.keep_left) {
                assert_state_close(problem.left, state_of(&request.given, RP_LEFT), 0);
            }
            if (request.keep_jump) {
                assert_memory_equal(&problem.source, &request.given.jump.source,
                                    sizeof problem.source);
            }
        }
    }
}

TEST(a_classical_design_may_have_two_gases_or_vacuum) {
    design_request request = {RP_CLASSICAL, 1, inner_problem(preset("water-air")),
                              .keep_left = true};
    assert_close(designed(request).problem.left_gas.pinf, 6e8, 0);

    request.given = inner_problem(rp_problem_defaults());
    const rp_solution expansion = designed(request);
    assert_waves(&expansion, "R");
}

TEST(a_source_that_forbids_the_structure_gets_the_reason) {
    const struct {
        rp_structure structure;
        rp_source source;
        const char *reason;
    } cases[] = {
        {RP_TYPE1, {0, 0, 0}, "needs a source"},    {RP_TYPE2, {0, 0, -0.6}, "k > -1/gamma^2"},
        {RP_TYPE2, {0, 0, 2}, "k < 1/(gamma^2"},    {RP_TYPE3, {0, 0, -0.1}, "needs k > 0"},
        {RP_TYPE4, {0.1, 0.1, 0.1}, "needs k > 0"}, {RP_TYPE4, {0, 0, 2}, "k < 1/(gamma^2"},
        {RP_TYPE5, {0, 0, 0.1}, "needs k < 0"},     {RP_TYPE5, {0, 0, -0.6}, "k > -1/gamma^2"},
        {RP_TYPE6, {0, 0, 0.1}, "needs k < 0"},     {RP_TYPE7, {0, 0, 0.1}, "needs k = 0"},
        {RP_BLOCKED, {0, 0.1, 0}, "needs k2 < 0"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        design_request request = request_for(cases[i].structure, 1);
        make_source(&request.given.jump, cases[i].source);
        request.keep_jump = true;
        assert_refused(request, cases[i].reason);
    }
}

TEST(a_left_state_that_forbids_the_structure_gets_the_reason) {
    const struct {
        rp_structure structure;
        double mach, k3;
        const char *reason;
    } cases[] = {
        {RP_TYPE1, -6, 0.1, "recedes too fast"}, {RP_TYPE2, 0.5, 0.1, "Mach number from"},
        {RP_TYPE3, 5, 0.1, "below M2*"},         {RP_TYPE4, 5, 0.1, "Mach number M2* ="},
        {RP_TYPE5, 2, -0.1, "subsonic left"},    {RP_STATIONARY, 1, 0.1, "from 0 to"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        const rp_problem given =
            in_air((rp_state){1.4, cases[i].mach, 1}, VACUUM, (rp_source){0, 0, cases[i].k3});
        assert_refused((design_request){cases[i].structure, 1, inner_problem(given), true, true},
                       cases[i].reason);
    }
}

TEST(a_reason_says_when_its_source_was_drawn) {
    const rp_problem given = in_air((rp_state){1.4, 0.5, 1}, VACUUM, NO_SOURCE);
    assert_refused((design_request){RP_TYPE2, 1, inner_problem(given), .keep_left = true},
                   "no source that was tried allows it; with one of them, it needs a left Mach");
}

TEST(a_gas_that_forbids_the_structure_gets_the_reason) {
    const rp_problem two_gases = preset("air-helium"), stiff = with_gamma(preset("sod"), 4);
    for (uint32_t seed = 0; seed < 4; seed++) {
        assert_refused((design_request){RP_TYPE3, seed, inner_problem(two_gases)}, "one ideal gas");
        assert_refused((design_request){RP_TYPE5, seed, inner_problem(stiff)}, "above 3");
    }
}

RUN_TESTS(cmocka_unit_test(every_structure_can_be_designed_in_several_gases),
          cmocka_unit_test(designed_waves_are_clearly_separated),
          cmocka_unit_test(the_seed_decides_the_problem),
          cmocka_unit_test(a_given_source_and_left_state_are_kept),
          cmocka_unit_test(a_classical_design_may_have_two_gases_or_vacuum),
          cmocka_unit_test(a_source_that_forbids_the_structure_gets_the_reason),
          cmocka_unit_test(a_left_state_that_forbids_the_structure_gets_the_reason),
          cmocka_unit_test(a_reason_says_when_its_source_was_drawn),
          cmocka_unit_test(a_gas_that_forbids_the_structure_gets_the_reason))
