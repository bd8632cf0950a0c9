#include "running.h"

#include "base/worker_pool.h"

#include <string.h>

/* Helpers that never come: the leader cuts each step as for them, and takes every part. */
static void assert_same_in_parts(exact_target against, rp_dg_options options, int helpers) {
    const double h = 1.0 / 3000;
    cell_store alone = initial_cells(against, h, options.degree);
    cell_store shared = initial_cells(against, h, options.degree);
    evolution setup = evolution_of(&against, options);
    evolution_counts counts[2];
    rp_error errors[2] = {{""}, {""}};
    const rp_status status = evolve(&setup, &alone, &counts[0], &errors[0]);

    worker_pool pool = {.helpers = helpers};
    setup.pool = &pool;
    assert_int_equal(evolve(&setup, &shared, &counts[1], &errors[1]), status);
    assert_true(status != RP_OK || pool.job);
    assert_string_equal(errors[1].message, errors[0].message);
    assert_int_equal(counts[1].steps, counts[0].steps);
    assert_in_range(counts[1].repeated_steps, 0, status != RP_OK);
    assert_memory_equal(counts[1].corrections, counts[0].corrections, sizeof counts[0].corrections);
    for (size_t cell = 0; cell < alone.grid.cells; cell++) {
        for (int mode = 0; mode < alone.modes; mode++) {
            const rp_conserved both[] = {coefficient(&alone, cell, mode),
                                         coefficient(&shared, cell, mode)};
            assert_memory_equal(&both[0], &both[1], sizeof both[0]);
        }
    }
    store_free(&alone);
    store_free(&shared);
}

/* A wide pulse makes every cell active from the first step. */
static exact_target everywhere_active(rp_problem problem) {
    exact_target against = target_of(problem, 0.01, -0.1713, 0.2109);
    against.exact.pulse = (density_pulse){0.2, 0, 0.2};
    return against;
}

TEST(any_number_of_parts_gives_the_same_bits) {
    const rp_problem problem =
        in_air((rp_state){1, 1, 1}, (rp_state){0.4, 1.5, 0.5}, (rp_source){0.1, -0.2, 0.2});
    for (int i = 0; i < 12; i++) {
        const rp_dg_options options =
            method((rp_scheme)((i + i / 4) % 4), i % 4, (rp_flux)(i / 4), (rp_limiter)(i % 2));
        assert_same_in_parts(everywhere_active(problem), options, 1 + i % 3);
    }
}

TEST(so_it_does_while_the_waves_spread_from_a_source_between_two_parts) {
    const rp_problem problem =
        in_air((rp_state){1, 1, 1}, (rp_state){1, 1, 1}, (rp_source){0.5, 0.1, 0.2});
    exact_target against = everywhere_active(problem);
    against.domain[0] = -against.domain[1];
    assert_same_in_parts(against, paper_method(RP_SCHEME_KT), 1);
    assert_same_in_parts(target_of(problem, 0.08, -0.2, 0.3), paper_method(RP_SCHEME_SOLVER), 2);
}

TEST(a_failure_is_the_same_too) {
    const rp_problem blast = in_air((rp_state){1, 0, 1000}, (rp_state){1, 0, 0.01}, (rp_source){0});
    assert_same_in_parts(everywhere_active(blast),
                         method(RP_SCHEME_SOLVER, 2, RP_FLUX_LLF, RP_LIMITER_NONE), 2);
}

RUN_TESTS(cmocka_unit_test(any_number_of_parts_gives_the_same_bits),
          cmocka_unit_test(so_it_does_while_the_waves_spread_from_a_source_between_two_parts),
          cmocka_unit_test(a_failure_is_the_same_too))
