/* Assembling the waves of a solution, from left to right. */
#ifndef EXACT_WAVE_LIST_H
#define EXACT_WAVE_LIST_H

#include "exact/star.h"

/* Each leaves out a wave across which nothing changes. */
void add_nonlinear_wave(rp_solution *solution, const wave_curve *curve, const wave_end *end);
void add_contact(rp_solution *solution, flow_state left, flow_state right);
void add_classical_waves(rp_solution *solution, const curve_pair *pair, const star_region *star);

void add_stationary_wave(rp_solution *solution, flow_state left, flow_state right);

/* The image of the waves under x -> -x. */
void mirror_waves(rp_solution *solution);

/* The index of the first wave of this kind, or -1. */
int find_wave(const rp_solution *solution, rp_wave_kind kind);

/* The gas in region i, which lies just left of wave i. The last is region wave_count. */
rp_gas gas_in_region(const rp_solution *solution, int region);

/* The constant state in that region. Vacuum has u = 0. */
flow_state state_in_region(const rp_solution *solution, int region);

/* A wave with a smaller jump is an artefact of rounding the data to doubles. */
#define NEGLIGIBLE_JUMP 1e-13

/* The largest relative jump of rho, u or p across a wave. */
double wave_jump(const rp_wave *wave);

#endif
