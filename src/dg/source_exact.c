/* Godunov's idea at the source: F(U-) and F(U+) of the default exact solution. */
#include "dg/source_face.h"
#include "exact/sample.h"
#include "exact/solve.h"
#include "exact/wave_list.h"

/* A passing state without a solution is treated as in `solver`. The gas is then pushed from the
 * higher wall pressure. */
static rp_status fluxes_without_solution(const rp_source_face *face, const rp_problem *problem,
                                         rp_flux_pair *fluxes) {
    const curve_pair pair = curve_pair_of(problem);
    const bool rightward = pair.log_ratio + wall_strength(&pair.left) >= wall_strength(&pair.right);
    return rightward ? rightward_solver_fluxes(face, fluxes)
                     : mirrored_fluxes(face, rightward_solver_fluxes, fluxes);
}

rp_status exact_fluxes(const rp_source_face *face, rp_flux_pair *fluxes) {
    *fluxes = (rp_flux_pair){0};
    if (!is_valid_face(face)) {
        return RP_INVALID;
    }

    const rp_problem problem = problem_at_face(face);
    rp_solution solution;
    const rp_status status = solve_default(&problem, &solution, NULL);
    if (status != RP_OK) {
        return status == RP_NO_SOLUTION ? fluxes_without_solution(face, &problem, fluxes) : status;
    }

    const int source = find_wave(&solution, RP_WAVE_STATIONARY);
    const rp_state minus = source >= 0 ? solution.waves[source].left : state_at(&solution, 0, 1);
    const rp_state plus = source >= 0 ? solution.waves[source].right : minus;
    fluxes->minus = euler_flux(minus, problem.left_gas);
    fluxes->plus = euler_flux(plus, problem.left_gas);
    return require_finite_fluxes(fluxes);
}
