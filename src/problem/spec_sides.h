/* What each side of a stated problem is made of, once all its keys are known. */
#ifndef PROBLEM_SPEC_SIDES_H
#define PROBLEM_SPEC_SIDES_H

#include "problem/problem_keys.h"

/* Refuses an equation of state beside gamma or pinf, both from the file or both from flags.
 * `*culprit` is then the first's key. */
rp_status refuse_two_materials(const problem_spec *spec, problem_key *culprit, rp_error *error);

/* Whether the keys name shallow water, or imply it. */
bool states_water(const problem_spec *spec);

/* Refuses a key that belongs to the other equations, which is then `*culprit`. */
rp_status refuse_idle_settings(const problem_spec *spec, problem_key *culprit, rp_error *error);
rp_status refuse_other_equations(const problem_spec *spec, problem_key *culprit, rp_error *error);

/* Completes spec->problem from the keys, without testing its physics. A side's material may be
 * NULL. On failure `*culprit` is the key at fault. */
rp_status build_problem(problem_spec *spec, const rp_material *const materials[2],
                        problem_key *culprit, rp_error *error);

#endif
