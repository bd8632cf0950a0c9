#include "problem/spec_solve.h"

#include "base/error.h"

#include <string.h>

rp_status spec_require_states(const problem_spec *spec, rp_error *error) {
    const bool has_left = spec->given[KEY_LEFT];
    if (has_left && (spec->given[KEY_RIGHT] || spec->pulse.amplitude != 0)) {
        return RP_OK;
    }

    const char *missing = has_left ? "right" : "left";
    if (spec->is_loaded) {
        return FAIL(error, RP_INVALID, "%.500s: the key '%s' is missing; add it, or give --%s",
                    spec->name, missing, missing);
    }
    if (has_left || spec->given[KEY_RIGHT]) {
        return FAIL(error, RP_INVALID, "--%s %s is missing", missing,
                    is_water(&spec->problem) ? "H,U" : "RHO,U,P");
    }
    return FAIL(error, RP_INVALID,
                "no problem was given: name a preset (see --list) or a problem file, or give "
                "--left and --right");
}

solution_choice spec_choice(const problem_spec *spec) {
    return (solution_choice){spec->given[KEY_DIRECTION], spec->direction, (int)spec->solution};
}

rp_status spec_solve(const problem_spec *spec, checked_solutions *solved, reference *exact,
                     rp_error *error) {
    const solution_choice wanted = spec_choice(spec);
    if (solve_and_check(&spec->problem, &wanted, solved) != RP_OK) {
        return FAIL(error, solved->status, "%s", solved->error.message);
    }

    exact->solution = solved->set.solutions[solved->chosen];
    exact->pulse = spec->pulse;
    exact->time = spec->time;
    memcpy(exact->gas_constants, spec->gas_constants, sizeof exact->gas_constants);
    fill_fan_table(&exact->fans, view_of(&exact->solution));

    if (spec->pulse.amplitude != 0 &&
        exact->solution.direction !=
            (state_of(&spec->problem, RP_LEFT).u > 0 ? RP_FLOW_RIGHT : RP_FLOW_LEFT) &&
        has_source(spec->problem.jump.source)) {
        return FAIL(error, RP_INVALID,
                    "--direction: a pulse is an exact solution only in the direction of its u");
    }
    return RP_OK;
}
