/* What each side of a stated problem is made of, once all its keys are known. */
#ifndef PROBLEM_SPEC_SIDES_H
#define PROBLEM_SPEC_SIDES_H

#include "problem/problem_spec.h"

/* Refuses an equation of state beside gamma or pinf, both from the file or both from flags.
 * `*culprit` is then the first's key. */
rp_status refuse_two_materials(const problem_spec *spec, problem_key *culprit, rp_error *error);

/* Puts each side's material and state into spec->problem, and tests them. On failure `*culprit`
 * is the key at fault. */
rp_status complete_sides(problem_spec *spec, problem_key *culprit, rp_error *error);

/* Gives a wall the gas that it faces. Vacuum with a named material is at p = 0, which for a plain
 * gas means that it has no pinf. */
void settle_empty_side(rp_problem *problem, rp_side side, bool names_material);

#endif
