/* The stationary wave at the source, in an ideal gas: the curves D and D^B of Yu, Liu and Feng. */
#ifndef RPKIT_STATIONARY_H
#define RPKIT_STATIONARY_H

#include <rpkit/gas.h>

#ifdef __cplusplus
extern "C" {
#endif

/* Whether the state that is asked for is subsonic or supersonic. The monotonicity criterion
 * admits only the branch on which the given state lies. */
typedef enum { RP_SUBSONIC = 0, RP_SUPERSONIC = 1 } rp_branch;

/* The bounds on the Mach numbers beside the source. Those for the other sign of k have their
 * values for k = 0, which are 1, 1 and infinity. */
typedef struct {
    double k;              /* (1 + k1)(1 + k3)/(1 + k2)^2 - 1 */
    double m1_star;        /* k > 0: the fastest subsonic inflow */
    double m2_star;        /* k > 0: the slowest supersonic inflow */
    double m3_star;        /* k > 0: the bound on supersonic outflow */
    double m1_double_star; /* k < 0: the fastest subsonic outflow */
    double m2_double_star; /* k < 0: the slowest supersonic outflow */
    double m3_double_star; /* k < 0: the bound on supersonic inflow */
} rp_critical_mach;

/* Returns RP_OK or RP_INVALID. */
RP_API rp_status rp_critical_mach_numbers(rp_source source, double gamma, rp_critical_mach *mach,
                                          rp_error *error);

/* D: the state that leaves the source, from the one that enters it. The flow may go either way.
 * Returns RP_OK, RP_INVALID, RP_OVERFLOW, or RP_NO_SOLUTION if the branch does not exist. */
RP_API rp_status rp_stationary_forward(rp_state upstream, rp_source source, double gamma,
                                       rp_branch branch, rp_state *downstream, rp_error *error);

/* D^B: the state that enters the source, from the one that leaves it. Returns as above. */
RP_API rp_status rp_stationary_backward(rp_state downstream, rp_source source, double gamma,
                                        rp_branch branch, rp_state *upstream, rp_error *error);

#ifdef __cplusplus
}
#endif

#endif
