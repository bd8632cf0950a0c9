/* Many classical problems at once: on vectors where the data are moderate, and otherwise one by
 * one.
 */
#ifndef EXACT_STAR_ARRAY_H
#define EXACT_STAR_ARRAY_H

#include "base/vector_width.h"

#include <rpkit/schemes.h>

#include <stdbool.h>

/* Enough to keep the processor busy while each vector waits for its roots and quotients. */
enum { BATCH_SIZE = 128 };

enum { STAR_P, STAR_U, STAR_RHO_LEFT, STAR_RHO_RIGHT, RESULT_COLUMNS };

typedef struct {
    _Alignas(WIDEST_VECTOR * sizeof(double)) double rho[BATCH_SIZE];
    double u[BATCH_SIZE], p[BATCH_SIZE];
} state_columns;

/* The states must be filled up to a whole number of vectors. */
typedef struct {
    state_columns sides[2];
    double results[RESULT_COLUMNS][BATCH_SIZE]; /* of the star region, or the three fluxes */
    rp_gas gases[2];
    size_t count;
} problem_batch;

/* star_lanes.c. The solvers give NaN as the first result of a problem that they leave to the scalar
 * solver, and return whether there may be one. */
typedef struct {
    void (*fill)(state_columns *columns, const rp_state *states, size_t count);
    bool (*stars)(problem_batch *batch, rp_star *stars);
    bool (*fluxes)(problem_batch *batch);
} star_kernels;

DECLARE_FOR_EACH_WIDTH(star_kernels, star_kernels);

/* F(U) of the exact solution at x/t = 0, or NaN if the problem is invalid or overflows. */
rp_conserved godunov_flux(rp_state left, rp_state right, rp_gas gas);

/* The same for a batch in one gas. `lanes` is a usable width, or 0 for the widest. Returns how many
 * are NaN. */
size_t godunov_batch(problem_batch *batch, int lanes);

/* The work of rp_star_array() and rp_godunov_flux_array(). */
size_t star_array(const rp_state *left, const rp_state *right, size_t count, const rp_gas gases[2],
                  rp_star *stars, int lanes);
size_t godunov_flux_array(const rp_state *left, const rp_state *right, size_t count, rp_gas gas,
                          rp_conserved *fluxes, int lanes);

#endif
