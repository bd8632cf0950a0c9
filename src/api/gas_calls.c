/* The public calls of gas.h that compute. */
#include "base/float_mode.h"
#include "gas/gas.h"

rp_conserved rp_to_conserved(rp_state state, rp_gas gas) {
    USE_USUAL_FLOAT_MODE;
    return to_conserved(state, gas);
}

rp_state rp_to_state(rp_conserved conserved, rp_gas gas) {
    USE_USUAL_FLOAT_MODE;
    return to_state(conserved, gas);
}

rp_conserved rp_euler_flux(rp_state state, rp_gas gas) {
    USE_USUAL_FLOAT_MODE;
    return euler_flux(state, gas);
}

double rp_sound_speed(rp_state state, rp_gas gas) {
    USE_USUAL_FLOAT_MODE;
    return sound_speed_of(state, gas);
}
