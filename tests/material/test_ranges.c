/* A user's function has a range, and only so many digits. */
#include "materials.h"

#include "support/decoded.h"
#include "support/random_materials.h"

/* A built-in material as a callback that is NaN outside a box of rho and e. */
typedef struct {
    rp_material inner;
    double rho[2], e[2];
} cut_material;

static double cut_pressure(void *context, double rho, double e) {
    const cut_material *cut = context;
    return rho > cut->rho[0] && rho < cut->rho[1] && e > cut->e[0] && e < cut->e[1]
               ? rp_material_pressure(&cut->inner, rho, e)
               : NAN;
}

static rp_material callback_of(cut_material *cut) {
    return (rp_material){.kind = RP_MATERIAL_CALLBACK, .pressure = cut_pressure, .context = cut};
}

static const rp_material AIR = {RP_MATERIAL_IDEAL, {1.4}};

TEST(a_fan_is_not_extrapolated_beyond_the_range) {
    cut_material cut = {AIR, {0, INFINITY}, {1.9, INFINITY}};
    const rp_material left = callback_of(&cut);
    const rp_problem sod = between(&left, (rp_state){1, 0, 1}, &AIR, (rp_state){0.125, 0, 0.1});
    assert_fails(sod, RP_INVALID, "outside its range");

    /* On the isentrope e = 2.5 rho^0.4, so the range ends at rho = 0.76^2.5 = 0.50354. */
    assert_fails(sod, RP_INVALID, "left side ends at rho = 0.5035");
}

/* The box that the states of one side's waves span. */
static void span_of(const rp_solution *solution, const rp_material *material, rp_side side,
                    double rho[2], double e[2]) {
    const rp_state data = side == RP_LEFT ? solution->problem.left : solution->problem.right;
    rho[0] = rho[1] = data.rho;
    e[0] = e[1] = rp_material_energy(material, data.rho, data.p);
    for (int i = 0; i < solution->wave_count; i++) {
        const rp_wave *wave = &solution->waves[i];
        if (wave->family == (side == RP_LEFT ? 1 : 3)) {
            const rp_state state = side == RP_LEFT ? wave->right : wave->left;
            const double energy = rp_material_energy(material, state.rho, state.p);
            rho[0] = fmin(rho[0], state.rho), rho[1] = fmax(rho[1], state.rho);
            e[0] = fmin(e[0], energy), e[1] = fmax(e[1], energy);
        }
    }
}

/* Moves one end of a range to somewhere about the span. Returns whether that cuts into it. */
static bool cut_about(random_stream *random, const double span[2], double data, double range[2]) {
    const int end = random_chance(random, 0.5);
    const double reach =
        (span[end] - data) + (end ? 1 : -1) * 1e-3 * (span[1] - span[0] + fabs(data));
    range[end] = data + reach * random_log_uniform(random, 0.05, 4);
    return end ? range[end] < span[end] : range[end] > span[end];
}

TEST(a_range_cut_at_random_gives_the_uncut_answer_or_names_its_end) {
    random_stream random;
    random_seed(&random, 19);
    int answered = 0, refused = 0, needless = 0;
    for (int i = 0; i < 400; i++) {
        material_problem made;
        random_material_problem(&random, (problem_family)(i % FAMILY_CALLBACK), &made);
        rp_solution want, got;
        if (rp_solve(&made.problem, &want, NULL) != RP_OK || made.problem.right.rho == 0) {
            continue;
        }

        const rp_side side = (rp_side)(i / FAMILY_CALLBACK % 2);
        cut_material cut = {made.materials[side], {0, INFINITY}, {-INFINITY, INFINITY}};
        const rp_material callback = callback_of(&cut);
        rp_set_material(&made.problem, side, &callback, NULL);
        if (rp_solve(&made.problem, &got, NULL) != RP_OK || expected_accuracy(&got) > 1e-4) {
            /* Even uncut, a liquid's pressure hides its c^2 on the way to vacuum. */
            assert_true(cut.inner.kind == RP_MATERIAL_NASG && cut.inner.parameters[1] > 0);
            continue;
        }

        const rp_state data = side == RP_LEFT ? made.problem.left : made.problem.right;
        double rho[2], e[2];
        span_of(&want, &cut.inner, side, rho, e);
        const bool needs_more =
            random_chance(&random, 0.5)
                ? cut_about(&random, rho, data.rho, cut.rho)
                : cut_about(&random, e, rp_material_energy(&cut.inner, data.rho, data.p), cut.e);

        rp_error error;
        const rp_status status = rp_solve(&made.problem, &got, &error);
        if (status == RP_OK) {
            assert_false(needs_more && rho[0] > 0);
            assert_int_equal(rp_check(&got, NULL, &error), RP_OK);
            assert_near(distance_between(&got, &want), 0, 10 * expected_accuracy(&got));
            answered++;
        } else {
            assert_contains(error.message, "outside its range");
            assert_int_equal(status, RP_INVALID);

            needless += !needs_more && rho[0] > 0;
            refused++;
        }
    }

    /* Where p changes its sign, the way to a state leads through energies beyond both its ends. */
    assert_true(answered > 100 && refused > 50 && needless < refused / 10);
}

TEST(a_narrow_range_is_found_wherever_the_zero_of_e_lies) {
    const double zeros[] = {2e6, -2e6, 3.7e9, -8e11, 0};
    const rp_state left = {10, 0, 2e6}, right = {9.5, 0, 1.85e6};
    for (size_t i = 0; i < COUNT_OF(zeros); i++) {
        const double e = zeros[i] + 2e6 / 3;
        cut_material cut = {{RP_MATERIAL_NASG, {1.3, 0, 0, zeros[i]}},
                            {9, 11},
                            {e - 0.1 * fabs(e), e + 0.1 * fabs(e)}};
        const rp_material callback = callback_of(&cut), gas = {RP_MATERIAL_IDEAL, {1.3}};
        const rp_solution got = solved(in_material(&callback, left, right));
        const rp_solution want = solved(in_material(&gas, left, right));
        assert_near(distance_between(&got, &want), 0, expected_accuracy(&got));
        assert_between(expected_accuracy(&got), 1e-9, 1e-5);
    }
}

/* On its cold curve p = A rho^E the solid is a gas of gamma = E, whatever its Grueneisen term. */
TEST(a_solid_on_its_cold_curve_expands_into_vacuum) {
    random_stream random;
    random_seed(&random, 11);
    for (int i = 0; i < 200; i++) {
        const double exponent = i ? random_uniform(&random, 1.2, 7) : 2;
        const double rho = i ? random_log_uniform(&random, 0.3, 3) : 1;
        const double gruneisen = i ? random_log_uniform(&random, 0.1, 3) : 0.5;
        const rp_material solid = {RP_MATERIAL_COCHRAN_CHAN, {1, 0.5, 0, exponent, 0, gruneisen}};
        const rp_state state = {rho, 0, 0.5 * pow(rho, exponent)};
        const rp_solution got = solved(in_material(&solid, state, VACUUM));

        const double c = sqrt(exponent * state.p / rho);
        assert_int_equal(got.waves[0].kind, RP_WAVE_RAREFACTION);
        assert_close(got.waves[0].speeds[0], -c, 1e-13);
        assert_close(got.waves[0].speeds[1], 2 * c / (exponent - 1), 1e-11);
    }
}

RUN_TESTS(cmocka_unit_test(a_fan_is_not_extrapolated_beyond_the_range),
          cmocka_unit_test(a_range_cut_at_random_gives_the_uncut_answer_or_names_its_end),
          cmocka_unit_test(a_narrow_range_is_found_wherever_the_zero_of_e_lies),
          cmocka_unit_test(a_solid_on_its_cold_curve_expands_into_vacuum))
