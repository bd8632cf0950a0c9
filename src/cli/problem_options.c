#include "cli/problem_options.h"

#include "base/quoted.h"
#include "cli/messages.h"

rp_status read_partial_problem(const arguments *args, const char *name, problem_spec *spec,
                               rp_error *error) {
    *spec = spec_defaults();
    if (args->values[KEY_H] && args->values[KEY_CELLS]) {
        return FAIL(error, RP_INVALID, "give --h or --cells, not both");
    }

    TRY(name ? spec_load(spec, name, error) : RP_OK);
    for (problem_key key = 0; key < KEY_COUNT; key++) {
        TRY(args->values[key] ? spec_set(spec, key, args->values[key], error) : RP_OK);
    }
    return spec_validate(spec, error);
}

rp_status read_problem(const arguments *args, const char *name, problem_spec *spec,
                       rp_error *error) {
    TRY(read_partial_problem(args, name, spec, error));
    return spec_require_states(spec, error);
}

rp_status get_problem_name(const arguments *args, const char **name, rp_error *error) {
    *name = args->operand_count > 0 ? args->operands[0] : NULL;
    if (args->operand_count > 1) {
        return FAIL(error, RP_INVALID, "one problem at a time: '%.200s' follows '%.200s'",
                    args->operands[1], *name);
    }
    return RP_OK;
}

static void warn_of_choice(const problem_spec *spec, const solution_set *set) {
    const riemann_solution *all = set->solutions;
    const bool has_third = set->count > 2;
    if (level_name(&spec->problem)) {
        say("warning: %s has %d solutions; this is the first, %s, and not --solution 2, %s%s%s",
            spec->name, set->count, rp_structure_name(all[0].structure),
            rp_structure_name(all[1].structure), has_third ? ", or --solution 3, " : "",
            has_third ? rp_structure_name(all[2].structure) : "");
        return;
    }
    say("warning: %s has %d solutions; this is the one with --direction %s, and not %s%s%s",
        spec->name, set->count, rp_direction_name(all[0].direction),
        rp_direction_name(all[1].direction), has_third ? " or " : "",
        has_third ? rp_direction_name(all[2].direction) : "");
}

rp_status solve_problem(const problem_spec *spec, checked_solutions *solved, reference *exact,
                        rp_error *error) {
    TRY(spec_solve(spec, solved, exact, error));

    if (exact->solution.accuracy > 0) {
        say("note: expect an accuracy of about %.1g, which the plugin limits",
            exact->solution.accuracy);
    }
    if (solved->set.count > 1 && !chooses_solution(spec)) {
        warn_of_choice(spec, &solved->set);
    }
    if (exact->solution.structure == RP_BLOCKED && has_source(spec->problem.jump.source)) {
        say("note: %s: no gas crosses the source, which holds the pressure difference between "
            "two sides at rest; `blocked` extends the paper's model",
            spec->name);
    }
    return RP_OK;
}

rp_status settle_domain(problem_spec *spec, const reference *exact, rp_error *error) {
    if (!spec->given[KEY_DOMAIN]) {
        default_domain(exact, spec->domain);
    }
    if (!(spec->domain[0] < spec->domain[1] && fabs(spec->domain[0]) <= FARTHEST &&
          fabs(spec->domain[1]) <= FARTHEST)) {
        return FAIL(error, RP_OVERFLOW,
                    "--time: at t = %g no domain of doubles holds the waves; give --domain",
                    spec->time);
    }
    return RP_OK;
}

void warn_if_outside(const problem_spec *spec, const reference *exact) {
    const riemann_solution *solution = &exact->solution;
    const double *domain = spec->domain, x0 = spec->problem.x0;
    if (!spec->given[KEY_DOMAIN]) {
        return;
    }

    bool shows_a_wave = solution->wave_count == 0;
    for (int i = 0; i < solution->wave_count; i++) {
        shows_a_wave |= edge_position(solution, i, 1, exact->time) >= domain[0] &&
                        edge_position(solution, i, 0, exact->time) <= domain[1];
    }
    if (x0 < domain[0] || x0 > domain[1]) {
        say("warning: the jump at x0 = %s%s outside the domain %s,%s; see --x0 and --domain",
            QUOTED(x0), shows_a_wave ? " lies" : " and every wave lie", QUOTED(domain[0]),
            QUOTED(domain[1]));
    } else if (!shows_a_wave) {
        say("warning: at t = %s every wave lies outside the domain %s,%s; see --time and --domain",
            QUOTED(exact->time), QUOTED(domain[0]), QUOTED(domain[1]));
    }
}
