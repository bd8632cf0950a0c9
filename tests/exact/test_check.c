/* Each forgery breaks one condition of a wave that is right, and the message must name it. */
#include "solving.h"

typedef struct {
    const char *condition; /* NULL for the wave that is right */
    rp_state left, right;
    double speeds[2];
    rp_source source;
} forgery;

static double sound_of(rp_state state) {
    return state.rho > 0 ? sqrt(1.4 * state.p / state.rho) : 0;
}

static rp_solution lone_wave(rp_wave_kind kind, int family, rp_direction direction, forgery f) {
    return (rp_solution){.problem = in_air(f.left, f.right, f.source),
                         .direction = direction,
                         .wave_count = 1,
                         .waves = {{kind,
                                    family,
                                    {f.speeds[0], f.speeds[1]},
                                    f.left,
                                    f.right,
                                    {sound_of(f.left), sound_of(f.right)}}}};
}

static void assert_verdict(const rp_solution *solution, const char *condition) {
    double residual = NAN;
    rp_error error = {""};
    const rp_status status = rp_check(solution, &residual, &error);
    if (condition) {
        assert_contains(error.message, condition);
        assert_int_equal(status, RP_CHECK_FAILED);
        assert_true(residual > 1e-9);
    } else {
        assert_int_equal(status, RP_OK);
        assert_between(residual, 0, 1e-15);
    }
}

static forgery mirrored(forgery f) {
    return (forgery){f.condition,
                     {f.right.rho, -f.right.u, f.right.p},
                     {f.left.rho, -f.left.u, f.left.p},
                     {-f.speeds[1], -f.speeds[0]},
                     f.source};
}

/* Judges each case as it is, and as its mirror image. */
static void judge(rp_wave_kind kind, int family, rp_direction direction, const forgery *cases,
                  size_t count) {
    const rp_direction opposite = direction == RP_FLOW_RIGHT ? RP_FLOW_LEFT : RP_FLOW_NONE;
    for (size_t i = 0; i < count; i++) {
        const rp_solution given = lone_wave(kind, family, direction, cases[i]);
        const rp_solution image = lone_wave(kind, (4 - family) % 4, opposite, mirrored(cases[i]));
        assert_verdict(&given, cases[i].condition);
        assert_verdict(&image, cases[i].condition);
    }
}

TEST(false_shocks_are_rejected) {
    const double rho = 1.4 * 8 / 3;
    const forgery cases[] = {
        {NULL, {1.4, 2, 1}, {rho, 0.75, 4.5}},
        {"a shock's single speed", {1.4, 2, 1}, {rho, 0.75, 4.5}, {0, 0.01}},
        {"the mass jump", {1.4, 1.998, 1}, {rho, 0.753, 4.5}},
        {"the momentum jump", {1.4, 2.02, 1}, {rho, 0.7575, 4.5}},
        {"the energy jump", {1.4, 2, 1}, {3.5, 0.8, 4.36}},
        {"the entropy condition", {rho, 0.75, 4.5}, {1.4, 2, 1}},
    };
    judge(RP_WAVE_SHOCK, 1, RP_FLOW_NONE, cases, COUNT_OF(cases));
}

/* c falls from 1 to 1/4, so rho by 4^5 and p by 4^7. */
TEST(false_fans_are_rejected) {
    const double rho = 1.4 / 1024, p = 1.0 / 16384;
    const forgery cases[] = {
        {NULL, {1.4, 0, 1}, {rho, 3.75, p}, {-1, 3.5}},
        {"a fan's head", {1.4, 0, 1}, {rho, 3.75, p}, {-1.01, 3.5}},
        {"a fan's tail", {1.4, 0, 1}, {rho, 3.75, p}, {-1, 3.51}},
        {"the Riemann invariant", {1.4, 0, 1}, {rho, 3.85, p}, {-1, 3.6}},
        {"the Riemann invariant", {1.4, 0, 1}, {0, 5.1, 0}, {-1, 5.1}},
        {"constant entropy", {1.4, 0, 1}, {1.01 * rho, 3.75, 1.01 * p}, {-1, 3.5}},
        {"the order of the waves", {rho, 3.75, p}, {1.4, 0, 1}, {3.5, -1}},
    };
    judge(RP_WAVE_RAREFACTION, 1, RP_FLOW_NONE, cases, COUNT_OF(cases));

    const forgery emptied = {NULL, {1.4, 0, 1}, {0, 3.75, 0}, {-1, 3.5}};
    rp_solution solution = lone_wave(RP_WAVE_RAREFACTION, 1, RP_FLOW_NONE, emptied);
    solution.waves[0].sounds[1] = 0.25;
    assert_verdict(&solution, "the underflow of a density");
}

TEST(false_contacts_are_rejected) {
    const forgery cases[] = {
        {NULL, {1, 2, 1}, {3, 2, 1}, {2, 2}},
        {"equal pressures", {1, 2, 1}, {3, 2, 1.01}, {2, 2}},
        {"equal velocities", {1, 2, 1}, {3, 2.01, 1}, {2, 2.01}},
        {"the contact's speed", {1, 2, 1}, {3, 2, 1}, {2.01, 2.01}},
        {"the sign of a density", {1, 2, 1}, {-3, 2, 1}, {2, 2}},
        {"an idle jump", {1, 2, 1}, {3, 2, 1}, {2, 2}, {0, 0, 0.1}},
    };
    judge(RP_WAVE_CONTACT, 2, RP_FLOW_NONE, cases, COUNT_OF(cases));
}

/* K = a I multiplies rho and p by 1 + a. */
TEST(false_stationary_waves_are_rejected) {
    const rp_state in = {1.4, 0.5, 1}, out = {2.1, 0.5, 1.5};
    const rp_source half = {0.5, 0.5, 0.5};
    const forgery cases[] = {
        {NULL, in, out, {0, 0}, half},
        {"the source's mass jump", in, out, {0, 0}, {0.51, 0.5, 0.51}},
        {"the source's momentum jump", in, out, {0, 0}, {0.5, 0.51, 0.5}},
        {"the source's energy jump", in, out, {0, 0}, {0.5, 0.5, 0.51}},
        {"the stationary wave's speed", in, out, {1e-20, 1e-20}, half},
        {"the direction of the flow", {1.4, -0.5, 1}, {2.1, -0.5, 1.5}, {0, 0}, half},
        {"the monotonicity criterion", {1.4, 2, 1}, {5.6, 0.75, 6.75}, {0, 0}, half},
    };
    judge(RP_WAVE_STATIONARY, 0, RP_FLOW_RIGHT, cases, COUNT_OF(cases));
}

TEST(false_blockages_are_rejected) {
    const rp_source drag = {0, -0.3, 0};
    const forgery cases[] = {
        {NULL, {1, 0, 1}, {1, 0, 0.71}, {0, 0}, drag},
        {"rest at a blocked jump", {1, 1e-20, 1}, {1, 0, 0.71}, {0, 0}, drag},
        {"the pressures at a blocked source", {1, 0, 1}, {1, 0, 0.69}, {0, 0}, drag},
        {"the pressures at a blocked source", {1, 0, 1}, VACUUM, {0, 0}, drag},
    };
    judge(RP_WAVE_STATIONARY, 0, RP_FLOW_NONE, cases, COUNT_OF(cases));
}

TEST(false_vacuum_is_rejected) {
    const forgery cases[] = {
        {"the pressure beside the vacuum", {1, -1, 1}, {1, 1, 1}, {-1, 1}},
        {"the pressure beside the vacuum", {1, -1, 1}, VACUUM, {-1, -1}},
    };
    judge(RP_WAVE_VACUUM, 0, RP_FLOW_NONE, cases, COUNT_OF(cases));

    rp_solution solution = solved(preset("vacuum"));
    solution.waves[1].speeds[0] += 0.01;
    assert_verdict(&solution, "the edge of the vacuum");
}

/* Both fans end at a density that underflows, but with a sound speed near 1. */
TEST(an_underflow_does_not_pass_for_vacuum) {
    const rp_solution thinned = solved(
        with_gamma(in_air((rp_state){1, -2000, 1}, (rp_state){1, 2000, 1}, NO_SOURCE), 1 + 1e-8));

    rp_solution cut_short = thinned;
    cut_short.problem.right = VACUUM;
    cut_short.wave_count = 1;
    assert_verdict(&cut_short, "the chain of states");

    rp_solution parted = thinned;
    const double sound = thinned.waves[0].sounds[1];
    parted.waves[1] = (rp_wave){.kind = RP_WAVE_VACUUM, .sounds = {sound, sound}};
    parted.waves[2] = thinned.waves[1];
    parted.wave_count = 3;
    assert_verdict(&parted, "the sound speed beside the vacuum");
}

TEST(a_solution_that_does_not_hang_together_is_rejected) {
    const rp_solution sod = solved(preset("sod"));
    rp_solution forged[] = {sod, sod, sod, sod, sod, sod};
    forged[0].wave_count = -1;
    forged[1].wave_count = RP_MAX_WAVES + 1;
    forged[2].wave_count = 2;
    forged[3].problem.left.p = 2;
    forged[4].waves[1].right.rho *= 2;
    forged[5].waves[1].sounds[0] *= 1.01;

    assert_verdict(&forged[0], "the number of waves");
    assert_verdict(&forged[1], "the number of waves");
    assert_verdict(&forged[2], "the chain of states");
    assert_verdict(&forged[3], "the chain of states");
    assert_verdict(&forged[4], "the chain of states");
    assert_verdict(&forged[5], "a sound speed");
}

TEST(a_missing_contact_between_two_gases_is_rejected) {
    rp_solution solution = solved(in_air((rp_state){1, 2, 3}, (rp_state){1, 2, 3}, NO_SOURCE));
    solution.problem.right_gas.gamma = 5.0 / 3;
    assert_verdict(&solution, "the border between the gases");
}

static void assert_every_number_matters(rp_solution *solution, rp_wave *wave) {
    double *numbers[] = {&wave->speeds[0], &wave->speeds[1], &wave->sounds[0], &wave->sounds[1],
                         &wave->left.rho,  &wave->left.u,    &wave->left.p,    &wave->right.rho,
                         &wave->right.u,   &wave->right.p};
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        const double right = *numbers[i], step = 1e-6 * (1 + fabs(right));
        const double wrong[] = {right + step, right - step, NAN, INFINITY, -INFINITY};
        for (size_t j = 0; j < COUNT_OF(wrong); j++) {
            *numbers[i] = wrong[j];
            if (rp_check(solution, NULL, NULL) != RP_CHECK_FAILED) {
                fail_msg("number %zu of wave %td passes as %.17g in place of %.17g", i,
                         wave - solution->waves, wrong[j], right);
            }
        }
        *numbers[i] = right;
    }
}

TEST(no_number_of_a_solution_can_be_changed_unnoticed) {
    const char *names[] = {"test2",      "test3",        "test4",      "test6",      "test8",
                           "reversing",  "blocked",      "sod",        "noh",        "air-helium",
                           "water-air",  "vacuum",       "duct-sonic", "duct-shock", "dam-step",
                           "step-three", "lake-at-rest", "stoker"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        rp_solution solution = solved(preset(names[i]));
        for (int wave = 0; wave < solution.wave_count; wave++) {
            assert_every_number_matters(&solution, &solution.waves[wave]);
        }
    }
}

/* The residual of two pressures is their difference over their sum. */
TEST(the_limit_is_1e_minus_9) {
    const forgery near = {NULL, {1, 0, 1}, {3, 0, 1 + 1.9e-9}};
    const forgery far = {NULL, {1, 0, 1}, {3, 0, 1 + 2.1e-9}};
    const rp_solution passes = lone_wave(RP_WAVE_CONTACT, 2, RP_FLOW_NONE, near);
    const rp_solution fails = lone_wave(RP_WAVE_CONTACT, 2, RP_FLOW_NONE, far);

    double residual;
    assert_int_equal(rp_check(&passes, &residual, NULL), RP_OK);
    assert_close(residual, 0.95e-9, 1e-6);
    assert_verdict(&fails, "at wave 1, above the limit of 1e-09");
}

RUN_TESTS(cmocka_unit_test(false_shocks_are_rejected), cmocka_unit_test(false_fans_are_rejected),
          cmocka_unit_test(false_contacts_are_rejected),
          cmocka_unit_test(false_stationary_waves_are_rejected),
          cmocka_unit_test(false_blockages_are_rejected),
          cmocka_unit_test(false_vacuum_is_rejected),
          cmocka_unit_test(an_underflow_does_not_pass_for_vacuum),
          cmocka_unit_test(a_solution_that_does_not_hang_together_is_rejected),
          cmocka_unit_test(a_missing_contact_between_two_gases_is_rejected),
          cmocka_unit_test(no_number_of_a_solution_can_be_changed_unnoticed),
          cmocka_unit_test(the_limit_is_1e_minus_9))
