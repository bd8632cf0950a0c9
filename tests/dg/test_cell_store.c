#include "running.h"

static rp_conserved cubic(const void *context, double x) {
    (void)context;
    return (rp_conserved){x * x * x, 1 - x * x, 2 * x};
}

static rp_conserved step_at_a_half(const void *context, double x) {
    (void)context;
    return (rp_conserved){x >= 0.5, 0, 0};
}

TEST(a_cubic_is_its_own_projection) {
    cell_store cells;
    const uniform_grid grid = {.cells = 5, .h = 0.5, .anchor_face = 2, .anchor = 0.25};
    assert_int_equal(store_create(&cells, grid, 3, (initial_data){cubic}, NULL), RP_OK);
    for (size_t i = 0; i < grid.cells; i++) {
        for (int j = -2; j <= 2; j++) {
            assert_conserved_near(store_value(&cells, cells.now, cells.first + i, j / 2.0),
                                  cubic(NULL, -0.5 + 0.5 * i + j / 8.0), 1e-14);
        }
    }
    store_free(&cells);
}

/* (n + 1/2) times the integral of P_n from 1/2 to 1. */
TEST(a_jump_inside_a_cell_is_projected_exactly) {
    const double modes[] = {1.0 / 4, 9.0 / 16, 15.0 / 32, 21.0 / 256};
    cell_store cells;
    assert_int_equal(store_create(&cells, (uniform_grid){1, 2, 0, -1}, 3,
                                  (initial_data){step_at_a_half, NULL, 0.5}, NULL),
                     RP_OK);
    for (int n = 0; n < MAX_MODES; n++) {
        assert_near(coefficient(&cells, 0, n).mass, modes[n], 1e-15);
    }
    store_free(&cells);
}

TEST(each_volume_rule_is_exact_to_its_degree) {
    for (int modes = 2; modes <= MAX_MODES; modes++) {
        const gauss_rule rule = volume_rule(modes);
        for (int power = 0; power < 2 * modes; power += 2) {
            double sum = 0;
            for (int q = 0; q < rule.pairs; q++) {
                sum += rule.weights[q] * pow(rule.nodes[q], power);
            }
            assert_close(sum, 1.0 / (power + 1), 1e-15);
        }
    }
}

RUN_TESTS(cmocka_unit_test(a_cubic_is_its_own_projection),
          cmocka_unit_test(a_jump_inside_a_cell_is_projected_exactly),
          cmocka_unit_test(each_volume_rule_is_exact_to_its_degree))
