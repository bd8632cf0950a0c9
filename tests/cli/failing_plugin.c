/* A scheme whose fluxes are not numbers. */
#include <rpkit/schemes.h>

#include <math.h>

rp_status rp_plugin_fluxes(const rp_source_face *face, rp_flux_pair *fluxes) {
    (void)face;
    fluxes->plus.energy = NAN;
    return RP_OK;
}
