/* The solver's fan and Hugoniot and the check's isentrope, each against the closed forms of a
 * covolume gas: an ideal gas in w = v - b. */
#include "materials.h"

#include "exact/check/isentrope.h"
#include "exact/media/general/fan_path.h"
#include "exact/media/general/hugoniot.h"

#define GAMMA 1.3
#define COVOLUME 0.4
#define HEAD_P 3

static const rp_material COVOLUME_GAS = {RP_MATERIAL_NASG, {GAMMA, 0, COVOLUME}};

static material_state head_state(void) {
    material_state head;
    assert_int_equal(material_at(&COVOLUME_GAS, 1, HEAD_P, &head), STATE_FOUND);
    return head;
}

static double isentropic_pressure(double depth) {
    return HEAD_P * pow((1 - COVOLUME) / (exp(depth) - COVOLUME), GAMMA);
}

static double isentropic_gain(double depth) {
    const double first = sqrt(GAMMA * HEAD_P * (1 - COVOLUME));
    return 2 * first / (GAMMA - 1) *
           (1 - pow(isentropic_pressure(depth) / HEAD_P, (GAMMA - 1) / (2 * GAMMA)));
}

static const double DEPTHS[] = {1e-6, 0.3, 2, 12, 0.1};

TEST(a_fan_follows_the_isentrope_to_vacuum) {
    const material_state head = head_state();
    fan_path fan;
    fan_begin(&fan, &COVOLUME_GAS, &head, 1);
    for (size_t i = 0; i < COUNT_OF(DEPTHS); i++) {
        const fan_point point = fan_at_depth(&fan, DEPTHS[i]);
        assert_close(point.p, isentropic_pressure(DEPTHS[i]), 1e-12);
        assert_near(point.gain, isentropic_gain(DEPTHS[i]), 1e-13);
        assert_near(fan_at_lead(&fan, point.gain - point.sound).depth, DEPTHS[i], 1e-12);
    }
    assert_close(fan_at_depth(&fan, INFINITY).gain, isentropic_gain(INFINITY), 1e-13);
    assert_int_equal(fan.end.cause, END_VACUUM);
}

TEST(the_check_follows_it_too) {
    const material_state head = head_state();
    for (size_t i = 0; i <= COUNT_OF(DEPTHS); i++) {
        const double depth = i < COUNT_OF(DEPTHS) ? DEPTHS[i] : -0.8;
        const isentrope path = follow_isentrope(&COVOLUME_GAS, &head, depth);
        assert_close(path.state.p, isentropic_pressure(depth), 1e-11);
        assert_near(path.gain, isentropic_gain(depth), 1e-12);
        assert_near(path.expansion_work, head.e - path.state.e, 1e-11);
        assert_true(path.depth == depth && (path.steepening > 0) == (depth < 0));
    }
    assert_true(follow_isentrope(&COVOLUME_GAS, &head, -1).is_stuck);
}

TEST(a_shock_lies_on_the_hugoniot) {
    const material_state head = head_state();
    const double ratios[] = {1 + 1e-9, 1.01, 2, 1e6};
    for (size_t i = 0; i < COUNT_OF(ratios); i++) {
        const double p = HEAD_P * ratios[i], sum = (GAMMA + 1) * p + (GAMMA - 1) * HEAD_P;
        const double v = COVOLUME + (1 - COVOLUME) * ((GAMMA - 1) * p + (GAMMA + 1) * HEAD_P) / sum;
        material_shock shock = weakest_shock(&head);
        assert_int_equal(shock_at_pressure(&COVOLUME_GAS, &head, p, 1.01 * v, &shock).cause,
                         END_NONE);
        assert_close(1 / shock.behind.rho, v, 1e-14);
        assert_close(shock.flux_squared, sum / (2 * (1 - COVOLUME)), 1e-13);
        assert_close(shock.slope, -4 * GAMMA * HEAD_P * (1 - COVOLUME) / (sum * sum), 1e-8);
    }
}

/* The first wave of a solution, as a whole solution in another material. */
static void assert_forgery_fails(const rp_material *made_in, const rp_material *claimed,
                                 rp_state right, const char *condition) {
    rp_solution forged = solved(in_material(made_in, (rp_state){1.7, 0, 10}, right));
    rp_wave *wave = &forged.waves[0];
    forged.problem = in_material(claimed, wave->left, wave->right);
    forged.wave_count = 1;
    wave->sounds[0] = rp_material_sound_speed(claimed, wave->left.rho, wave->left.p);
    wave->sounds[1] = rp_material_sound_speed(claimed, wave->right.rho, wave->right.p);
    if (wave->kind == RP_WAVE_RAREFACTION) {
        wave->right.u = forged.problem.right.u =
            wave->right.u * (made_in == claimed ? 1 + 1e-7 : 1);
        wave->speeds[0] = wave->left.u - wave->sounds[0];
        wave->speeds[1] = wave->right.u - wave->sounds[1];
    }

    rp_error error;
    assert_int_equal(rp_check(&forged, NULL, &error), RP_CHECK_FAILED);
    assert_contains(error.message, condition);
}

TEST(waves_that_are_slightly_wrong_fail_the_check) {
    rp_material other = SHYUE;
    other.parameters[4] *= 1 + 1e-6;
    assert_forgery_fails(&SHYUE, &SHYUE, (rp_state){1, 0, 0.5}, "the velocity across a fan");
    assert_forgery_fails(&other, &SHYUE, (rp_state){1, 0, 0.5}, "behind a fan");
    assert_forgery_fails(&other, &SHYUE, (rp_state){1.7, -5, 10}, "the energy jump");
}

RUN_TESTS(cmocka_unit_test(a_fan_follows_the_isentrope_to_vacuum),
          cmocka_unit_test(the_check_follows_it_too),
          cmocka_unit_test(a_shock_lies_on_the_hugoniot),
          cmocka_unit_test(waves_that_are_slightly_wrong_fail_the_check))
