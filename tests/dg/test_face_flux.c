#include "running.h"

#include "gas/gas.h"
#include "support/random_problems.h"

static const rp_flux FLUXES[] = {RP_FLUX_LLF, RP_FLUX_HLLC, RP_FLUX_GODUNOV};

static rp_conserved in_air_flux(rp_flux flux, rp_state left, rp_state right) {
    return rp_numerical_flux(flux, left, right, AIR.gamma);
}

static void assert_flux_of(rp_conserved got, rp_state state) {
    const double speed = fabs(state.u) + sqrt(AIR.gamma * state.p / state.rho);
    assert_near(conserved_distance(got, flux_across(state, AIR, 0), state.rho * speed, speed), 0,
                4e-15);
}

TEST(equal_states_give_the_euler_flux) {
    random_stream random;
    random_seed(&random, 1);
    for (int i = 0; i < 300; i++) {
        const rp_state state = random_state(&random, AIR, 1e6, 3);
        assert_flux_of(in_air_flux(FLUXES[i % 3], state, state), state);
    }
}

TEST(mirrored_states_give_the_mirrored_flux) {
    random_stream random;
    random_seed(&random, 2);
    for (int i = 0; i < 900; i++) {
        const rp_state a = random_state(&random, AIR, 3, 2), b = random_state(&random, AIR, 3, 2);
        const rp_conserved flux = in_air_flux(FLUXES[i % 3], a, b);
        const rp_conserved image = {-flux.mass, flux.momentum, -flux.energy};
        assert_conserved_near(in_air_flux(FLUXES[i % 3], mirror_state(b), mirror_state(a)), image,
                              1e-13);
    }
}

/* c = 1 and 2, so a = 3. U = (1.4, 1.4, 3.2) and (0.7, -0.7, 5.35); F = (1.4, 2.4, 4.2) and
 * (-0.7, 2.7, -7.35). */
TEST(lax_friedrichs_has_its_value_by_hand) {
    assert_conserved_near(in_air_flux(RP_FLUX_LLF, (rp_state){1.4, 1, 1}, (rp_state){0.7, -1, 2}),
                          ((rp_conserved){1.4, 5.7, -4.8}), 1e-14);
}

/* The textbook form, with the star state written out and the Roe average taken of the enthalpy. */
static rp_conserved textbook_hllc(rp_state l, rp_state r) {
    const double g = AIR.gamma, w = 1 / (1 + sqrt(r.rho / l.rho)), u = w * l.u + (1 - w) * r.u;
    const double enthalpy = w * (conserved_of(l, AIR).energy + l.p) / l.rho +
                            (1 - w) * (conserved_of(r, AIR).energy + r.p) / r.rho;
    const double c = sqrt((g - 1) * (enthalpy - u * u / 2));
    const double sl = fmin(l.u - sqrt(g * l.p / l.rho), u - c);
    const double sr = fmax(r.u + sqrt(g * r.p / r.rho), u + c);
    if (sl >= 0 || sr <= 0) {
        return flux_across(sl >= 0 ? l : r, AIR, 0);
    }

    const double ml = l.rho * (sl - l.u), mr = r.rho * (sr - r.u);
    const double middle = (r.p - l.p + ml * l.u - mr * r.u) / (ml - mr);
    const rp_state k = middle >= 0 ? l : r;
    const double s = middle >= 0 ? sl : sr, rho = k.rho * (s - k.u) / (s - middle);
    const double energy =
        conserved_of(k, AIR).energy / k.rho + (middle - k.u) * (middle + k.p / (k.rho * (s - k.u)));
    return add_multiple(flux_across(k, AIR, s), s, (rp_conserved){rho, rho * middle, rho * energy});
}

TEST(hllc_agrees_with_its_textbook_form) {
    random_stream random;
    random_seed(&random, 3);
    for (int i = 0; i < 1000; i++) {
        const rp_state a = random_state(&random, AIR, 3, 2), b = random_state(&random, AIR, 3, 2);
        assert_conserved_near(in_air_flux(RP_FLUX_HLLC, a, b), textbook_hllc(a, b), 1e-12);
    }
}

/* From rest, the sonic point of a fan has u = c = 2 c0/(gamma + 1). */
TEST(godunov_takes_the_sonic_point_of_a_fan) {
    const double c = 5.0 / 6;
    assert_flux_of(in_air_flux(RP_FLUX_GODUNOV, (rp_state){1.4, 0, 1}, (rp_state){0.01, 0, 0.001}),
                   (rp_state){1.4 * pow(c, 5), c, pow(c, 7)});
}

TEST(hllc_and_godunov_take_supersonic_flow_from_upwind) {
    const rp_state upwind = {1, 3, 1}, downwind = {0.5, 3.5, 0.8};
    for (size_t i = 1; i < COUNT_OF(FLUXES); i++) {
        assert_flux_of(in_air_flux(FLUXES[i], upwind, downwind), upwind);
        assert_flux_of(in_air_flux(FLUXES[i], mirror_state(downwind), mirror_state(upwind)),
                       mirror_state(upwind));
    }
}

TEST(hllc_and_godunov_take_a_contact_from_upwind) {
    for (size_t i = 1; i < COUNT_OF(FLUXES); i++) {
        for (int sign = -1; sign <= 1; sign++) {
            const rp_state left = {1, 0.2 * sign, 1}, right = {5, 0.2 * sign, 1};
            assert_flux_of(in_air_flux(FLUXES[i], left, right), sign > 0 ? left : right);
        }
    }
}

static void assert_no_flux(rp_conserved flux) {
    assert_true(isnan(flux.mass) && isnan(flux.momentum) && isnan(flux.energy));
}

TEST(invalid_input_has_no_flux) {
    const rp_state good = {1, 0, 1};
    const rp_state bad[] = {{0, 0, 0},   {-1, 0, 1},       {1, 0, -1},       {1, 0, 0},
                            {1, NAN, 1}, {INFINITY, 0, 1}, {1, INFINITY, 1}, {1, 0, INFINITY}};
    for (size_t i = 0; i < COUNT_OF(FLUXES); i++) {
        for (size_t j = 0; j < COUNT_OF(bad); j++) {
            assert_no_flux(in_air_flux(FLUXES[i], good, bad[j]));
            assert_no_flux(in_air_flux(FLUXES[i], bad[j], good));
            assert_no_flux(in_air_flux(FLUXES[i], bad[j], bad[j]));
        }
        assert_no_flux(rp_numerical_flux(FLUXES[i], good, good, 1));
        assert_no_flux(rp_numerical_flux(FLUXES[i], good, good, INFINITY));
    }
    assert_no_flux(in_air_flux((rp_flux)3, good, good));
}

/* E - rho u^2/2 has no digit of this pressure left. */
TEST(a_cold_stream_has_a_flux) {
    for (int i = 1; i <= 90; i++) {
        const rp_state cold = {0.1 * i, 0.7, 1e-20}, thinner = {0.03 * i, 0.7, 1e-20};
        assert_flux_of(in_air_flux(FLUXES[i % 3], cold, cold), cold);
        assert_flux_of(in_air_flux(FLUXES[1 + i % 2], cold, thinner), cold);
    }
}

RUN_TESTS(cmocka_unit_test(equal_states_give_the_euler_flux),
          cmocka_unit_test(mirrored_states_give_the_mirrored_flux),
          cmocka_unit_test(lax_friedrichs_has_its_value_by_hand),
          cmocka_unit_test(hllc_agrees_with_its_textbook_form),
          cmocka_unit_test(godunov_takes_the_sonic_point_of_a_fan),
          cmocka_unit_test(hllc_and_godunov_take_supersonic_flow_from_upwind),
          cmocka_unit_test(hllc_and_godunov_take_a_contact_from_upwind),
          cmocka_unit_test(invalid_input_has_no_flux), cmocka_unit_test(a_cold_stream_has_a_flux))
