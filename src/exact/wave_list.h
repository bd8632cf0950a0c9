/* Assembling the waves of a solution, from left to right. */
#ifndef EXACT_WAVE_LIST_H
#define EXACT_WAVE_LIST_H

#include "exact/media/gas/star.h"
#include "model/problem.h"

/* Each leaves out a wave across which nothing changes. */
void add_nonlinear_wave(rp_solution *solution, const wave_curve *curve, const wave_end *end);
void add_contact(rp_solution *solution, flow_state left, flow_state right);
void add_vacuum(rp_solution *solution, flow_state left, flow_state right);
void add_classical_waves(rp_solution *solution, const curve_pair *pair, const star_region *star);

void add_stationary_wave(rp_solution *solution, flow_state left, flow_state right);

/* As they are, but for speeds that rounding has put out of order. */
void append_waves(rp_solution *solution, const rp_wave *waves, int count);

/* The image of the waves under x -> -x. */
void mirror_waves(rp_solution *solution);

/* The index of the first wave of this kind, or -1. */
int find_wave(const rp_solution *solution, rp_wave_kind kind);

/* Whose gas or material is in region i, which lies just left of wave i. The last is region
 * wave_count. */
static inline rp_side side_of_region(const rp_solution *solution, int region) {
    const bool left =
        region == 0 ? solution->problem.left.rho > 0 : solution->waves[region - 1].family == 1;
    return left ? RP_LEFT : RP_RIGHT;
}

/* It means nothing where there is a material. */
rp_gas gas_in_region(const rp_solution *solution, int region);

/* A side's data with their sound speed. */
flow_state side_data(const rp_problem *problem, rp_side side);

/* The constant state in that region. Vacuum has u = 0. */
flow_state state_in_region(const rp_solution *solution, int region);

/* A wave with a smaller jump is an artefact of rounding the data to doubles. */
#define NEGLIGIBLE_JUMP 1e-13

/* The largest relative jump of rho, u or p across a wave. */
double wave_jump(const rp_wave *wave);

#endif
