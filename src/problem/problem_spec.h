/* A problem as a user states it: in a preset, a problem file or flags; and its exact solution. */
#ifndef PROBLEM_PROBLEM_SPEC_H
#define PROBLEM_PROBLEM_SPEC_H

#include "exact/solve.h"
#include "problem/problem_keys.h"

problem_spec spec_defaults(void);

/* Reads a preset, or else a problem file. `name` must outlive the spec. */
rp_status spec_load(problem_spec *spec, const char *name, rp_error *error);

/* Sets a key from its flag. */
rp_status spec_set(problem_spec *spec, problem_key key, const char *value, rp_error *error);

/* Gives one side any material, such as a callback, as its own flag would. */
rp_status spec_set_material(problem_spec *spec, rp_side side, const rp_material *material,
                            rp_error *error);

/* Those of its problem, and the pulse. */
unsigned spec_features(const problem_spec *spec);

/* Completes and tests what depends on several keys, once all are set. The states may still be
 * missing. */
rp_status spec_validate(problem_spec *spec, rp_error *error);

/* All those steps: the preset or file `name`, unless NULL, and then the flags that are not NULL. */
rp_status spec_read(const char *name, const char *const flags[KEY_COUNT], problem_spec *spec,
                    rp_error *error);

/* Refuses a valid spec that lacks a state, or has a gas constant that its states cannot use. */
rp_status spec_require_states(const problem_spec *spec, rp_error *error);

solution_choice spec_choice(const problem_spec *spec);

static inline bool chooses_solution(const problem_spec *spec) {
    return spec->given[KEY_DIRECTION] || spec->given[KEY_SOLUTION];
}

/* Solves and checks. `exact` is the chosen solution at the spec's time. */
rp_status spec_solve(const problem_spec *spec, checked_solutions *solved, reference *exact,
                     rp_error *error);

/* spec_sides.c has the steps of spec_validate() that a batch takes too. On failure, `*culprit` is
 * the key at fault. */

/* Refuses an equation of state beside gamma or pinf, both from the file or both from flags. */
rp_status refuse_two_materials(const problem_spec *spec, problem_key *culprit, rp_error *error);

/* Refuses a key that belongs to the other equations. */
rp_status refuse_other_equations(const problem_spec *spec, problem_key *culprit, rp_error *error);

/* Refuses a flag that describes a user's material, if there is none. */
rp_status refuse_idle_settings(const problem_spec *spec, problem_key *culprit, rp_error *error);

/* Whether every fluid has its own temperature, so that a gas constant has no effect. */
bool needs_no_gas_constant(const problem_spec *spec);
rp_status refuse_idle_gas_constant(const problem_spec *spec, rp_error *error);

/* Completes spec->problem from the keys, without testing its physics. A side's material may be
 * NULL. */
rp_status build_problem(problem_spec *spec, const rp_material *const materials[2],
                        problem_key *culprit, rp_error *error);

#endif
