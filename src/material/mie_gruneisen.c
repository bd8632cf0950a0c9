/* A solid whose shocks from rest run at c0 + s u. With x = rho0/rho and eta = 1 - x,
 * p = p_H + Gamma rho (e - e_H), where p_H = rho0 c0^2 eta/(1 - s eta)^2, e_H = p_H eta/(2 rho0)
 * and Gamma = gamma0 x^alpha. */
#include "material/kinds.h"

enum { RHO0, C0, S, GAMMA0, ALPHA };

static state_fault mie_gruneisen_law(const rp_material *material, material_state *state) {
    const double *k = material->parameters;
    const double rho = state->rho, x = k[RHO0] / rho, eta = (rho - k[RHO0]) / rho;
    const double room = 1 - k[S] * eta;
    if (!(room > 0)) {
        return STATE_OUT_OF_RANGE;
    }

    const double gruneisen = k[GAMMA0] * (k[ALPHA] == 1 ? x : pow(x, k[ALPHA]));
    const double shock_squared = square(k[C0] / room);
    const double excess = state->p - k[RHO0] * shock_squared * eta;
    state->e_p = 1 / (gruneisen * rho);
    state->e = shock_squared * eta * eta / 2 + excess * state->e_p;

    /* -v dp/dv along de = -p dv, with the terms that would cancel in a long expansion combined. */
    const double curve = (1 + (k[S] - 2) * eta - gruneisen * eta) / room + k[ALPHA] * eta;
    state->bulk_p = 1 - k[ALPHA] + gruneisen;
    state->bulk = k[RHO0] * shock_squared * curve + state->bulk_p * state->p;
    const double terms =
        (1 + (fabs(k[S] - 2) + gruneisen) * fabs(eta)) / room + fabs(k[ALPHA] * eta);
    state->bulk_error = DBL_EPSILON * k[RHO0] * shock_squared * terms;
    return STATE_FOUND;
}

const material_kind MIE_GRUNEISEN_KIND = {.name = "mie-gruneisen",
                                          .summary = "Mie-Gruneisen, for metals and other solids",
                                          .keys = {[RHO0] = {"rho0", POSITIVE},
                                                   [C0] = {"c0", POSITIVE},
                                                   [S] = {"s", ANY_NUMBER},
                                                   [GAMMA0] = {"gamma0", POSITIVE},
                                                   [ALPHA] = {"alpha", ANY_NUMBER, true, 1}},
                                          .range = "s (1 - rho0/rho) < 1",
                                          .law = mie_gruneisen_law};
