/* What a DG run is given, and what it counts. */
#ifndef DG_EVOLUTION_H
#define DG_EVOLUTION_H

#include "base/worker_pool.h"
#include "dg/cell_store.h"
#include "model/jump.h"

typedef struct {
    rp_dg_options options; /* valid */
    double gamma;
    stationary_jump jump; /* on the grid's anchor face, which then lies inside the domain */
    double time;
    double expected_speed; /* the exact solution's largest |u| + c, to recognise a runaway */
    int lanes;             /* the vector width; 0 for the widest */
    bool walls[2];         /* whether the left and the right end reflect */
    worker_pool *pool;     /* which this thread leads; or NULL */

    /* If not NULL, told now and then of a further share of the time that has been covered. */
    void (*report)(void *context, double share);
    void *report_context;
} evolution;

typedef struct {
    long steps;
    long repeated_steps; /* shared ones that failed, and were taken again on one thread */
    long corrections[RP_CORRECTION_SLOTS];
} evolution_counts;

enum { BUILT_IN_SCHEMES = RP_SCHEME_EXACT + 1 };

/* options.c: the meaning of rp_dg_options. */
rp_status validate_dg_options(const rp_dg_options *options, rp_error *error);

/* The CFL number that is given, or the degree's default. */
double cfl_in_use(const rp_dg_options *options);

/* The scheme's fluxes at the source. NULL for splitting, which has the ordinary flux there. */
rp_source_fluxes *source_fluxes_in_use(const rp_dg_options *options);

/* evolve.c: advances a solution in time. Returns RP_OK, or RP_RUN_FAILED with the time, the place
 * and the cause. */
rp_status evolve(const evolution *setup, cell_store *store, evolution_counts *counts,
                 rp_error *error);

#endif
