/* What the treatments of the source have in common. */
#ifndef DG_SOURCE_FACE_H
#define DG_SOURCE_FACE_H

#include "base/error.h"
#include "model/problem.h"

#include <rpkit/schemes.h>

/* A duct's areas are the first two of `reserved`, which are otherwise 0. */
void set_face_areas(rp_source_face *face, const double areas[2]);
bool is_duct_face(const rp_source_face *face);
double face_area(const rp_source_face *face, rp_side side);

/* The Riemann problem of the two states beside the source; or RP_INVALID. */
rp_status pose_face(const rp_source_face *face, riemann_problem *problem);

static inline double gamma_of(const riemann_problem *problem) {
    return gas_of_side(problem, RP_LEFT).gamma;
}

static inline bool is_known_flux(rp_flux flux) {
    return (unsigned)flux <= RP_FLUX_GODUNOV;
}

/* RP_OK or RP_OVERFLOW. */
rp_status require_finite_fluxes(const rp_flux_pair *fluxes);

typedef rp_status posed_fluxes(const riemann_problem *problem, rp_flux flux, rp_flux_pair *fluxes);

/* A scheme's fluxes for flow to the right, or their mirror image for flow to the left. */
rp_status fluxes_toward(rp_direction direction, const riemann_problem *problem, rp_flux flux,
                        posed_fluxes *rightward, rp_flux_pair *fluxes);

/* The same for the way in which both sides flow; or else `flux`, without a source. */
rp_status fluxes_by_direction(const riemann_problem *problem, rp_flux flux, posed_fluxes *rightward,
                              rp_flux_pair *fluxes);

/* The structure-based solver's, whichever way the two states move. */
posed_fluxes rightward_solver_fluxes;

/* The work of rp_numerical_flux(), rp_kt_fluxes(), rp_solver_fluxes(), rp_exact_fluxes() and
 * rp_splitting_step(). */
rp_conserved numerical_flux(rp_flux flux, rp_state left, rp_state right, double gamma);
rp_status kt_fluxes(const rp_source_face *face, rp_flux_pair *fluxes);
rp_status solver_fluxes(const rp_source_face *face, rp_flux_pair *fluxes);
rp_status exact_fluxes(const rp_source_face *face, rp_flux_pair *fluxes);
void split_source(rp_conserved *left_mean, rp_conserved *right_mean, rp_source source, double gamma,
                  double dt_over_h);

#endif
