/* What the treatments of the source have in common. */
#ifndef DG_SOURCE_FACE_H
#define DG_SOURCE_FACE_H

#include "model/problem.h"

#include <rpkit/schemes.h>

/* A duct's areas are the first two of `reserved`, which are otherwise 0. */
void set_face_areas(rp_source_face *face, const double areas[2]);
bool is_duct_face(const rp_source_face *face);
stationary_jump jump_on_face(const rp_source_face *face);

/* The Riemann problem of the two states beside the source. */
void pose_face(const rp_source_face *face, riemann_problem *problem);

static inline bool is_known_flux(rp_flux flux) {
    return (unsigned)flux <= RP_FLUX_GODUNOV;
}

bool is_valid_face(const rp_source_face *face);

/* RP_OK or RP_OVERFLOW. */
rp_status require_finite_fluxes(const rp_flux_pair *fluxes);

/* A scheme of the paper, from its fluxes for u > 0 on both sides: their mirror image for u < 0, and
 * the flux `otherwise`, without a source, if the two sides do not flow the same way. */
rp_status fluxes_by_direction(const rp_source_face *face, rp_source_fluxes *rightward,
                              rp_flux otherwise, rp_flux_pair *fluxes);

/* Applies `rightward` to the mirror image of a face. */
rp_status mirrored_fluxes(const rp_source_face *face, rp_source_fluxes *rightward,
                          rp_flux_pair *fluxes);

/* The structure-based solver's fluxes for flow to the right, whichever way the two states move. */
rp_source_fluxes rightward_solver_fluxes;

/* The work of rp_numerical_flux(), rp_kt_fluxes(), rp_solver_fluxes(), rp_exact_fluxes() and
 * rp_splitting_step(). */
rp_conserved numerical_flux(rp_flux flux, rp_state left, rp_state right, double gamma);
rp_status kt_fluxes(const rp_source_face *face, rp_flux_pair *fluxes);
rp_status solver_fluxes(const rp_source_face *face, rp_flux_pair *fluxes);
rp_status exact_fluxes(const rp_source_face *face, rp_flux_pair *fluxes);
void split_source(rp_conserved *left_mean, rp_conserved *right_mean, rp_source source, double gamma,
                  double dt_over_h);

#endif
