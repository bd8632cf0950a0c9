#include "dg/source_face.h"

#include "exact/jumps/jumps.h"
#include "exact/media/media.h"
#include "model/features.h"

void set_face_areas(rp_source_face *face, const double areas[2]) {
    face->reserved[RP_LEFT] = areas[RP_LEFT];
    face->reserved[RP_RIGHT] = areas[RP_RIGHT];
}

bool is_duct_face(const rp_source_face *face) {
    return face->reserved[RP_LEFT] != 0 || face->reserved[RP_RIGHT] != 0;
}

stationary_jump jump_on_face(const rp_source_face *face) {
    stationary_jump at;
    make_source(&at, face->source);
    if (is_duct_face(face)) {
        make_levels(&at, &DUCT_JUMP, face->reserved[RP_LEFT], face->reserved[RP_RIGHT]);
    }
    return at;
}

void pose_face(const rp_source_face *face, riemann_problem *problem) {
    const rp_gas gas = ideal_gas(face->gamma);
    make_gas_problem(problem, face->left, face->right, (rp_gas[]){gas, gas});
    problem->jump = jump_on_face(face);
}

bool is_valid_face(const rp_source_face *face) {
    riemann_problem problem;
    pose_face(face, &problem);
    return is_known_flux(face->flux) && face->gamma > 1 && face->left.p > 0 && face->right.p > 0 &&
           validate_problem(&problem, NULL) == RP_OK;
}

static bool is_finite_flux(rp_conserved flux) {
    return isfinite(flux.mass) && isfinite(flux.momentum) && isfinite(flux.energy);
}

rp_status require_finite_fluxes(const rp_flux_pair *fluxes) {
    return is_finite_flux(fluxes->minus) && is_finite_flux(fluxes->plus) ? RP_OK : RP_OVERFLOW;
}

rp_status mirrored_fluxes(const rp_source_face *face, rp_source_fluxes *rightward,
                          rp_flux_pair *fluxes) {
    rp_source_face mirrored = *face;
    mirrored.left = mirror_state(face->right);
    mirrored.right = mirror_state(face->left);

    const rp_status status = rightward(&mirrored, fluxes);
    const rp_conserved minus = fluxes->minus;
    fluxes->minus = mirror_flux(fluxes->plus);
    fluxes->plus = mirror_flux(minus);
    return status;
}

rp_status fluxes_by_direction(const rp_source_face *face, rp_source_fluxes *rightward,
                              rp_flux otherwise, rp_flux_pair *fluxes) {
    *fluxes = (rp_flux_pair){0};
    if (!is_valid_face(face) || is_duct_face(face)) {
        return RP_INVALID;
    }

    if (face->left.u > 0 && face->right.u > 0) {
        return rightward(face, fluxes);
    }
    if (face->left.u < 0 && face->right.u < 0) {
        return mirrored_fluxes(face, rightward, fluxes);
    }
    fluxes->minus = fluxes->plus = numerical_flux(otherwise, face->left, face->right, face->gamma);
    return require_finite_fluxes(fluxes);
}
