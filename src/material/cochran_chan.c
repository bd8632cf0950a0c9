/* Cochran and Chan's condensed explosives. With x = rho0/rho, p = p_r + gamma0 rho (e - e_r), where
 * p_r = A1 x^-E1 - A2 x^-E2, de_r/dv = -p_r and e_r(rho0) = 0. */
#include "material/kinds.h"

enum { RHO0, A1, A2, E1, E2, GAMMA0 };

/* The integral of x^-exponent from x to 1, which is a logarithm for an exponent of 1. */
static double work_from_rest(double exponent, double log_compression) {
    return exponent == 1 ? log_compression
                         : expm1((exponent - 1) * log_compression) / (exponent - 1);
}

static state_fault cochran_chan_law(const rp_material *material, material_state *state) {
    const double *k = material->parameters;
    const double log_compression = log_ratio(state->rho, k[RHO0], state->rho - k[RHO0]);
    const double repulsion = k[A1] * exp(k[E1] * log_compression);
    const double attraction = k[A2] * exp(k[E2] * log_compression);
    const double work = k[A1] * work_from_rest(k[E1], log_compression) -
                        k[A2] * work_from_rest(k[E2], log_compression);

    add_thermal_part(state, k[GAMMA0], repulsion - attraction, work / k[RHO0],
                     k[E1] * repulsion - k[E2] * attraction);
    return STATE_FOUND;
}

const material_kind COCHRAN_CHAN_KIND = {.name = "cochran-chan",
                                         .summary = "Cochran-Chan, for condensed explosives",
                                         .keys = {[RHO0] = {"rho0", POSITIVE},
                                                  [A1] = {"A1", ANY_NUMBER},
                                                  [A2] = {"A2", ANY_NUMBER},
                                                  [E1] = {"E1", ANY_NUMBER},
                                                  [E2] = {"E2", ANY_NUMBER},
                                                  [GAMMA0] = {"gamma0", POSITIVE}},
                                         .range = "rho > 0",
                                         .law = cochran_chan_law};
