/* An exact solution at one time, as the comparator and the figures see it. */
#ifndef VERIFY_REFERENCE_H
#define VERIFY_REFERENCE_H

#include "exact/sample.h"

/* The density is multiplied by 1 + amplitude exp(-((x - u t - centre)/width)^2). That is an exact
 * solution where u is the same everywhere and k1 = k2 = k3. An amplitude of 0 means no pulse. */
typedef struct {
    double amplitude, centre, width;
} density_pulse;

typedef struct {
    riemann_solution solution;
    density_pulse pulse;
    double time;
    double gas_constants[2]; /* by side; 0 if there is none */
    fan_table fans;          /* empty, or filled for this solution, which makes sampling quick */
} reference;

enum { MAX_BREAKS = 2 * RP_MAX_WAVES };

/* At this many widths from its centre the pulse has fallen to 1e-7. */
#define PULSE_REACH 4

/* Built in one piece: a copy of it would wait on the stores of its members, for every sample. */
static inline solution_view reference_view(const reference *exact) {
    const riemann_solution *solution = &exact->solution;
    return (solution_view){&solution->problem, solution->waves, solution->wave_count, &exact->fans};
}

/* Where the pulse is now. */
double pulse_centre(const reference *exact);

local_state reference_at(const reference *exact, double x);

/* Its state alone, which is quicker. */
rp_state reference_state(const reference *exact, double x);

/* The state with the exact means of the conserved variables over [a, b]. */
local_state reference_mean(const reference *exact, double a, double b);

/* The places of all jumps and kinks, ascending and without repeats. Returns how many. */
size_t reference_breaks(const reference *exact, double breaks[MAX_BREAKS]);

/* From the first wave, or the pulse, to the last one now. It is reversed if there is none. */
void reference_waves(const reference *exact, double span[2]);

/* The interval that holds x0, every wave and the pulse, from time 0 until now. */
void reference_extent(const reference *exact, double extent[2]);

/* Round numbers that hold an extent with a margin. */
void round_domain(const double extent[2], double domain[2]);

/* Round numbers that hold every wave, but for an end that is at the wall. */
void default_domain(const reference *exact, double domain[2]);

/* Where the wall is now, for a problem that has one. */
double wall_position(const reference *exact);

/* The largest |u| + c. */
double reference_top_speed(const reference *exact);

#endif
