/* Godunov's idea at the source: F(U-) and F(U+) of the default exact solution. */
#include "dg/source_face.h"
#include "exact/media/wave_curve.h"
#include "exact/sample.h"
#include "exact/solve.h"

/* A passing state without a solution is treated as in `solver`. The gas is then pushed from the
 * higher wall pressure. */
static rp_status fluxes_without_solution(const riemann_problem *problem, rp_flux_pair *fluxes) {
    const curve_pair pair = curve_pair_of(problem);
    const bool rightward = pair.log_ratio + wall_strength(&pair.left) >= wall_strength(&pair.right);
    return fluxes_toward(rightward ? RP_FLOW_RIGHT : RP_FLOW_LEFT, problem, RP_FLUX_GODUNOV,
                         rightward_solver_fluxes, fluxes);
}

rp_status exact_fluxes(const rp_source_face *face, rp_flux_pair *fluxes) {
    riemann_solution solution;
    *fluxes = (rp_flux_pair){0};
    TRY(pose_face(face, &solution.problem));
    const rp_status status = solve_default(&solution.problem, &solution, NULL);
    if (status == RP_NO_SOLUTION && !is_duct_face(face)) {
        return fluxes_without_solution(&solution.problem, fluxes);
    }
    TRY(status);

    const solution_view view = view_of(&solution);
    const int source = find_wave(&solution, RP_WAVE_STATIONARY);
    const rp_state minus = source >= 0 ? solution.waves[source].left : state_at(&view, 0, 1);
    rp_state plus = minus;
    for (int i = 0; i < solution.wave_count; i++) {
        plus = solution.waves[i].kind == RP_WAVE_STATIONARY ? solution.waves[i].right : plus;
    }
    fluxes->minus = euler_flux(minus, ideal_gas(face->gamma));
    fluxes->plus = euler_flux(plus, ideal_gas(face->gamma));
    return require_finite_fluxes(fluxes);
}
