/* DG runs over series of grids. */
#ifndef VERIFY_STUDY_H
#define VERIFY_STUDY_H

#include "verify/exact_target.h"

typedef struct {
    const exact_target *against;
    rp_dg_options dg;
    uniform_grid coarsest;
    series *results; /* allocated, with a run for each level */
} study;

/* Told, from any thread, of a further share of all the work that is done. */
typedef struct {
    void (*advance)(void *context, double share);
    void *context;
} progress_listener;

/* Sets the target's domain to the grid's. A domain with equal ends is chosen to hold the waves.
 * Refuses what the DG solver cannot represent: vacuum in the data, and all but one ideal gas.
 * `prefix` is as in a grid_request. */
rp_status prepare_target(exact_target *against, double h, double cells, const char *prefix,
                         uniform_grid *coarsest, rp_error *error);

/* Refuses invalid options, and a finest run that is too large, with the estimate. */
rp_status validate_study(const study *plan, rp_error *error);

/* Runs valid studies, the longest run first. A run that fails says so in its own status. */
rp_status run_studies(const study *plans, size_t count, int threads, progress_listener listener,
                      rp_error *error);

/* The DG solver's input for a target. */
initial_data initial_data_of(const reference *at_time_zero);
evolution evolution_of(const exact_target *against, rp_dg_options options);

/* public_study.c: rp_run_study(), one series in the caller's plain structs. */
rp_status run_public_study(const riemann_solution *exact, const rp_study *request, rp_run *runs,
                           rp_error *error);

#endif
