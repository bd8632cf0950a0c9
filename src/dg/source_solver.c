/* Yu, Liu and Feng: predict the structure, then take F(U-) and F(U+) of its states at the source.
 */
#include "dg/source_face.h"
#include "exact/jumps/source/predict_structure.h"

rp_status rightward_solver_fluxes(const riemann_problem *problem, rp_flux flux,
                                  rp_flux_pair *fluxes) {
    (void)flux;
    const curve_pair pair = curve_pair_of(problem);
    const stationary_wave wave = stationary_wave_of(problem->jump.source, gamma_of(problem));

    jump_flow found;
    predict_structure(&pair, &wave, wall_strength(&pair.left), &found);
    fluxes->corrections[RP_CORRECTION_NO_SOLUTION] += !found.exists;
    fluxes->minus = euler_flux(found.inflow.behind.state, pair.left.gas);
    fluxes->plus = euler_flux(found.outflow.state, pair.left.gas);
    return require_finite_fluxes(fluxes);
}

rp_status solver_fluxes(const rp_source_face *face, rp_flux_pair *fluxes) {
    riemann_problem problem;
    *fluxes = (rp_flux_pair){0};
    TRY(is_duct_face(face) ? RP_INVALID : pose_face(face, &problem));
    return fluxes_by_direction(&problem, RP_FLUX_GODUNOV, rightward_solver_fluxes, fluxes);
}
