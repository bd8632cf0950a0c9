/* Jones, Wilkins and Lee's products of detonation. With x = rho0/rho,
 * p = A (1 - omega/(R1 x)) exp(-R1 x) + B (1 - omega/(R2 x)) exp(-R2 x) + omega rho e. */
#include "material/kinds.h"

enum { A, B, R1, R2, OMEGA, RHO0 };

static state_fault jwl_law(const rp_material *material, material_state *state) {
    const double *k = material->parameters;
    const double x = k[RHO0] / state->rho;
    const double first = k[A] * exp(-k[R1] * x), second = k[B] * exp(-k[R2] * x);

    add_thermal_part(state, k[OMEGA], first + second, (first / k[R1] + second / k[R2]) / k[RHO0],
                     x * (k[R1] * first + k[R2] * second));
    return STATE_FOUND;
}

const material_kind JWL_KIND = {.name = "jwl",
                                .summary = "Jones-Wilkins-Lee, for the products of explosives",
                                .keys = {[A] = {"A", ANY_NUMBER},
                                         [B] = {"B", ANY_NUMBER},
                                         [R1] = {"R1", POSITIVE},
                                         [R2] = {"R2", POSITIVE},
                                         [OMEGA] = {"omega", POSITIVE},
                                         [RHO0] = {"rho0", POSITIVE}},
                                .range = "rho > 0",
                                .law = jwl_law};
