#include "support/testing.h"

#include "verify/grid_plan.h"

#include <math.h>

static grid_request with_source(double from, double to, double h, double cells) {
    return (grid_request){.domain = {from, to}, .has_source = true, .h = h, .cells = cells};
}

static void assert_grid(grid_request request, size_t cells, double from, double to) {
    uniform_grid grid;
    assert_int_equal(plan_grid(&request, &grid, NULL), RP_OK);
    assert_int_equal(grid.cells, cells);
    assert_near(grid_position(&grid, 0), from, 1e-14);
    assert_near(grid_position(&grid, cells), to, 1e-14);
    if (request.has_source) {
        assert_close(grid_position(&grid, grid.anchor_face), request.x0, 0);
    }
}

static void assert_refused(grid_request request, const char *cause) {
    uniform_grid grid;
    rp_error error;
    assert_int_equal(plan_grid(&request, &grid, &error), RP_INVALID);
    assert_contains(error.message, cause);
}

TEST(a_width_widens_the_domain_to_whole_cells) {
    assert_grid(with_source(-3, 7, 0.05, 0), 200, -3, 7);
    assert_grid(with_source(-1, 2, 0.3, 0), 11, -1.2, 2.1);
    assert_grid(with_source(-1e-12, 1, 5, 0), 2, -5, 5);
}

/* 2.1/0.3 is just above 7 in doubles. */
TEST(rounding_adds_no_cell_and_moves_no_end) {
    assert_grid(with_source(-2.1, 2.1, 0.3, 0), 14, -2.1, 2.1);

    double domain[] = {-0.3, 0.25};
    assert_close(widen_to_whole_cells(domain, 0, 0.1), 6, 0);
    assert_close(domain[0], -0.3, 0);
    assert_close(domain[1], 0.3, 1e-15);
}

TEST(a_count_must_put_the_source_on_a_face) {
    assert_grid(with_source(-3, 7, 0, 30), 30, -3, 7);
    assert_refused(with_source(-3, 7, 0, 33), "cells 30 would");
    assert_refused(with_source(-3, 7, 0, 37), "cells 40 would");
    assert_refused(with_source(-3, 7, 0, 1), "cells 10 would");
    assert_refused(with_source(-1, M_PI, 0, 100), "use h");
}

TEST(without_a_source_the_jump_may_cut_a_cell) {
    assert_grid((grid_request){.domain = {-3, 7}, .cells = 33}, 33, -3, 7);
}

TEST(a_domain_that_nobody_chose_is_shifted) {
    grid_request request = with_source(-3, 7, 0, 4);
    request.domain_is_free = true;
    assert_grid(request, 4, -2.5, 7.5);
}

TEST(the_default_is_about_100_cells) {
    assert_grid(with_source(-3, 7, 0, 0), 100, -3, 7);
    assert_grid(with_source(-3, 14, 0, 0), 102, -3, 14);
    assert_grid(with_source(-0.123, 0.877, 0, 0), 101, -0.13, 0.88);
}

TEST(a_round_width_keeps_its_digits) {
    const grid_request request = with_source(-1.2, 3.6, 0, 96);
    uniform_grid grid;
    assert_int_equal(plan_grid(&request, &grid, NULL), RP_OK);
    assert_close(grid.h, 0.05, 0);
}

TEST(impossible_grids_are_refused) {
    assert_refused(with_source(0, 1, 0.1, 0), "inside");
    assert_refused(with_source(1, -1, 0.1, 0), "inside");
    assert_refused(with_source(-1, INFINITY, 0.1, 0), "inside");
    assert_refused(with_source(-1, 1, 1e-7, 0), "20000000 cells is refused");
    assert_refused(with_source(-1, 1, 1e-320, 0), "refused");
    assert_refused(with_source(-1, M_PI, 0, 1e9), "1000000000 cells is refused");
}

TEST(refinement_keeps_the_ends_and_the_source) {
    const uniform_grid grid = refined_grid((uniform_grid){5, 0.5, 2, 1}, 3);
    assert_int_equal(grid.cells, 40);
    assert_close(grid_position(&grid, 0), 0, 0);
    assert_close(grid_position(&grid, 16), 1, 0);
    assert_close(grid_position(&grid, 40), 2.5, 0);
    assert_close(uniform_position((double[]){-1, 2}, 10, 7), 0.05, 0);
}

RUN_TESTS(cmocka_unit_test(a_width_widens_the_domain_to_whole_cells),
          cmocka_unit_test(rounding_adds_no_cell_and_moves_no_end),
          cmocka_unit_test(a_count_must_put_the_source_on_a_face),
          cmocka_unit_test(without_a_source_the_jump_may_cut_a_cell),
          cmocka_unit_test(a_domain_that_nobody_chose_is_shifted),
          cmocka_unit_test(the_default_is_about_100_cells),
          cmocka_unit_test(a_round_width_keeps_its_digits),
          cmocka_unit_test(impossible_grids_are_refused),
          cmocka_unit_test(refinement_keeps_the_ends_and_the_source))
