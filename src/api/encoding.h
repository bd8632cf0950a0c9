/* Between the public structs and the model. Nothing else reads or writes their `reserved`. */
#ifndef API_ENCODING_H
#define API_ENCODING_H

#include "model/solution.h"

/* Whether it has one rp_gas throughout, and no wall or levels. */
bool is_in_one_gas(const rp_problem *problem);

void decode_problem(const rp_problem *given, riemann_problem *problem);

void decode_solution(const rp_solution *given, riemann_solution *solution);

/* `given` is the problem as its caller stated it. */
void encode_solution(const riemann_solution *solution, const rp_problem *given,
                     rp_solution *encoded);

/* The work of rp_set_area(), rp_set_shallow_water() and rp_set_material(). */
rp_status set_area(rp_problem *problem, double left, double right, rp_error *error);
rp_status set_shallow_water(rp_problem *problem, double gravity, double left_bed, double right_bed,
                            rp_error *error);
rp_status set_material(rp_problem *problem, rp_side side, const rp_material *material,
                       rp_error *error);

#endif
