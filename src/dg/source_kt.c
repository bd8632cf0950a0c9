/* Kroener and Thanh: each side sees the other's state carried through the stationary wave,
 *
 *     F- = flux(U-, D^B(U+)),    F+ = flux(D(U-), U+). */
#include "dg/source_face.h"
#include "exact/jumps/level/level_methods.h"
#include "exact/jumps/source/stationary_wave.h"

/* D with I = 0: the sonic state that has the right fluxes of mass and momentum, if not of energy.
 */
static rp_state sonic_outflow(const stationary_wave *wave, rp_state inflow) {
    const rp_conserved flux = euler_flux(inflow, ideal_gas(wave->gamma));
    const double mass = wave->factor.mass * flux.mass;
    const double p = wave->factor.momentum * flux.momentum / (wave->gamma + 1);
    const double u = wave->gamma * p / mass;
    return (rp_state){mass / u, u, p};
}

/* On the state's own branch, with the paper's two corrections where that has no solution. */
static rp_state carry_across(const stationary_wave *wave, rp_state state, int *corrections) {
    const flow_state flow = flow_state_of(state, ideal_gas(wave->gamma));
    const double mach = mach_number(flow), discriminant = stationary_discriminant(wave, mach);
    if (discriminant < 0) {
        corrections[RP_CORRECTION_ZERO_ROOT]++;
        return sonic_outflow(wave, state);
    }

    const bool lacks_branch = mach > 1 && !supersonic_branch_exists(wave, mach);
    corrections[RP_CORRECTION_OTHER_BRANCH] += lacks_branch;
    const rp_branch branch = mach > 1 && !lacks_branch ? RP_SUPERSONIC : RP_SUBSONIC;
    return stationary_wave_forward(wave, flow, sqrt(discriminant), branch).outflow.state;
}

static rp_status fluxes_between(const riemann_problem *problem, rp_flux flux, rp_state carried_back,
                                rp_state carried_on, rp_flux_pair *fluxes) {
    const double gamma = gamma_of(problem);
    fluxes->minus = numerical_flux(flux, state_of(problem, RP_LEFT), carried_back, gamma);
    fluxes->plus = numerical_flux(flux, carried_on, state_of(problem, RP_RIGHT), gamma);
    return require_finite_fluxes(fluxes);
}

static rp_status rightward_kt_fluxes(const riemann_problem *problem, rp_flux flux,
                                     rp_flux_pair *fluxes) {
    const stationary_wave wave = stationary_wave_of(problem->jump.source, gamma_of(problem));
    const stationary_wave inverse = stationary_wave_inverse(&wave);
    const rp_state back = carry_across(&inverse, state_of(problem, RP_RIGHT), fluxes->corrections);
    const rp_state on = carry_across(&wave, state_of(problem, RP_LEFT), fluxes->corrections);
    return fluxes_between(problem, flux, back, on, fluxes);
}

/* From the duct's left area to its right one, whichever way the state moves. One that does not get
 * there becomes the sonic state of its enthalpy and entropy. */
static rp_state carry_in_duct(stationary_jump duct, rp_state state, const medium *fluid,
                              int *corrections) {
    const level_methods *methods = level_methods_of(&duct);
    const level_change change = methods->change(&duct, fluid);
    const flow_state flow =
        flow_state_of((rp_state){state.rho, fabs(state.u), state.p}, fluid->gas);
    const double mach = mach_number(flow), half = (fluid->gas.gamma - 1) / 2;

    carried_flow carried;
    if (methods->carry(&change, flow, mach > 1 ? RP_SUPERSONIC : RP_SUBSONIC, &carried) < 0) {
        corrections[RP_CORRECTION_ZERO_ROOT]++;
        const double warming = (1 + half * mach * mach) / (1 + half);
        const double density = pow(warming, 1 / (2 * half));
        carried.flow.state = (rp_state){state.rho * density, flow.sound * sqrt(warming),
                                        state.p * density * warming};
    }
    return state.u < 0 ? mirror_state(carried.flow.state) : carried.flow.state;
}

rp_status kt_fluxes(const rp_source_face *face, rp_flux_pair *fluxes) {
    riemann_problem problem;
    *fluxes = (rp_flux_pair){0};
    TRY(pose_face(face, &problem));
    if (!is_duct_face(face)) {
        return fluxes_by_direction(&problem, face->flux, rightward_kt_fluxes, fluxes);
    }

    const medium *fluid = medium_of(&problem, RP_LEFT);
    const rp_state back =
        carry_in_duct(mirror_jump(&problem.jump), face->right, fluid, fluxes->corrections);
    const rp_state on = carry_in_duct(problem.jump, face->left, fluid, fluxes->corrections);
    return fluxes_between(&problem, face->flux, back, on, fluxes);
}
