/* Point values and cell means of a solution, with all that the derived fields need. */
#ifndef EXACT_SAMPLE_H
#define EXACT_SAMPLE_H

#include "exact/wave_list.h"

typedef struct {
    flow_state flow;
    rp_gas gas;
} local_state;

/* Where edge 0 (left) or 1 (right) of a wave is at a time. */
static inline double edge_position(const rp_solution *solution, int wave, int edge, double time) {
    return solution->problem.x0 + solution->waves[wave].speeds[edge] * time;
}

/* The state inside a fan where x/t = speed. */
flow_state state_in_fan(const rp_wave *fan, rp_gas gas, double speed);

local_state sample_at(const rp_solution *solution, double x, double time);

/* The state that has the exact means of the conserved variables over [a, b], in the gas at the
 * centre. */
local_state average_over(const rp_solution *solution, double a, double b, double time);

/* The work of rp_sample(), rp_sample_array() and rp_average(). */
rp_state state_at(const rp_solution *solution, double x, double time);
void states_at(const rp_solution *solution, const double *x, size_t count, double time,
               rp_state *states);
rp_conserved conserved_mean(const rp_solution *solution, double a, double b, double time);

#endif
