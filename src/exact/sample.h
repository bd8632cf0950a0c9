/* Point values and cell means of a solution, with all that the derived fields need. */
#ifndef EXACT_SAMPLE_H
#define EXACT_SAMPLE_H

#include "exact/media/general/material_fan.h"
#include "model/solution.h"

typedef struct {
    flow_state flow;
    const medium *medium; /* the solution's own */
    rp_side side;         /* whose that is */
    double level;         /* the area or the bed, if the problem has one */
    bool has_mean_energy; /* a cell in a material keeps its e, since its state may be invalid */
    double mean_energy;
    double gas_constant; /* set by verify/reference.h; 0 if there is none */
} local_state;

static inline double edge_in_view(const solution_view *view, int wave, int edge, double time) {
    return view->problem->x0 + view->waves[wave].speeds[edge] * time;
}

/* The state inside the fan that is wave `index`, where x/t = speed. */
flow_state state_in_wave(const solution_view *view, int index, double speed);

local_state sample_at(const solution_view *view, double x, double time);

/* The state that has the exact means of the conserved variables over [a, b], in the medium at the
 * centre. If that has no such state, the pressure is the centre's. In a duct the means are weighted
 * by the area. The level is the plain mean. */
local_state average_over(const solution_view *view, double a, double b, double time);

/* Per volume; NaN in a barotropic fluid. */
double internal_energy_density(const local_state *local);
rp_conserved local_conserved(const local_state *local);

/* The work of rp_sample(), rp_sample_array() and rp_average(). The first is quicker than
 * sample_at(), and the second returns how many states are NaN. */
rp_state state_at(const solution_view *view, double x, double time);
size_t states_at(solution_view view, const double *x, size_t count, double time, rp_state *states);
rp_conserved conserved_mean(const solution_view *view, double a, double b, double time);

/* Most points and cells lie clear of the waves and of vacuum, and need no decoded problem. NULL for
 * the others. */
const rp_state *constant_state_over(const rp_solution *solution, double a, double b, double time);

#endif
