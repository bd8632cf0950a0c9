/* Assembling the waves of a solution, from left to right. */
#ifndef EXACT_WAVE_LIST_H
#define EXACT_WAVE_LIST_H

#include "exact/media/wave_curve.h"
#include "model/solution.h"

/* Without waves. `problem` may be the solution's own. */
void begin_solution(riemann_solution *solution, const riemann_problem *problem,
                    rp_structure structure, rp_direction direction);

/* Each leaves out a wave across which nothing changes. */
void add_nonlinear_wave(riemann_solution *solution, const wave_curve *curve, const wave_end *end);
void add_contact(riemann_solution *solution, flow_state left, flow_state right);
void add_vacuum(riemann_solution *solution, flow_state left, flow_state right);
void add_classical_waves(riemann_solution *solution, const curve_pair *pair,
                         const star_region *star);

void add_stationary_wave(riemann_solution *solution, flow_state left, flow_state right);

/* As they are, but for speeds that rounding has put out of order. */
void append_waves(riemann_solution *solution, const rp_wave *waves, int count);

/* The image of the waves under x -> -x. */
void mirror_waves(riemann_solution *solution);

#endif
