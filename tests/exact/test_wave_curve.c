#include "support/testing.h"

#include "exact/media/wave_curve.h"

/* Its sound speed is 1. */
static wave_curve curve_at(double mach) {
    const rp_gas air = ideal_gas(1.4);
    return one_wave_curve(flow_state_of((rp_state){1.4, mach, 1}, air), air);
}

TEST(the_standing_shock_has_the_normal_shock_ratios) {
    const wave_curve curve = curve_at(2);
    const wave_end end = wave_behind(&curve, standing_shock_strength(&curve));
    assert_state_close(end.behind.state, ((rp_state){1.4 * 8 / 3, 0.75, 4.5}), 1e-15);
    assert_close(end.edge_speed, 0.75, 1e-15);
}

TEST(a_fan_is_isentropic) {
    const wave_curve curve = curve_at(0);
    const flow_state behind = wave_behind(&curve, -7 * M_LN2).behind;
    assert_state_close(behind.state, ((rp_state){1.4 / 32, 2.5, 1.0 / 128}), 2e-15);
    assert_close(behind.sound, 0.5, 1e-15);
}

TEST(the_curve_reaches_the_mach_number_asked_for) {
    for (int i = -8; i <= 8; i++) {
        const wave_curve curve = curve_at(0.45 * i);
        assert_near(wave_behind(&curve, wall_strength(&curve)).behind.state.u, 0, 4e-15);
        assert_near(mach_number(wave_behind(&curve, strength_at_mach(&curve, 0.6)).behind), 0.6,
                    1e-14);
    }
    const wave_curve escaping = curve_at(-5.01);
    assert_close(wall_strength(&escaping), -INFINITY, 0);
}

/* A wrong derivative would not stop the iteration, only cost it digits. */
TEST(the_derivatives_match_central_differences) {
    const wave_curve curve = curve_at(0);
    const double strengths[] = {-5, -0.1, 0.1, 1, 8}, h = 1e-5;
    for (size_t i = 0; i < COUNT_OF(strengths); i++) {
        const taylor_terms at = velocity_jump(&curve, strengths[i]);
        const taylor_terms below = velocity_jump(&curve, strengths[i] - h);
        const taylor_terms above = velocity_jump(&curve, strengths[i] + h);
        assert_close(at.first, (above.value - below.value) / (2 * h), 1e-8);
        assert_close(at.second, (above.first - below.first) / (2 * h), 1e-8);
        assert_close(at.third, (above.second - below.second) / (2 * h), 1e-8);
    }
}

TEST(an_underflowed_value_is_recovered_from_the_other) {
    flow_state thin = {{0, 0, 1e-300}, 1e-50}, cold = {{1e-300, 0, 0}, 1e50};
    settle_underflow(&thin, ideal_gas(2));
    settle_underflow(&cold, ideal_gas(2));
    assert_close(thin.state.rho, 2e-200, 1e-15);
    assert_close(cold.state.p, 0.5e-200, 1e-15);
}

RUN_TESTS(cmocka_unit_test(the_standing_shock_has_the_normal_shock_ratios),
          cmocka_unit_test(a_fan_is_isentropic),
          cmocka_unit_test(the_curve_reaches_the_mach_number_asked_for),
          cmocka_unit_test(the_derivatives_match_central_differences),
          cmocka_unit_test(an_underflowed_value_is_recovered_from_the_other))
