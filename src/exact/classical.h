/* Problems beyond two warm gases: with a material, a cold or an isothermal gas, or a wall. */
#ifndef EXACT_CLASSICAL_H
#define EXACT_CLASSICAL_H

#include <rpkit/exact.h>

/* For a valid problem, which then has no source. The waves may have overflowed. */
rp_status solve_general(const rp_problem *problem, rp_solution *solution, rp_error *error);

/* For a problem with a wall. It is 0 if vacuum touches the wall. */
double wall_pressure(const rp_solution *solution);

/* The relative error to expect of a solution, where it is more than rounding; otherwise 0. */
double expected_accuracy(const rp_solution *solution);

#endif
