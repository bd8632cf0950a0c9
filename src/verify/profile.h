/* A numerical solution as cells with values, whoever computed it. */
#ifndef VERIFY_PROFILE_H
#define VERIFY_PROFILE_H

#include "dg/cell_store.h"
#include "model/features.h"
#include "verify/reference.h"

#include <rpkit/verify.h>

#include <stdint.h>

/* The cells or points of a 2D or 3D run, by their position along the tube. */
typedef struct {
    uint32_t *first;                /* position i has first[i] up to first[i + 1] */
    double *shares;                 /* of the position's width; NULL if they are equal */
    double *values[RP_FIELD_COUNT]; /* NULL if each position has one */
    signed char *sides; /* -1 or 1 for a value on a jump that belongs to one side; may be NULL */
} cross_samples;

typedef struct {
    size_t count;
    double *x, *faces;
    double *values[RP_FIELD_COUNT]; /* NULL for a missing field */
    const cell_store *polynomials;  /* while a DG run is being measured; otherwise NULL */

    cross_samples across; /* `values` are their means */
    double *widths;       /* NULL if they are the distances between the faces */
    double step;          /* h, where the cells do not stand in layers; otherwise 0 */
} profile;

static inline double state_field(rp_state state, int field) {
    return field == RP_RHO ? state.rho : field == RP_U ? state.u : state.p;
}

/* The three values that errors are measured in. Water has its discharge q in the place of p. */
static inline rp_state measured_values(const reference *exact, rp_state state) {
    state.p = is_water(&exact->solution.problem) ? state.rho * state.u : state.p;
    return state;
}

static inline rp_state measured_at(const reference *exact, double x) {
    return measured_values(exact, reference_state(exact, x));
}

/* Vacuum has no velocity: a code keeps a floor in its place, which may move at any. */
static inline double difference_from(double value, rp_state exact, int field) {
    return field == RP_U && exact.rho == 0 ? 0 : value - state_field(exact, field);
}

static inline double cell_width(const profile *cells, size_t cell) {
    return cells->widths ? cells->widths[cell] : cells->faces[cell + 1] - cells->faces[cell];
}

/* The largest difference between two values at one position. NaN if there are no such two. */
double cross_spread(const profile *cells, int field);

/* Zeros. Call profile_free() after this and the next two, whatever their outcome. */
rp_status profile_allocate(profile *cells, size_t count, const bool has[RP_FIELD_COUNT],
                           rp_error *error);

/* The cell means of a DG solution. */
rp_status profile_from_store(profile *cells, const cell_store *store, rp_gas gas, rp_error *error);

/* A copy of a user's arrays, which need at least two points unless they come with faces. */
rp_status profile_from_arrays(profile *cells, const rp_profile *arrays, rp_error_kind kind,
                              rp_error *error);

/* Allocates the faces of a profile that has its x, as for a user's arrays without them. */
rp_status profile_infer_faces(profile *cells, rp_error_kind kind, rp_error *error);

void profile_free(profile *cells);

/* The measured values that a cell stands for: those of its mean, or those at its x. */
rp_state exact_in_cell(const reference *exact, const profile *cells, size_t cell, bool mean);

/* The number of cells whose x is below a position. */
size_t cells_before(const profile *cells, double position);

/* The width of the finest cells, taken over a stretch of them so that rounded x does not matter. */
double finest_spacing(const double *x, size_t count);

#endif
