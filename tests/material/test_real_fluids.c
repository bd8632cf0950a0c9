/* Materials in thermal form, and functions of a stated accuracy. */
#include "materials.h"

#include "support/decoded.h"
#include "support/random_materials.h"

static const rp_material CO2 = {RP_MATERIAL_PENG_ROBINSON, {304.13, 7377300, 0.2239, 188.92, 655}};

/* As Peng and Robinson wrote it, in v. */
static int textbook_co2(void *context, double rho, double t, double *p, double *e, double *c2) {
    (void)context;
    *c2 = NAN;
    const double tc = 304.13, pc = 7377300, omega = 0.2239, r = 188.92, v = 1 / rho, root = sqrt(2);
    const double a = 0.45723553 * r * r * tc * tc / pc, b = 0.07779607 * r * tc / pc;
    const double kappa = 0.37464 + 1.54226 * omega - 0.26992 * omega * omega;
    const double base = 1 + kappa * (1 - sqrt(t / tc)), slope = -base * kappa / sqrt(t * tc);
    if (v > b) {
        *p = r * t / (v - b) - a * base * base / (v * v + 2 * b * v - b * b);
        *e = 655 * t + a * (base * base - t * slope) *
                           log((v + (1 - root) * b) / (v + (1 + root) * b)) / (2 * root * b);
    }
    return 0;
}

static rp_state co2_at(double rho, double u, double temperature) {
    double p = NAN, e;
    textbook_co2(NULL, rho, temperature, &p, &e, &(double){NAN});
    return (rp_state){rho, u, p};
}

TEST(peng_robinson_agrees_with_its_textbook_form) {
    const rp_material textbook = rp_thermal_material(textbook_co2, NULL);
    random_stream random;
    random_seed(&random, 24);
    for (int i = 0; i < 40; i++) {
        rp_state states[2];
        for (int side = 0; side < 2; side++) {
            const double temperature = random_uniform(&random, 380, 900);
            const double rho = random_log_uniform(&random, 20, 900);
            states[side] = co2_at(rho, random_uniform(&random, -60, 60), temperature);
            assert_close(rp_material_temperature(&CO2, rho, states[side].p), temperature, 1e-14);
            assert_close(rp_material_temperature(&textbook, rho, states[side].p), temperature,
                         1e-14);

            const double e = rp_material_energy(&textbook, rho, states[side].p);
            assert_close(rp_material_pressure(&CO2, rho, e), states[side].p, 1e-13);
            assert_close(rp_material_pressure(&textbook, rho, e), states[side].p, 1e-13);
        }
        const rp_solution want = solved(in_material(&textbook, states[0], states[1]));
        const rp_solution got = solved(in_material(&CO2, states[0], states[1]));
        assert_same_solution(&got, &want, 1e-10);
    }
    assert_true(isnan(rp_material_temperature(&SHYUE, 1, 1)));
}

typedef struct {
    bool with_sound;
    double coldest;
} thermal_gas;

/* p = rho T and e = T/0.4 + 10, so gamma is 1.4. */
static int offset_gas(void *context, double rho, double t, double *p, double *e, double *c2) {
    const thermal_gas *gas = context;
    *p = rho * t;
    *e = t / 0.4 + 10;
    *c2 = gas->with_sound ? 1.4 * t : *c2;
    return t < gas->coldest ? RP_TWO_PHASE : 0;
}

/* Any function of rho may be added to e and taken from T. That breaks Maxwell's relations. */
static int relabelled_gas(void *context, double rho, double t, double *p, double *e, double *c2) {
    (void)context;
    *c2 = NAN;
    *e = t * t * t * (2 + sin(rho));
    *p = 0.4 * rho * *e;
    return 0;
}

TEST(a_thermal_gas_agrees_with_the_closed_forms) {
    const char *const names[] = {"sod", "toro2", "toro3", "toro5", "lax", "vacuum"};
    for (size_t i = 0; i < 3 * COUNT_OF(names); i++) {
        rp_problem problem = preset(names[i / 3]);
        problem.x0 = 0;
        problem.source = NO_SOURCE;
        thermal_gas gas = {i % 3 == 1};
        const rp_material thermal =
            rp_thermal_material(i % 3 < 2 ? offset_gas : relabelled_gas, &gas);
        const rp_solution want = solved(problem);
        const rp_solution got = solved(in_material(&thermal, problem.left, problem.right));
        assert_near(distance_between(&got, &want), 0, expected_accuracy(&got));
        assert_between(expected_accuracy(&got), 0, i / 3 < 5 ? 1e-8 : 1e-5);
    }
}

TEST(a_wave_that_condenses_is_refused_by_name) {
    thermal_gas gas = {false, 0.75};
    const rp_material thermal = rp_thermal_material(offset_gas, &gas);
    assert_fails(in_material(&thermal, (rp_state){1, 0, 1}, (rp_state){0.125, 0, 0.1}), RP_INVALID,
                 "two-phase");
}

/* A built-in material's pressure, interpolated between the points of an even grid. */
typedef struct {
    rp_material inner;
    int points;
    double rho[2], e[2];
} bilinear_table;

static double table_pressure(void *context, double rho, double e) {
    const bilinear_table *table = context;
    const double cells = table->points - 1;
    const double width = (table->rho[1] - table->rho[0]) / cells, x = (rho - table->rho[0]) / width;
    const double height = (table->e[1] - table->e[0]) / cells, y = (e - table->e[0]) / height;
    if (!(x >= 0 && x <= cells && y >= 0 && y <= cells)) {
        return NAN;
    }

    double p = 0;
    for (int corner = 0; corner < 4; corner++) {
        const double i = floor(x) + (corner & 1), j = floor(y) + (corner >> 1);
        p += (1 - fabs(x - i)) * (1 - fabs(y - j)) *
             rp_material_pressure(&table->inner, table->rho[0] + i * width,
                                  table->e[0] + j * height);
    }
    return p;
}

static void assert_within_stated_accuracy(const rp_solution *got, const rp_solution *want) {
    const double accuracy = expected_accuracy(got);
    assert_between(accuracy, 1e-9, 1e-2);
    assert_near(distance_between(got, want), 0, accuracy);

    const rp_state star = want->waves[0].right;
    const double bulk = star.rho * want->waves[0].sounds[1] * want->waves[0].sounds[1];
    assert_near(got->waves[0].right.p, star.p, accuracy * (fabs(star.p) + bulk));
    assert_close(got->waves[0].right.rho, star.rho, accuracy);
}

TEST(bilinear_tables_give_answers_within_their_stated_accuracy) {
    const rp_material gases[] = {{RP_MATERIAL_VDW, {1.4, 0.3, 0.15}}, SHYUE};
    random_stream random;
    random_seed(&random, 20);
    for (int i = 0; i < 40; i++) {
        bilinear_table table = {gases[i % 2], i % 4 < 2 ? 20 : 500, {0.3, 2.4}, {1, 40}};
        const rp_material callback = {
            RP_MATERIAL_CALLBACK, {i % 4 < 2 ? 1e-3 : 2e-6}, table_pressure, NULL, &table};
        const rp_state left = {random_uniform(&random, 1.2, 1.7),
                               random_uniform(&random, -0.3, 0.3), random_uniform(&random, 5, 10)};
        const rp_state right = {random_uniform(&random, 0.6, 1), 0, random_uniform(&random, 2, 5)};
        const rp_solution want = solved(in_material(&table.inner, left, right));
        const rp_solution got = solved(in_material(&callback, left, right));
        assert_within_stated_accuracy(&got, &want);
    }
}

TEST(a_table_without_a_stated_accuracy_is_told_of_the_flag) {
    bilinear_table table = {SHYUE, 500, {0.3, 2.4}, {1, 40}};
    const rp_material callback = {RP_MATERIAL_CALLBACK, {0}, table_pressure, NULL, &table};
    assert_fails(in_material(&callback, (rp_state){1.7, 0, 10}, (rp_state){1, 0, 2}), RP_INVALID,
                 "--eos-accuracy");
}

static const rp_material STRETCHED_COPPER = {RP_MATERIAL_MIE_GRUNEISEN, {8924, 3910, 0.5, 1.96, 0}};

static double kinked_copper(void *context, double rho, double e) {
    (void)context;
    return rp_material_pressure(rho < 8924 ? &STRETCHED_COPPER : &COPPER, rho, e);
}

/* The fan of the compressed solid as far as rho0, from where the stretched one goes on. */
static rp_state state_on_the_kink(rp_state data) {
    const rp_solution release =
        solved(in_material(&COPPER, data, (rp_state){data.rho, 1500, data.p}));
    double speeds[] = {release.waves[0].speeds[0], release.waves[0].speeds[1]};
    for (int i = 0; i < 60; i++) {
        const double middle = (speeds[0] + speeds[1]) / 2;
        speeds[rp_sample(&release, middle, 1).rho < 8924] = middle;
    }
    return rp_sample(&release, speeds[0], 1);
}

TEST(a_solid_with_a_kink_is_solved_within_the_stated_accuracy) {
    const double accuracies[] = {1e-3, 1e-5, 1e-7, 1e-10};
    const rp_state rest = {8924, 0, 0}, struck = {8924, -900, 0}, pulled = {8924, 300, 0};
    const rp_state loaded = {9400, 0, 8e9}, on_kink = state_on_the_kink(loaded);
    for (size_t i = 0; i < COUNT_OF(accuracies); i++) {
        const rp_material kinked = {RP_MATERIAL_CALLBACK, {accuracies[i]}, kinked_copper};
        rp_solution want = solved(in_material(&COPPER, rest, struck));
        rp_solution got = solved(in_material(&kinked, rest, struck));
        assert_within_stated_accuracy(&got, &want);

        want = solved(in_material(&STRETCHED_COPPER, rest, pulled));
        got = solved(in_material(&kinked, rest, pulled));
        assert_within_stated_accuracy(&got, &want);

        want = solved(in_material(&STRETCHED_COPPER, on_kink,
                                  (rp_state){on_kink.rho, 800 - on_kink.u, on_kink.p}));
        got = solved(in_material(&kinked, loaded, (rp_state){loaded.rho, 800, loaded.p}));
        const double accuracy = expected_accuracy(&got);
        assert_near(got.waves[0].speeds[1], want.waves[0].speeds[1], accuracy * 3910);
        assert_near(got.waves[0].right.p, want.waves[0].right.p, accuracy * 8924 * 3910 * 3910);
    }
}

/* c is 2 in compression and 1 in tension. */
static double bilinear_solid(void *context, double rho, double e) {
    (void)context;
    return (rho > 1 ? 4 : 1) * (rho - 1) + 1e-6 * rho * e;
}

TEST(a_wave_from_a_sharp_kink_is_right_or_withheld) {
    const double accuracies[] = {1e-3, 1e-6, 0},
                 speeds[] = {0.5, 0.2, 1e-2, 1e-3, 3e-4, 1e-6, -1e-6, -1e-3};
    int answers = 0;
    for (size_t i = 0; i < COUNT_OF(accuracies) * COUNT_OF(speeds); i++) {
        const rp_material solid = {
            RP_MATERIAL_CALLBACK, {accuracies[i / COUNT_OF(speeds)]}, bilinear_solid};
        const double u = speeds[i % COUNT_OF(speeds)], c = u > 0 ? 2 : 1;
        const rp_problem problem = in_material(&solid, (rp_state){1, u, 0}, (rp_state){1, -u, 0});
        rp_solution got;
        double residual = 0;
        if (rp_solve(&problem, &got, NULL) == RP_OK && rp_check(&got, &residual, NULL) == RP_OK) {
            /* With p = c^2 (rho - 1), a shock's mass flux is c sqrt(rho). */
            const double flux = u > 0 ? u / 2 + sqrt(u * u / 4 + c * c) : c;
            assert_near(got.waves[0].speeds[0], u - flux, 1e-2 * c);
            answers++;
        }
    }
    assert_true(answers >= 8);
}

TEST(an_accuracy_that_leaves_nothing_is_refused) {
    bilinear_table table = {SHYUE, 20, {0.3, 2.4}, {1, 40}};
    rp_material callback = {RP_MATERIAL_CALLBACK, {5e-3}, table_pressure, NULL, &table};
    assert_fails(in_material(&callback, (rp_state){1.7, 0, 10}, (rp_state){1, 0, 2}),
                 RP_CHECK_FAILED, "expected error");

    rp_problem problem = rp_problem_defaults();
    callback.parameters[0] = 9;
    assert_int_equal(rp_set_material(&problem, RP_LEFT, &callback, NULL), RP_INVALID);
}

RUN_TESTS(cmocka_unit_test(peng_robinson_agrees_with_its_textbook_form),
          cmocka_unit_test(a_thermal_gas_agrees_with_the_closed_forms),
          cmocka_unit_test(a_wave_that_condenses_is_refused_by_name),
          cmocka_unit_test(bilinear_tables_give_answers_within_their_stated_accuracy),
          cmocka_unit_test(a_table_without_a_stated_accuracy_is_told_of_the_flag),
          cmocka_unit_test(a_solid_with_a_kink_is_solved_within_the_stated_accuracy),
          cmocka_unit_test(a_wave_from_a_sharp_kink_is_right_or_withheld),
          cmocka_unit_test(an_accuracy_that_leaves_nothing_is_refused))
