/* Each equation of state against its formula and against differences of its own pressure. */
#include "materials.h"

#include "material/density.h"

static const rp_material HOT_SOLID = {RP_MATERIAL_MIE_GRUNEISEN, {2785, 5328, 1.338, 2, 1.5}};
static const rp_material LOGARITHMIC = {RP_MATERIAL_COCHRAN_CHAN, {2, 3, 5, 2, 1, 0.5}};

static const struct {
    const rp_material *material;
    double rho, p;
} STATES[] = {{&SHYUE, 1.7, 10},        {&DENSE_GAS, 0.879, 1.09}, {&COPPER, 11000, 7e10},
              {&COPPER, 8000, -1e9},    {&WATER, 1000, -1e8},      {&NITROMETHANE, 1400, 2e10},
              {&HOT_SOLID, 2000, 1e10}, {&LOGARITHMIC, 4, 30}};

TEST(pressures_follow_the_formulas) {
    const double x = 1.84 / 2;
    assert_close(rp_material_pressure(&SHYUE, 2, 3),
                 8.545 * (1 - 0.25 / (4.6 * x)) * exp(-4.6 * x) +
                     0.205 * (1 - 0.25 / (1.35 * x)) * exp(-1.35 * x) + 0.25 * 2 * 3,
                 1e-14);
    assert_close(rp_material_pressure(&DENSE_GAS, 1.5, 90), 0.0125 * (135 + 6.75) / 0.5 - 6.75,
                 1e-13);
    assert_close(rp_material_pressure(&WATER, 1000, 1e5),
                 0.19 * 1000 * 1277788 / 0.339 - 1.19 * 7.028e8, 1e-13);

    /* At x = 1/2: p_r = 12 - 10, and e_r = (3 - 5 ln 2)/2. */
    assert_close(rp_material_pressure(&LOGARITHMIC, 4, 7), 2 + 0.5 * 4 * (7 - (3 - 5 * M_LN2) / 2),
                 1e-14);

    /* A shock from rest with u = 1000 runs at c0 + s u, and leaves e = u^2/2. */
    assert_close(rp_material_pressure(&COPPER, 8924 * 5420 / 4420.0, 5e5), 8924 * 5420 * 1000.0,
                 1e-14);
}

TEST(energy_and_density_invert_the_pressure) {
    for (size_t i = 0; i < COUNT_OF(STATES); i++) {
        const rp_material *material = STATES[i].material;
        const double rho = STATES[i].rho, p = STATES[i].p, e = rp_material_energy(material, rho, p);
        assert_close(rp_material_pressure(material, rho, e), p, 1e-13);

        const densities found = densities_from_energy(material, p, e, rho * 1.02, 1);
        assert_int_equal(found.count, 1);
        assert_close(found.values[0], rho, 1e-12);
    }
}

TEST(sound_speeds_match_differences_of_the_pressure) {
    for (size_t i = 0; i < COUNT_OF(STATES); i++) {
        const rp_material *material = STATES[i].material;
        const double rho = STATES[i].rho, p = STATES[i].p, e = rp_material_energy(material, rho, p);
        const double step = 1e-5 * rho, work = p / (rho * rho) * step;
        const double rise = rp_material_pressure(material, rho + step, e + work) -
                            rp_material_pressure(material, rho - step, e - work);
        assert_close(square(rp_material_sound_speed(material, rho, p)), rise / (2 * step), 1e-7);

        material_state low, high;
        material_at(material, rho, fabs(p), &low);
        material_at(material, rho, 2 * fabs(p), &high);
        assert_close(low.bulk_p, (high.bulk - low.bulk) / fabs(p), 1e-12);
        assert_close(low.e_p, (high.e - low.e) / fabs(p), 1e-12);
    }
}

TEST(what_has_no_state_is_nan) {
    assert_true(isnan(rp_material_energy(&DENSE_GAS, 3.1, 1)));
    assert_true(isnan(rp_material_pressure(&COPPER, 30000, 1)));
    assert_true(isnan(rp_material_sound_speed(&DENSE_GAS, 1, 0.5)));
    assert_true(isnan(rp_material_pressure(&SHYUE, -1, 1)));
    assert_true(isnan(rp_material_pressure(&(rp_material){(rp_material_kind)99}, 1, 1)));
}

TEST(bad_materials_and_states_are_refused_with_their_cause) {
    const struct {
        rp_material material;
        const char *cause;
    } cases[] = {{{RP_MATERIAL_NASG, {0.99999999}},
                  "gamma must be finite and greater than 1, not 0.99999999"},
                 {{RP_MATERIAL_VDW, {1.4, 1, -1}}, "b must"},
                 {{RP_MATERIAL_JWL, {1, NAN, 1, 1, 1, 1}}, "B must"},
                 {{RP_MATERIAL_JWL, {1, 1, 1, 1, 0, 1}}, "omega must"},
                 {{RP_MATERIAL_CALLBACK}, "pressure function"},
                 {{(rp_material_kind)-1}, "kind"}};
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        rp_problem problem = rp_problem_defaults();
        rp_error error;
        assert_int_equal(rp_set_material(&problem, RP_LEFT, &cases[i].material, &error),
                         RP_INVALID);
        assert_contains(error.message, cases[i].cause);
    }

    const rp_state fine = {0.5, 0, 1};
    assert_fails(in_material(&DENSE_GAS, fine, (rp_state){1e-200, 0, 1e-200}), RP_INVALID,
                 "other units");
    assert_fails(in_material(&DENSE_GAS, fine, (rp_state){3, 0, 1}), RP_INVALID,
                 "right: at rho = 3");
    assert_fails(in_material(&DENSE_GAS, (rp_state){1, 0, 0.5}, fine), RP_INVALID, "c^2 = -");
    assert_fails(in_material(&DENSE_GAS, (rp_state){-1, 0, 1}, fine), RP_INVALID,
                 "left: the density");
    assert_fails(in_material(&DENSE_GAS, (rp_state){1, 0, NAN}, fine), RP_INVALID, "finite");
}

RUN_TESTS(cmocka_unit_test(pressures_follow_the_formulas),
          cmocka_unit_test(energy_and_density_invert_the_pressure),
          cmocka_unit_test(sound_speeds_match_differences_of_the_pressure),
          cmocka_unit_test(what_has_no_state_is_nan),
          cmocka_unit_test(bad_materials_and_states_are_refused_with_their_cause))
