/* One scheme, or one set of files, on a series of grids; its orders and its gates. */
#ifndef VERIFY_SERIES_H
#define VERIFY_SERIES_H

#include "dg/evolution.h"
#include "verify/measure.h"

typedef struct {
    rp_status status;
    rp_error failure;
    const char *file; /* NULL for a DG run */
    size_t cells;
    double h, time;
    evolution_counts counts;
    measurement measured;
    int nearest_solution; /* of several exact ones */
    profile profile;      /* empty unless it was asked for */

    /* For a user's files. */
    profile at_points; /* the fields that a mesh has only at its points */
    const char *label; /* NULL unless the user gave one */
    size_t file_count;
    bool has_gap;
    double stretch[2], end_widths[2]; /* what it covers, and its resolution at either end */
    double spread[RP_FIELD_COUNT];    /* across the tube; NaN where positions do not repeat */
    double cross_speed; /* the largest velocity across the tube; NaN if none is given */
    double stated_time; /* NaN if the files state none */
} run;

/* The profile that has a field, or NULL. Profiles are there only if they were to be kept. */
static inline const profile *run_profile(const run *result, int field) {
    return result->profile.values[field]     ? &result->profile
           : result->at_points.values[field] ? &result->at_points
                                             : NULL;
}

typedef struct {
    const char *label;
    size_t count;
    run *runs;         /* coarse to fine */
    bool has_no_order; /* the runs cover different stretches, or one has a gap */
} series;

/* Which error. */
typedef struct {
    int part, norm, field;
} error_key;

static inline double run_error(const run *result, error_key key) {
    return result->measured.parts[key.part].value[key.norm][key.field];
}

/* Codes print the time to about six digits. */
#define SAME_TIME 1e-5

/* A time that is not stated, and so NaN, differs from none. */
static inline bool times_differ(double time, double other) {
    return fabs(other - time) > SAME_TIME * fabs(time);
}

static inline bool is_at_time(const run *result, double time, double tolerance) {
    return fabs(result->time - time) <= tolerance * time;
}

bool is_round_off(const run *result, error_key key);

/* Between a run and the one before it. NaN if either has no error above round-off. */
double observed_order(const series *runs, size_t index, error_key key);

/* Over all runs whose errors are above round-off. */
double fitted_order(const series *runs, error_key key);

/* A limit that is NaN is not tested. */
typedef struct {
    double min_order, max_error;
    error_key key;
    bool has_rules; /* those of a verdict, which are applied elsewhere */
} gates;

static inline bool has_gates(const gates *limits) {
    return !isnan(limits->min_order) || !isnan(limits->max_error) || limits->has_rules;
}

/* RP_RUN_FAILED, with the reason, if a run has failed or a gate is missed. */
rp_status pass_gates(const series *runs, gates limits, rp_error *error);

rp_status series_allocate(series *runs, const char *label, size_t count, rp_error *error);
void series_free(series *runs);

/* The work of rp_fit_order(). */
double fit_order(const double *h, const double *errors, size_t count);

#endif
