/* States, gases and the source. Any consistent units will do. */
#ifndef RPKIT_GAS_H
#define RPKIT_GAS_H

#include <rpkit/status.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Density, velocity and pressure. All zero is vacuum. An ideal gas with p = 0 is cold. */
typedef struct {
    double rho, u, p;
} rp_state;

/* The conserved variables U per volume, or their flux F(U). */
typedef struct {
    double mass, momentum, energy;
} rp_conserved;

/* p = (gamma - 1) rho e - gamma pinf. An ideal gas has pinf = 0. In a problem, gamma = 1 on both
 * sides is an isothermal gas, in which each side keeps its own c^2 = p/rho. */
typedef struct {
    double gamma, pinf;
} rp_gas;

/* K = diag(k1, k2, k3). The flux that leaves the source is (I + K) times the flux that enters. */
typedef struct {
    double k1, k2, k3;
} rp_source;

RP_API rp_conserved rp_to_conserved(rp_state state, rp_gas gas);
RP_API rp_state rp_to_state(rp_conserved conserved, rp_gas gas);
RP_API rp_conserved rp_euler_flux(rp_state state, rp_gas gas);

/* Zero in vacuum. */
RP_API double rp_sound_speed(rp_state state, rp_gas gas);

#ifdef __cplusplus
}
#endif

#endif
