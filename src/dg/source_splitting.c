/* The splitting scheme's second half-step: the cell downstream of the source gains K times the flux
 * that arrives from the cell upstream. */
#include "dg/source_face.h"
#include "gas/gas.h"

#include <rpkit/schemes.h>

void split_source(rp_conserved *left_mean, rp_conserved *right_mean, rp_source source, double gamma,
                  double dt_over_h) {
    const bool rightward = left_mean->momentum > 0 && right_mean->momentum > 0;
    const bool leftward = left_mean->momentum < 0 && right_mean->momentum < 0;
    if (!rightward && !leftward) {
        return;
    }

    const rp_gas gas = ideal_gas(gamma);
    const rp_conserved flux = euler_flux(to_state(rightward ? *left_mean : *right_mean, gas), gas);
    const double along_flow = rightward ? dt_over_h : -dt_over_h;

    rp_conserved *downstream = rightward ? right_mean : left_mean;
    downstream->mass += along_flow * source.k1 * flux.mass;
    downstream->momentum += along_flow * source.k2 * flux.momentum;
    downstream->energy += along_flow * source.k3 * flux.energy;
}
