/* The public calls of schemes.h that compute. */
#include "base/float_mode.h"
#include "dg/source_face.h"

rp_conserved rp_numerical_flux(rp_flux flux, rp_state left, rp_state right, double gamma) {
    USE_USUAL_FLOAT_MODE;
    return numerical_flux(flux, left, right, gamma);
}

rp_status rp_kt_fluxes(const rp_source_face *face, rp_flux_pair *fluxes) {
    USE_USUAL_FLOAT_MODE;
    return kt_fluxes(face, fluxes);
}

rp_status rp_solver_fluxes(const rp_source_face *face, rp_flux_pair *fluxes) {
    USE_USUAL_FLOAT_MODE;
    return solver_fluxes(face, fluxes);
}

rp_status rp_exact_fluxes(const rp_source_face *face, rp_flux_pair *fluxes) {
    USE_USUAL_FLOAT_MODE;
    return exact_fluxes(face, fluxes);
}

void rp_splitting_step(rp_conserved *left_mean, rp_conserved *right_mean, rp_source source,
                       double gamma, double dt_over_h) {
    USE_USUAL_FLOAT_MODE;
    split_source(left_mean, right_mean, source, gamma, dt_over_h);
}
