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

double face_area(const rp_source_face *face, rp_side side) {
    return is_duct_face(face) ? face->reserved[side == RP_RIGHT] : 1;
}

rp_status pose_face(const rp_source_face *face, riemann_problem *problem) {
    const rp_gas gas = ideal_gas(face->gamma);
    make_gas_problem(problem, face->left, face->right, (rp_gas[]){gas, gas});
    make_source(&problem->jump, face->source);
    if (is_duct_face(face)) {
        make_levels(&problem->jump, &DUCT_JUMP, face_area(face, RP_LEFT),
                    face_area(face, RP_RIGHT));
    }

    const bool is_warm_gas = face->gamma > 1 && face->left.p > 0 && face->right.p > 0;
    return is_warm_gas && is_known_flux(face->flux) ? validate_problem(problem, NULL) : RP_INVALID;
}

static bool is_finite_flux(rp_conserved flux) {
    return isfinite(flux.mass) && isfinite(flux.momentum) && isfinite(flux.energy);
}

rp_status require_finite_fluxes(const rp_flux_pair *fluxes) {
    return is_finite_flux(fluxes->minus) && is_finite_flux(fluxes->plus) ? RP_OK : RP_OVERFLOW;
}

rp_status fluxes_toward(rp_direction direction, const riemann_problem *problem, rp_flux flux,
                        posed_fluxes *rightward, rp_flux_pair *fluxes) {
    if (direction == RP_FLOW_RIGHT) {
        return rightward(problem, flux, fluxes);
    }

    const riemann_problem mirrored = mirror_problem(problem);
    const rp_status status = rightward(&mirrored, flux, fluxes);
    const rp_conserved minus = fluxes->minus;
    fluxes->minus = mirror_flux(fluxes->plus);
    fluxes->plus = mirror_flux(minus);
    return status;
}

rp_status fluxes_by_direction(const riemann_problem *problem, rp_flux flux, posed_fluxes *rightward,
                              rp_flux_pair *fluxes) {
    const rp_state left = state_of(problem, RP_LEFT), right = state_of(problem, RP_RIGHT);
    if ((left.u > 0 && right.u > 0) || (left.u < 0 && right.u < 0)) {
        return fluxes_toward(left.u > 0 ? RP_FLOW_RIGHT : RP_FLOW_LEFT, problem, flux, rightward,
                             fluxes);
    }
    fluxes->minus = fluxes->plus = numerical_flux(flux, left, right, gamma_of(problem));
    return require_finite_fluxes(fluxes);
}
