/* What a run must keep, whatever its accuracy. */
#include "running.h"

#include "dg/cell_store.h"
#include "dg/stage.h"

static void assert_same_cells(const cell_store *a, const cell_store *b, double tolerance) {
    for (size_t cell = 0; cell < a->grid.cells; cell++) {
        for (int n = 0; n < a->modes; n++) {
            assert_conserved_near(coefficient(a, cell, n), coefficient(b, cell, n), tolerance);
        }
    }
}

static cell_store run_at_width(exact_target against, rp_dg_options options, double h, int lanes) {
    cell_store cells = initial_cells(against, h, options.degree);
    evolution setup = evolution_of(&against, options);
    setup.lanes = lanes;
    advance_cells(setup, &cells);
    return cells;
}

static void assert_same_at_every_width(exact_target against, rp_dg_options options, double h) {
    cell_store scalar = run_at_width(against, options, h, 1);
    for (int lanes = 2; lanes <= BLOCK && kernels_for(lanes); lanes *= 2) {
        cell_store wide = run_at_width(against, options, h, lanes);
        assert_same_cells(&scalar, &wide, 0);
        store_free(&wide);
    }
    store_free(&scalar);
}

/* The waves reach both boundaries, and neither lies at the end of a vector. */
TEST(every_vector_width_gives_the_same_bits) {
    const rp_problem problem =
        in_air((rp_state){1, 0.5, 1}, (rp_state){0.8, 0.6, 0.9}, (rp_source){0.1, 0.05, 0.1});
    assert_non_null(kernels_for(2));
    assert_null(kernels_for(3));
    for (int i = 0; i < 4 * 3 * 3; i++) {
        rp_dg_options options =
            method((rp_scheme)((i + i / 4) % 4), i % 4, (rp_flux)(i / 4 % 3), (rp_limiter)(i / 12));
        options.tvb_constant = 2;
        assert_same_at_every_width(target_of(problem, 0.5, -0.25, 0.55), options, 0.05);
    }
}

TEST(every_vector_width_keeps_positivity_alike) {
    for (int degree = 1; degree <= RP_MAX_DEGREE; degree++) {
        rp_dg_options options = method(RP_SCHEME_SOLVER, degree, RP_FLUX_LLF, RP_LIMITER_TVB);
        options.tvb_constant = 1e4;
        assert_same_at_every_width(preset_target("toro2"), options, 0.025);
    }
}

/* Cells count as calm by the ghost cells beyond the ends, which a run overwrites before use. */
static void defeat_skipping(cell_store *cells) {
    const slot_range whole = whole_range(cells);
    cells->now[whole.begin - 1] = cells->now[whole.end] = -1;
    const slot_range active = initial_active_range(cells);
    assert_memory_equal(&active, &whole, sizeof whole);
}

TEST(skipping_calm_cells_changes_nothing) {
    const char *names[] = {"sod", "test2", "test6", "smooth"};
    const double widths[] = {0.005, 0.05, 0.05, 0.02};
    for (int i = 0; i < 16; i++) {
        exact_target against = preset_target(names[i / 4]);
        against.exact.time /= 4;
        const rp_dg_options options =
            method((rp_scheme)((i + i / 4) % 4), i % 4, (rp_flux)(i % 2), RP_LIMITER_TVD);
        cell_store skipping = initial_cells(against, widths[i / 4], options.degree);
        cell_store full = initial_cells(against, widths[i / 4], options.degree);
        assert_true(initial_active_range(&skipping).end < whole_range(&skipping).end);
        defeat_skipping(&full);

        advance_cells(evolution_of(&against, options), &skipping);
        advance_cells(evolution_of(&against, options), &full);
        assert_same_cells(&skipping, &full, 1e-20);
        store_free(&skipping);
        store_free(&full);
    }
}

/* What the cells have gained since t = 0, less what came in through the two ends. */
static rp_conserved created(rp_problem problem, rp_dg_options options, double time) {
    const exact_target against = target_of(problem, time, -4, 4);
    cell_store cells = run_at_width(against, options, 0.05, 0);
    rp_conserved sum = {0};
    for (size_t i = 0; i < cells.grid.cells; i++) {
        const rp_state data = i < cells.grid.anchor_face ? problem.left : problem.right;
        sum = add_multiple(sum, 0.05,
                           add_multiple(coefficient(&cells, i, 0), -1, conserved_of(data, AIR)));
    }
    store_free(&cells);
    sum = add_multiple(sum, -time, flux_across(problem.left, AIR, 0));
    return add_multiple(sum, time, flux_across(problem.right, AIR, 0));
}

TEST(without_a_source_everything_is_conserved) {
    const rp_problem problem = in_air((rp_state){1, 0.75, 1}, (rp_state){0.2, 0, 0.1}, NO_SOURCE);
    for (int i = 0; i < 12; i++) {
        const rp_dg_options options = method(RP_SCHEME_KT, i % 4, (rp_flux)(i / 4), RP_LIMITER_TVD);
        assert_conserved_near(created(problem, options, 0.3), (rp_conserved){0}, 1e-14);
    }
}

/* Test 3 enters the source supersonic, with F = (2, 5, 11) at all times, and K = (0.1, 0.1, 0.2).
 */
TEST(the_source_creates_k_times_the_inflow) {
    for (int i = 0; i < 16; i++) {
        const rp_dg_options options =
            method((rp_scheme)(i / 4), i % 4, RP_FLUX_HLLC, RP_LIMITER_TVD);
        assert_conserved_near(created(preset("test3"), options, 0.25),
                              ((rp_conserved){0.05, 0.125, 0.55}), 1e-13);
    }
}

TEST(a_source_of_energy_alone_conserves_the_rest) {
    const rp_problem problem =
        in_air((rp_state){1, 0.5, 1}, (rp_state){0.5, 0.4, 0.6}, (rp_source){0, 0, 0.3});
    const rp_scheme schemes[] = {RP_SCHEME_SPLITTING, RP_SCHEME_SOLVER, RP_SCHEME_EXACT};
    for (size_t i = 0; i < COUNT_OF(schemes); i++) {
        const rp_conserved gain = created(problem, paper_method(schemes[i]), 0.3);
        assert_near(fabs(gain.mass) + fabs(gain.momentum), 0, 1e-14);
        assert_true(gain.energy > 0.1);
    }
}

static long steps_taken(exact_target against, rp_dg_options options, double h) {
    cell_store cells = initial_cells(against, h, options.degree);
    const long steps = advance_cells(evolution_of(&against, options), &cells).steps;
    store_free(&cells);
    return steps;
}

/* |u| + c = 2 and t/h = 10, so there are 20/CFL steps, rounded up. */
TEST(the_step_follows_the_cfl_number) {
    const rp_state gas = {1.4, -1, 1};
    const exact_target uniform = target_of(in_air(gas, gas, NO_SOURCE), 1, -1, 1);
    const long steps[] = {23, 67, 112, 174};
    rp_dg_options options = rp_dg_defaults();
    for (options.degree = 0; options.degree <= RP_MAX_DEGREE; options.degree++) {
        assert_int_equal(steps_taken(uniform, options, 0.1), steps[options.degree]);
    }
    options = rp_dg_defaults();
    options.cfl = 0.07;
    assert_int_equal(steps_taken(uniform, options, 0.1), 286);
}

/* Sod's fastest speed is sqrt(1.4) at first, and 2.19 once the shock has formed. */
TEST(a_fixed_step_keeps_the_first_speed) {
    rp_dg_options options = rp_dg_defaults();
    assert_in_range(steps_taken(preset_target("sod"), options, 0.01), 230, 250);
    options.fixed_step = 1;
    assert_int_equal(steps_taken(preset_target("sod"), options, 0.01), 132);
}

TEST(a_limited_contact_gains_no_variation) {
    const rp_problem contact = in_air((rp_state){2, 1, 1}, (rp_state){1, 1, 1}, NO_SOURCE);
    for (int i = 0; i < 6; i++) {
        const rp_limiter limiter = i % 2 ? RP_LIMITER_TVD : RP_LIMITER_NONE;
        cell_store cells =
            run_at_width(target_of(contact, 0.3, -1, 1.5),
                         method(RP_SCHEME_KT, 1 + i / 2, RP_FLUX_LLF, limiter), 0.05, 0);
        double variation = 0;
        for (size_t j = 1; j < cells.grid.cells; j++) {
            variation += fabs(coefficient(&cells, j, 0).mass - coefficient(&cells, j - 1, 0).mass);
        }
        store_free(&cells);
        if (limiter == RP_LIMITER_TVD) {
            assert_near(variation, 1, 1e-13);
        } else {
            assert_between(variation, 1.001, 2);
        }
    }
}

RUN_TESTS(cmocka_unit_test(every_vector_width_gives_the_same_bits),
          cmocka_unit_test(every_vector_width_keeps_positivity_alike),
          cmocka_unit_test(skipping_calm_cells_changes_nothing),
          cmocka_unit_test(without_a_source_everything_is_conserved),
          cmocka_unit_test(the_source_creates_k_times_the_inflow),
          cmocka_unit_test(a_source_of_energy_alone_conserves_the_rest),
          cmocka_unit_test(the_step_follows_the_cfl_number),
          cmocka_unit_test(a_fixed_step_keeps_the_first_speed),
          cmocka_unit_test(a_limited_contact_gains_no_variation))
