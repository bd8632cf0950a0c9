#include "support/testing.h"

#include "base/random.h"
#include "dg/limiter.h"

#define GAMMA 1.4

/* rho = 1.4, u = 0.5 and p = 1, so that c = 1 and H = 2.625. */
static const triple MEAN = {{1.4, 0.7, 2.675}};

/* The sum of the eigenvectors (1, u - c, H - u c), (1, u, u^2/2) and (1, u + c, H + u c). */
static triple waves(double slow, double entropy, double fast) {
    return (triple){{slow + entropy + fast, -0.5 * slow + 0.5 * entropy + 1.5 * fast,
                     2.125 * slow + 0.125 * entropy + 3.125 * fast}};
}

static void assert_same(triple got, triple want) {
    for (int v = 0; v < VARIABLES; v++) {
        assert_near(got.of[v], want.of[v], 2e-14);
    }
}

TEST(the_characteristic_fields_are_the_eigenvectors) {
    const linearisation mean = linearise(MEAN, GAMMA);
    assert_same(to_characteristic(&mean, waves(2, -3, 5)), (triple){{2, -3, 5}});
    assert_same(from_characteristic(&mean, (triple){{2, -3, 5}}), waves(2, -3, 5));
}

typedef struct {
    int modes;
    double backward, forward, allowance, before[3], after[3];
} limiter_case;

static triple in_field(int field, double value, double in_others) {
    return waves(field == 0 ? value : in_others, field == 1 ? value : in_others,
                 field == 2 ? value : in_others);
}

/* The other two fields are smooth, and must keep all their modes. */
static void assert_limited(const limiter_case *given, int field, double sign) {
    const double smooth[] = {0.4, 0.1, 0.05};
    const linearisation mean = linearise(MEAN, GAMMA);
    polynomial cell = {{MEAN}};
    for (int n = 1; n < given->modes; n++) {
        cell.mode[n] = in_field(field, sign * given->before[n - 1], smooth[n - 1]);
    }

    limit_slopes(&cell, given->modes, &mean, in_field(field, sign * given->backward, 1),
                 in_field(field, sign * given->forward, 1), given->allowance);
    assert_same(cell.mode[0], MEAN);
    for (int n = 1; n < given->modes; n++) {
        assert_same(cell.mode[n], in_field(field, sign * given->after[n - 1], smooth[n - 1]));
    }
}

static void assert_cases(const limiter_case *cases, size_t count) {
    for (size_t i = 0; i < 6 * count; i++) {
        assert_limited(&cases[i / 6], (int)(i % 3), i % 2 ? -1 : 1);
    }
}

TEST(tvd_limits_each_field_on_its_own) {
    const limiter_case cases[] = {
        {2, 1, 2, 0, {0.9}, {0.9}},
        {2, 1, 2, 0, {1.5}, {1}},
        {2, 2, 1, 0, {1.5}, {1}},
        {2, 1, 2, 0, {-0.5}, {0}}, /* against the means */
        {2, 1, -2, 0, {0.5}, {0}}, /* at an extremum */
        {3, 1, 2, 0, {0.6, 0.3}, {0.6, 0.3}},
        {3, 1, 2, 0, {0.8, 0.3}, {0.8, 0}},  /* the right face overshoots */
        {3, 1, 2, 0, {0.8, -0.3}, {0.8, 0}}, /* the left face does */
        {3, 1, 2, 0, {0.2, 0.3}, {0.2, 0}},  /* a face has the wrong sign */
        {4, 1, 2, 0, {0.6, 0.1, 0.2}, {0.6, 0.1, 0.2}},
        {4, 1, 2, 0, {0.6, 0.1, 0.4}, {0.6, 0, 0}},
    };
    assert_cases(cases, COUNT_OF(cases));
}

TEST(tvb_spares_deviations_within_its_allowance) {
    const limiter_case cases[] = {
        {3, 1, -1, 0.5, {0.3, 0.1}, {0.3, 0.1}}, {3, 1, -1, 0.5, {0.3, 0.3}, {0.3, 0}},
        {3, 1, -1, 0.5, {0.6, 0.1}, {0, 0}},     {3, 1, 2, 0.5, {0.2, 0.3}, {0.2, 0.3}},
        {3, 1, 2, 0.5, {1.5, 0.3}, {1, 0}},
    };
    assert_cases(cases, COUNT_OF(cases));
}

TEST(a_density_is_scaled_just_to_its_floor) {
    const linearisation mean = linearise(MEAN, GAMMA);
    polynomial cell = {{MEAN, waves(0, 1.3, 0)}};
    keep_positive(&cell, 2, &mean);
    assert_same(cell.mode[1], waves(0, 1.3, 0));

    cell.mode[1] = waves(0, 2.8, 0);
    keep_positive(&cell, 2, &mean);
    assert_same(cell.mode[1], waves(0, 1.4 * (1 - 1e-6), 0));
}

TEST(a_pressure_is_scaled_just_to_its_floor) {
    const linearisation mean = linearise(MEAN, GAMMA);
    polynomial cell = {{MEAN, {{0, 0, 10}}}};
    keep_positive(&cell, 2, &mean);
    assert_same(cell.mode[1], (triple){{0, 0, 2.5 * (1 - 1e-6)}});
}

static void assert_positive_at(const polynomial *cell, int modes, double x) {
    const double basis[] = {1, x, 1.5 * x * x - 0.5, 2.5 * x * x * x - 1.5 * x};
    double u[VARIABLES] = {0};
    for (int i = 0; i < modes * VARIABLES; i++) {
        u[i % VARIABLES] += basis[i / VARIABLES] * cell->mode[i / VARIABLES].of[i % VARIABLES];
    }
    assert_true(u[0] > 0 && u[2] > u[1] * u[1] / (2 * u[0]));
}

TEST(any_polynomial_becomes_positive_at_its_faces_and_nodes) {
    const double nodes[][2] = {
        {0, sqrt(1.0 / 3)},
        {0, sqrt(0.6)},
        {sqrt((3 - 2 * sqrt(1.2)) / 7), sqrt((3 + 2 * sqrt(1.2)) / 7)},
    };
    const linearisation mean = linearise(MEAN, GAMMA);
    random_stream random;
    random_seed(&random, 6);
    for (int trial = 0; trial < 3000; trial++) {
        const int modes = 2 + trial % 3;
        polynomial cell = {{MEAN}};
        for (int i = VARIABLES; i < modes * VARIABLES; i++) {
            const double size = random_log_uniform(&random, 0.01, 5);
            cell.mode[i / VARIABLES].of[i % VARIABLES] = random_sign(&random) * size;
        }

        keep_positive(&cell, modes, &mean);
        assert_same(cell.mode[0], MEAN);
        for (int sign = -1; sign <= 1; sign += 2) {
            assert_positive_at(&cell, modes, sign);
            assert_positive_at(&cell, modes, sign * nodes[modes - 2][0]);
            assert_positive_at(&cell, modes, sign * nodes[modes - 2][1]);
        }
    }
}

RUN_TESTS(cmocka_unit_test(the_characteristic_fields_are_the_eigenvectors),
          cmocka_unit_test(tvd_limits_each_field_on_its_own),
          cmocka_unit_test(tvb_spares_deviations_within_its_allowance),
          cmocka_unit_test(a_density_is_scaled_just_to_its_floor),
          cmocka_unit_test(a_pressure_is_scaled_just_to_its_floor),
          cmocka_unit_test(any_polynomial_becomes_positive_at_its_faces_and_nodes))
