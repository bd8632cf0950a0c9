/* Kroener and Thanh: each side sees the other's state carried through the stationary wave,
 *
 *     F- = flux(U-, D^B(U+)),    F+ = flux(D(U-), U+). */
#include "dg/source_face.h"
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

static rp_status rightward_kt_fluxes(const rp_source_face *face, rp_flux_pair *fluxes) {
    const stationary_wave wave = stationary_wave_of(face->source, face->gamma);
    const stationary_wave inverse = stationary_wave_inverse(&wave);

    const rp_state carried_back = carry_across(&inverse, face->right, fluxes->corrections);
    const rp_state carried_on = carry_across(&wave, face->left, fluxes->corrections);
    fluxes->minus = numerical_flux(face->flux, face->left, carried_back, face->gamma);
    fluxes->plus = numerical_flux(face->flux, carried_on, face->right, face->gamma);
    return require_finite_fluxes(fluxes);
}

rp_status kt_fluxes(const rp_source_face *face, rp_flux_pair *fluxes) {
    return fluxes_by_direction(face, rightward_kt_fluxes, face->flux, fluxes);
}
