/* The jump across the source, F(U+) = (I + K) F(U-), for rightward flow in an ideal gas. */
#ifndef EXACT_JUMPS_SOURCE_STATIONARY_WAVE_H
#define EXACT_JUMPS_SOURCE_STATIONARY_WAVE_H

#include "exact/media/wave_curve.h"

#include <rpkit/stationary.h>

typedef struct {
    double gamma;
    rp_conserved factor; /* the diagonal of I + K */
    double k;            /* exactly 0 where the coefficients cannot tell it from 0 */
    double one_plus_k;   /* kept apart, for k near -1 */
} stationary_wave;

stationary_wave stationary_wave_of(rp_source source, double gamma);

/* The wave whose D is this wave's D^B. */
stationary_wave stationary_wave_inverse(const stationary_wave *wave);

rp_critical_mach critical_mach(const stationary_wave *wave);

/* M1*, the fastest subsonic inflow; 1 unless k > 0. */
double choking_mach(const stationary_wave *wave);

/* The paper's I^2 for this Mach number of the inflow. D is empty where it is negative. */
double stationary_discriminant(const stationary_wave *wave, double mach);

/* Whether the supersonic branch has a positive pressure, given that I^2 is not negative. */
bool supersonic_branch_exists(const stationary_wave *wave, double mach);

/* The state that leaves the source, and its pressure over that of the state that enters. */
typedef struct {
    flow_state outflow;
    double pressure_ratio;
} stationary_end;

/* D. `root` is the paper's I: the caller gives it, because at a choked state it is known to be 0,
 * and a square root would turn an error of 1e-16 into 1e-8. */
stationary_end stationary_wave_forward(const stationary_wave *wave, flow_state inflow, double root,
                                       rp_branch branch);

/* I, or 0 where I^2 is negative. */
static inline double stationary_root(const stationary_wave *wave, double mach) {
    return sqrt(greater(stationary_discriminant(wave, mach), 0));
}

/* The work of rp_critical_mach_numbers(), rp_stationary_forward() and rp_stationary_backward(). */
rp_status checked_critical_mach(rp_source source, double gamma, rp_critical_mach *mach,
                                rp_error *error);
rp_status carry_through_source(rp_state given, rp_source source, double gamma, bool is_backward,
                               rp_branch branch, rp_state *found, rp_error *error);

#endif
