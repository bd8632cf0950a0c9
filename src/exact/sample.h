/* Point values and cell means of a solution, with all that the derived fields need. */
#ifndef EXACT_SAMPLE_H
#define EXACT_SAMPLE_H

#include "exact/media/general/material_fan.h"
#include "exact/wave_list.h"

typedef struct {
    flow_state flow;
    rp_gas gas;                  /* unless there is a material */
    const rp_material *material; /* or NULL */
    rp_side side;                /* whose gas or material it is */
    bool has_mean_energy; /* a cell in a material keeps its e, since its state may be invalid */
    double mean_energy;
    double gas_constant; /* set by verify/reference.h; 0 if there is none */
} local_state;

/* Where edge 0 (left) or 1 (right) of a wave is at a time. */
static inline double edge_position(const rp_solution *solution, int wave, int edge, double time) {
    return solution->problem.x0 + solution->waves[wave].speeds[edge] * time;
}

/* The state inside a fan in a gas where x/t = speed. */
flow_state state_in_fan(const rp_wave *fan, rp_gas gas, double speed);

/* The same for wave `index`, in a gas or a material. Here and below, `fans` may be NULL. */
flow_state state_in_wave(const rp_solution *solution, const fan_table *fans, int index,
                         double speed);

local_state sample_with(const rp_solution *solution, const fan_table *fans, double x, double time);

/* The state that has the exact means of the conserved variables over [a, b], in the gas or material
 * at the centre. If that has no such state, the pressure is the centre's. */
local_state average_with(const rp_solution *solution, const fan_table *fans, double a, double b,
                         double time);

static inline local_state sample_at(const rp_solution *solution, double x, double time) {
    return sample_with(solution, NULL, x, time);
}

static inline local_state average_over(const rp_solution *solution, double a, double b,
                                       double time) {
    return average_with(solution, NULL, a, b, time);
}

/* Per volume; NaN in an isothermal gas. */
double internal_energy_density(const local_state *local);
rp_conserved local_conserved(const local_state *local);

/* The state of sample_with() alone, which is quicker. */
rp_state state_with(const rp_solution *solution, const fan_table *fans, double x, double time);

/* The work of rp_sample(), rp_sample_array() and rp_average(). */
rp_state state_at(const rp_solution *solution, double x, double time);
void states_at(const rp_solution *solution, const double *x, size_t count, double time,
               rp_state *states);
rp_conserved conserved_mean(const rp_solution *solution, double a, double b, double time);

#endif
