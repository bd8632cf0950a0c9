/* The schemes at a jump of a duct's area. */
#include "running.h"

#include "gas/gas.h"

static rp_source_face duct_face(rp_state left, rp_state right, double area_l, double area_r) {
    rp_source_face face = {.left = left, .right = right, .gamma = 1.4};
    rp_set_face_area(&face, area_l, area_r);
    return face;
}

/* The isentropic flow from a reservoir with rho = p = 1, and its area over the throat's. */
static rp_state from_reservoir(double mach, double *area) {
    const double cooling = 1 / (1 + 0.2 * mach * mach);
    *area = pow(1.2 * cooling, -3) / fabs(mach);
    return (rp_state){pow(cooling, 2.5), mach * sqrt(1.4 * cooling), pow(cooling, 3.5)};
}

TEST(a_steady_flow_keeps_its_own_fluxes) {
    const double machs[][2] = {{0.3, 0.7}, {-0.3, -0.7}, {3, 2}, {-1.5, -2.5}};
    for (size_t i = 0; i < 2 * COUNT_OF(machs); i++) {
        double areas[2];
        const rp_state left = from_reservoir(machs[i / 2][0], &areas[0]),
                       right = from_reservoir(machs[i / 2][1], &areas[1]);
        const rp_source_face face = duct_face(left, right, areas[0], areas[1]);
        rp_flux_pair fluxes;
        assert_int_equal((i % 2 ? rp_kt_fluxes : rp_exact_fluxes)(&face, &fluxes), RP_OK);
        assert_conserved_near(fluxes.minus, euler_flux(left, AIR), 1e-13);
        assert_conserved_near(fluxes.plus, euler_flux(right, AIR), 1e-13);
    }
}

TEST(kt_makes_sonic_what_cannot_pass) {
    double area, throat;
    const rp_state inflow = from_reservoir(0.5, &area), sonic = from_reservoir(1, &throat);
    const rp_source_face face = duct_face(inflow, sonic, area, throat / 2);
    rp_flux_pair fluxes;
    assert_int_equal(rp_kt_fluxes(&face, &fluxes), RP_OK);
    assert_int_equal(fluxes.corrections[RP_CORRECTION_ZERO_ROOT], 1);
    assert_conserved_near(fluxes.plus, euler_flux(sonic, AIR), 1e-14);
}

TEST(a_face_tells_its_areas) {
    const rp_state rest = {1, 0, 1};
    const rp_source_face face = duct_face(rest, rest, 2, 3), bad = duct_face(rest, rest, 2, -1);
    rp_flux_pair fluxes;
    assert_close(rp_get_face_area(&face, RP_RIGHT), 3, 0);
    assert_close(rp_get_face_area(&(rp_source_face){0}, RP_LEFT), 1, 0);
    assert_int_equal(rp_solver_fluxes(&face, &fluxes), RP_INVALID);
    assert_int_equal(rp_kt_fluxes(&bad, &fluxes), RP_INVALID);
    assert_int_equal(rp_exact_fluxes(&bad, &fluxes), RP_INVALID);
}

TEST(exact_converges_on_each_structure_and_kt_not_on_an_inner_shock) {
    const char *const names[] = {"duct-subsonic", "duct-supersonic", "duct-sonic", "duct-shock"};
    for (size_t i = 0; i <= COUNT_OF(names); i++) {
        const bool is_kt = i == COUNT_OF(names);
        const exact_target against = preset_target(names[i - is_kt]);
        const rp_dg_options options = paper_method(is_kt ? RP_SCHEME_KT : RP_SCHEME_EXACT);
        const double coarse = density_error(against, options, 0.08),
                     fine = density_error(against, options, 0.02);
        assert_int_equal(fine < coarse / 2, !is_kt);
    }
}

RUN_TESTS(cmocka_unit_test(a_steady_flow_keeps_its_own_fluxes),
          cmocka_unit_test(kt_makes_sonic_what_cannot_pass),
          cmocka_unit_test(a_face_tells_its_areas),
          cmocka_unit_test(exact_converges_on_each_structure_and_kt_not_on_an_inner_shock))
