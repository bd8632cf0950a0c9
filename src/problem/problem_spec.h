/* A problem as a user states it: in a preset, a problem file or flags. */
#ifndef PROBLEM_PROBLEM_SPEC_H
#define PROBLEM_PROBLEM_SPEC_H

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

#endif
