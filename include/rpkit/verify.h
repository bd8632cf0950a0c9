/* Errors against an exact solution: of your own arrays, or of the DG schemes over a series of
 * grids. */
#ifndef RPKIT_VERIFY_H
#define RPKIT_VERIFY_H

#include <rpkit/exact.h>
#include <rpkit/schemes.h>

#ifdef __cplusplus
extern "C" {
#endif

typedef enum {
    RP_ERROR_MEAN = 0,    /* against the state that has the exact cell means of U */
    RP_ERROR_POINT = 1,   /* against the exact values at x */
    RP_ERROR_INTEGRAL = 2 /* the integral of the difference, split at every wave */
} rp_error_kind;

enum { RP_L1 = 0, RP_L2 = 1, RP_LINF = 2, RP_NORM_COUNT = 3 };
enum { RP_RHO = 0, RP_U = 1, RP_P = 2, RP_FIELD_COUNT = 3 };

/* L1 is the sum of width times |difference|; it is not divided by the domain's length. */
typedef struct {
    double value[RP_NORM_COUNT][RP_FIELD_COUNT];     /* NaN for a missing field */
    double round_off[RP_NORM_COUNT][RP_FIELD_COUNT]; /* a value up to this has no order */
} rp_norms;

/* A numerical solution. Set unused members to zero. For shallow water, `rho` is the depth h and `p`
 * the discharge q, here and in the errors. */
typedef struct {
    size_t count;
    const double *x;           /* ascending */
    const double *faces;       /* count + 1, around each x; NULL to infer them */
    const double *rho, *u, *p; /* NULL for a missing field */
    double reserved[4];
} rp_profile;

/* Returns RP_OK, RP_INVALID, RP_SYSTEM, or RP_RUN_FAILED if a value is not finite. */
RP_API rp_status rp_measure(const rp_solution *exact, double time, const rp_profile *numerical,
                            rp_error_kind kind, rp_norms *errors, rp_error *error);

/* The least-squares slope of ln(error) over ln(h). Pairs that are not both positive and finite are
 * left out. NaN without two different h, or if `count` is above RP_MAX_LEVELS. */
RP_API double rp_fit_order(const double *h, const double *errors, size_t count);

#define RP_MAX_LEVELS 64

/* Start from rp_study_defaults(). */
typedef struct {
    rp_dg_options dg;
    double time;
    double domain[2]; /* equal ends ask for round numbers that hold every wave */
    double h;         /* the coarsest grid; the domain is widened to put x0 on a face */
    size_t cells;     /* instead of h; with both 0, about 100 cells */
    int levels;       /* how many grids, each twice as fine as the last */
    int threads;      /* 0 for one on each core */
    rp_error_kind error;
    double reserved[4];
} rp_study;

typedef struct {
    rp_status status; /* RP_OK, or RP_RUN_FAILED with the time, place and cause in `failure` */
    size_t cells;
    double h;
    long steps;
    long corrections[RP_CORRECTION_SLOTS];
    rp_norms errors;
    double order[RP_NORM_COUNT][RP_FIELD_COUNT]; /* from the last grid; NaN if there is none */
    rp_error failure;
    double reserved[4];
} rp_run;

/* rp_dg_defaults(), time 1, four levels and the errors of the cell means. */
RP_API rp_study rp_study_defaults(void);

/* Runs a scheme on the problem that `exact` solves, and fills request->levels runs, coarse to fine.
 * Returns RP_OK; RP_RUN_FAILED if any run failed, when the others are still filled; RP_SYSTEM; or
 * RP_INVALID, also for a run of over 1e7 cells or an estimated 1e12 cell-steps. */
RP_API rp_status rp_run_study(const rp_solution *exact, const rp_study *request, rp_run *runs,
                              rp_error *error);

#ifdef __cplusplus
}
#endif

#endif
