/* Setting up DG runs and studies in a line each. */
#ifndef DG_RUNNING_H
#define DG_RUNNING_H

#include "exact/solving.h"

#include "verify/study.h"

#define AIR ((rp_gas){1.4, 0})

static inline exact_target target_of(rp_problem problem, double time, double from, double to) {
    return (exact_target){.exact = {.solution = inner_solution(solved(problem)), .time = time},
                          .domain = {from, to}};
}

static inline exact_target preset_target(const char *name) {
    problem_spec spec = spec_defaults();
    assert_int_equal(spec_load(&spec, name, NULL), RP_OK);
    assert_int_equal(spec_validate(&spec, NULL), RP_OK);
    exact_target against =
        target_of(encode_problem(&spec.problem), spec.time, spec.domain[0], spec.domain[1]);
    against.exact.pulse = spec.pulse;
    return against;
}

static inline rp_dg_options method(rp_scheme scheme, int degree, rp_flux flux, rp_limiter limiter) {
    return (rp_dg_options){.scheme = scheme, .degree = degree, .flux = flux, .limiter = limiter};
}

static inline rp_dg_options paper_method(rp_scheme scheme) {
    return method(scheme, 2, RP_FLUX_LLF, RP_LIMITER_TVD);
}

/* The projected data, for the caller to free. */
static inline cell_store initial_cells(exact_target against, double h, int degree) {
    uniform_grid grid;
    cell_store cells;
    assert_int_equal(prepare_target(&against, h, 0, NULL, &grid, NULL), RP_OK);
    against.exact.time = 0;
    assert_int_equal(store_create(&cells, grid, degree, initial_data_of(&against.exact), NULL),
                     RP_OK);
    return cells;
}

static inline evolution_counts advance_cells(evolution setup, cell_store *cells) {
    evolution_counts counts;
    rp_error error;
    if (evolve(&setup, cells, &counts, &error) != RP_OK) {
        fail_msg("%s", error.message);
    }
    return counts;
}

static inline rp_conserved coefficient(const cell_store *cells, size_t cell, int mode) {
    return store_get(cells, cells->now, cells->first + cell, mode);
}

/* Runs on grids from h down, for the caller to free. Some may have failed. */
static inline series studied(exact_target against, rp_dg_options options, double h, size_t levels) {
    series results;
    study plan = {.against = &against, .dg = options, .results = &results};
    assert_int_equal(prepare_target(&against, h, 0, NULL, &plan.coarsest, NULL), RP_OK);
    assert_int_equal(series_allocate(&results, "", levels, NULL), RP_OK);
    assert_int_equal(validate_study(&plan, NULL), RP_OK);
    assert_int_equal(run_studies(&plan, 1, 1, (progress_listener){0}, NULL), RP_OK);
    return results;
}

/* The errors of one run, which must not fail. */
static inline measurement measured_run(exact_target against, rp_dg_options options, double h) {
    series results = studied(against, options, h, 1);
    const run only = results.runs[0];
    series_free(&results);
    if (only.status != RP_OK) {
        fail_msg("%s", only.failure.message);
    }
    return only.measured;
}

static inline double density_error(exact_target against, rp_dg_options options, double h) {
    return measured_run(against, options, h).parts[PART_ALL].value[RP_L1][RP_RHO];
}

#define assert_conserved_near(got, want, absolute)                                                 \
    assert_near(conserved_distance(got, want, 1, 1), 0, absolute)

#endif
