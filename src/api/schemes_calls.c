/* The public calls of schemes.h that compute. */
#include "base/float_mode.h"
#include "dg/source_face.h"
#include "exact/star_array.h"

rp_conserved rp_numerical_flux(rp_flux flux, rp_state left, rp_state right, double gamma) {
    USE_USUAL_FLOAT_MODE;
    return numerical_flux(flux, left, right, gamma);
}

size_t rp_star_array(const rp_state *left, const rp_state *right, size_t count, rp_gas left_gas,
                     rp_gas right_gas, rp_star *stars) {
    USE_USUAL_FLOAT_MODE;
    return star_array(left, right, count, (rp_gas[]){left_gas, right_gas}, stars, 0);
}

size_t rp_godunov_flux_array(const rp_state *left, const rp_state *right, size_t count, rp_gas gas,
                             rp_conserved *fluxes) {
    USE_USUAL_FLOAT_MODE;
    return godunov_flux_array(left, right, count, gas, fluxes, 0);
}

double rp_get_face_area(const rp_source_face *face, rp_side side) {
    return face_area(face, side);
}

void rp_set_face_area(rp_source_face *face, double left, double right) {
    set_face_areas(face, (double[]){left, right});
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
