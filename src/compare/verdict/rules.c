/* The table of rules, and those that look at one problem's profiles. */
#include "compare/verdict/rules.h"

#include "problem/fields.h"
#include "text/characters.h"

#include <limits.h>
#include <string.h>

/* Half of what a first-order scheme gives at a contact. */
#define LEAST_ORDER 0.25

/* Of the range. The equations leave the force at a jump of the level open, and sound codes that
 * take another one than the limit of a smooth ramp stay this near on the suites' mild jumps. */
#define OTHER_FORCE 0.015

/* Steps in a fan, over its change of density: one that persists, and one at a sonic point. */
#define LASTING_STEP 0.1
#define SONIC_STEP 0.5

/* Of a field's range. */
#define FAR_FIELD_FLOOR 1e-3
#define OVERSHOOT 0.05
#define SPREAD 0.01

static const char *field_name(const judged_problem *problem, int field) {
    return measured_name(&problem->compared->spec.problem, field);
}

static void check_runs(const judged_problem *problem, check *result) {
    size_t failed = 0;
    for (size_t level = problem->run_count; level-- > 0;) {
        failed += row_of(problem, level)->status != RP_OK;
        result->level = row_of(problem, level)->status != RP_OK ? level : result->level;
    }
    if (failed > 0) {
        const judged_run *first = &problem->runs[result->level];
        char subject[RP_MESSAGE_SIZE / 4];
        snprintf(subject, sizeof subject, "the run on %zu cells", first->cells);
        decide(result, OUTCOME_FAIL, (double)failed, "%s failed: %s",
               *first->name ? subject : row_of(problem, result->level)->file,
               row_of(problem, result->level)->failure.message);
        return;
    }

    char lacking[RP_MESSAGE_SIZE / 4] = "";
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        if (!run_profile(row_of(problem, result->level), field)) {
            text_append(lacking, sizeof lacking, "%s%s", *lacking ? " and no " : "",
                        field_name(problem, field));
        }
    }
    if (*lacking) {
        decide(result, OUTCOME_NOTE, 0,
               "the result has no %s, so the rules saw only its other fields; see --columns",
               lacking);
    } else {
        decide(result, OUTCOME_PASS, 0, "all %zu runs gave a result", problem->run_count);
    }
}

static void check_positive(const judged_problem *problem, check *result) {
    for (size_t level = 0; level < problem->run_count; level++) {
        const extreme *lowest = &problem->runs[level].found.unphysical;
        if (row_of(problem, level)->status == RP_OK && !isnan(lowest->size)) {
            decide(result, OUTCOME_FAIL, -lowest->size, "%s is %.3g at x = %.4g on %zu cells",
                   field_name(problem, lowest->field), lowest->size, lowest->x,
                   problem->runs[level].cells);
            result->level = level;
            return;
        }
        if (row_of(problem, level)->status == RP_OK) {
            decide(result, OUTCOME_PASS, 0, "no value has an impossible sign");
        }
    }
}

/* A gas at rest in a duct is labelled classical. */
static bool is_stationary(const judged_problem *problem) {
    const riemann_solution *solution = &exact_of(problem)->solution;
    bool rests = has_jump(&solution->problem) && solution->direction == RP_FLOW_NONE;
    for (int i = 0; i < solution->wave_count; i++) {
        rests &= solution->waves[i].speeds[0] == 0 && solution->waves[i].speeds[1] == 0;
    }
    return rests || solution->structure == RP_STATIONARY;
}

static bool is_exact(const judged_problem *problem) {
    return finest_run(problem)->found.error <= finest_run(problem)->found.rounding;
}

static double error_order(const judged_problem *problem) {
    const judged_run *coarse = trend_run(problem, 0), *fine = finest_run(problem);
    return log(coarse->found.error / fine->found.error) / log(coarse->h / fine->h);
}

/* The order, in words that follow those about the error. */
static void add_trend(const judged_problem *problem, check *result) {
    const judged_run *coarse = trend_run(problem, 0), *fine = finest_run(problem);
    const run *first = row_of(problem, problem->run_count - TREND_GRIDS),
              *last = first + TREND_GRIDS - 1;
    text_append(result->message, sizeof result->message,
                ": %s of the range on %zu cells and %s on %zu, an order of %.2f",
                percent(coarse->found.error).text, coarse->cells, percent(fine->found.error).text,
                fine->cells, 0 + round(100 * greater(error_order(problem), -99)) / 100);
    if (first->cells == last->cells) {
        text_append(result->message, sizeof result->message,
                    "; both results have %zu rows, as if the number of cells were not read",
                    last->cells);
    } else if (!(error_order(problem) >= LEAST_ORDER)) {
        const symptoms *const found[] = {&coarse->found, &trend_run(problem, 1)->found,
                                         &fine->found};
        explain_error(exact_of(problem), found, fine->h, result->message, sizeof result->message);
    }
}

static bool has_other_force(const judged_problem *problem) {
    const riemann_solution *solution = &exact_of(problem)->solution;
    return level_name(&solution->problem) && has_jump(&solution->problem) &&
           solution->direction != RP_FLOW_NONE && finest_run(problem)->found.error < OTHER_FORCE;
}

static const char *trend_words(const judged_problem *problem) {
    if (error_order(problem) >= LEAST_ORDER) {
        return "shrinks";
    }
    return has_other_force(problem)
               ? "stays, but is as small as another model of the force at x0 would make it"
               : "does not go away";
}

static void check_converges(const judged_problem *problem, check *result) {
    if (is_stationary(problem)) {
        return;
    }
    if (is_exact(problem)) {
        decide(result, OUTCOME_PASS, 0, "the result is exact to six digits");
        return;
    }

    const outcome if_it_stays =
        problem->is_hard || has_other_force(problem) ? OUTCOME_NOTE : OUTCOME_FAIL;
    decide(result, error_order(problem) >= LEAST_ORDER ? OUTCOME_PASS : if_it_stays,
           finest_run(problem)->found.error, "the error %s", trend_words(problem));
    add_trend(problem, result);
}

static void check_balanced(const judged_problem *problem, check *result) {
    if (!is_stationary(problem)) {
        return;
    }
    if (is_exact(problem)) {
        decide(result, OUTCOME_PASS, 0, "the steady state is kept to six digits");
        return;
    }

    const bool shrinks = error_order(problem) >= LEAST_ORDER;
    decide(result, shrinks || has_other_force(problem) ? OUTCOME_NOTE : OUTCOME_FAIL,
           finest_run(problem)->found.error, "the steady state is not kept, %s the error %s",
           shrinks ? "though" : "and", trend_words(problem));
    add_trend(problem, result);
}

static void check_entropy(const judged_problem *problem, check *result) {
    const extreme *finest = &finest_run(problem)->found.fan_step;
    const double steps[] = {trend_run(problem, 0)->found.fan_step.size,
                            trend_run(problem, 1)->found.fan_step.size, finest->size};
    if (isnan(finest->size)) {
        return;
    }

    const extreme *step = finest;
    bool fails = persists(steps, LASTING_STEP, PERSISTENCE);
    for (size_t level = 0; level < problem->run_count && !fails; level++) {
        fails = problem->runs[level].found.sonic_fan_step.size > SONIC_STEP;
        step = fails ? &problem->runs[level].found.sonic_fan_step : step;
        result->level = level;
    }
    decide(result, fails ? OUTCOME_FAIL : OUTCOME_PASS, step->size,
           "%s: %s of its change lies between two rows at x = %.4g on %zu cells",
           fails ? "a fan holds a jump" : "the fans are smooth", percent(step->size).text, step->x,
           problem->runs[result->level].cells);
}

static void check_far_field(const judged_problem *problem, check *result) {
    const extreme *finest = &finest_run(problem)->found.far_field;
    const double sizes[] = {trend_run(problem, 0)->found.far_field.size,
                            trend_run(problem, 1)->found.far_field.size, finest->size};
    if (persists(sizes, FAR_FIELD_FLOOR, PERSISTENCE)) {
        decide(result, OUTCOME_FAIL, finest->size,
               "the state changes where no wave has come: %s is off by %s of its range at x = %.4g",
               field_name(problem, finest->field), percent(finest->size).text, finest->x);
    } else if (!isnan(finest->size)) {
        decide(result, OUTCOME_PASS, 0, "nothing lasts beyond the waves");
    }
}

static void check_overshoot(const judged_problem *problem, check *result) {
    const extreme *worst = &finest_run(problem)->found.overshoot;
    if (worst->size > OVERSHOOT) {
        decide(result, OUTCOME_NOTE, worst->size,
               "%s leaves its exact range by %s of it at x = %.4g",
               field_name(problem, worst->field), percent(worst->size).text, worst->x);
    } else {
        decide(result, OUTCOME_PASS, 0, "each field stays near its exact range");
    }
}

static void check_across(const judged_problem *problem, check *result) {
    const extreme *worst = &finest_run(problem)->found.across;
    if (worst->size > SPREAD && worst->field < 0) {
        decide(result, OUTCOME_NOTE, worst->size,
               "the velocity across the tube reaches %s of the range of u",
               percent(worst->size).text);
    } else if (worst->size > SPREAD) {
        decide(result, OUTCOME_NOTE, worst->size, "%s varies across the tube by %s of its range",
               field_name(problem, worst->field), percent(worst->size).text);
    } else if (!isnan(worst->size)) {
        decide(result, OUTCOME_PASS, 0, "the flow is planar");
    }
}

const rule_row RULE_ROWS[RULE_COUNT] = {
    [RULE_RUNS] =
        {{"runs", "each run ends, with a result that covers the waves"},
         check_runs,
         false,
         4,
         "a breakdown, from too long a time step, a wrong flux or a missing limiter; or a mistake "
         "in the command, the template or --results"},
    [RULE_POSITIVE] =
        {{"positive", "densities, pressures and depths have a possible sign"},
         check_positive,
         false,
         5,
         "a ghost cell in the output; too few digits in it; a reconstruction that does not keep "
         "states positive"},
    [RULE_CONVERGES] = {{"converges", "the error shrinks"},
                        check_converges,
                        true,
                        10,
                        "a flux that is not consistent; an update that is not conservative; a "
                        "viscosity or a floor "
                        "that does not shrink with the cells; an unstable time step"},
    [RULE_BALANCED] = {{"balanced", "a stationary wave or a lake at rest stays so"},
                       check_balanced,
                       true,
                       9,
                       "a source term that does not cancel the fluxes beside it, or that has a "
                       "wrong sign or size"},
    [RULE_END_TIME] =
        {{"end-time", "the totals are those of the problem's time"},
         check_end_time,
         true,
         1,
         "a last step that is not cut to end at the time; a clock that counts other steps than "
         "those taken; the output of an earlier step; a wrong cell width in the update"},
    [RULE_OFFSET] =
        {{"offset", "the result is not shifted"},
         check_offset,
         true,
         2,
         "x that counts ghost cells, or is that of a face; an initial jump in the wrong cell"},
    [RULE_CONSERVES] = {{"conserves", "mass, momentum and energy are kept"},
                        check_conserves,
                        true,
                        8,
                        "a wrong term in a flux; an update that is not in conservation form; a "
                        "constant or a floor that is written into the code; fewer than six "
                        "significant digits in the output; for a mere note, a moving mesh"},
    [RULE_ENTROPY] =
        {{"entropy", "no fan holds a jump"},
         check_entropy,
         true,
         7,
         "a missing entropy fix in a Roe-type flux; wave speeds that are estimated too low"},
    [RULE_FAR_FIELD] =
        {{"far-field", "nothing happens beyond the waves"},
         check_far_field,
         true,
         6,
         "ghost cells that are not copies of the end cells; a wrong first or last row in the "
         "output; a floor; columns that hold other quantities than their names say"},
    [RULE_MIRROR] =
        {{"mirror", "a mirrored problem gives the mirrored result"},
         check_mirror,
         false,
         3,
         "a wrong sign or index in a branch for leftward waves; u + c in place of |u| + c; "
         "boundaries that differ"},
    [RULE_UNITS] =
        {{"units", "a problem in other units gives the same result"},
         check_units,
         false,
         3,
         "a fixed floor, epsilon or largest time step; an output format with fixed decimals"},
    [RULE_OVERSHOOT] = {{"overshoot", "no field leaves its exact range"},
                        check_overshoot,
                        true,
                        11,
                        "a limiter that acts on other than the characteristic fields, or too "
                        "weakly; wall heating"},
    [RULE_ACROSS] =
        {{"across", "a 2D or 3D run is planar"},
         check_across,
         true,
         12,
         "a mesh that is not aligned with the tube; side walls with friction; odd-even decoupling"},
    [RULE_BASELINE] =
        {{"baseline", "nothing is worse than in the earlier report"},
         check_baseline,
         false,
         13,
         "a change since the baseline, such as a lost order or more dissipation; if it is meant, "
         "store a new baseline"},
};

const choice_list RULES = CHOICE_LIST("rule", RULE_ROWS);

const char *likely_causes(const check *found) {
    const rule_id rule = found->rule;
    const bool shows_jump =
        rule == RULE_CONVERGES || rule == RULE_CONSERVES || rule == RULE_OVERSHOOT;
    if (shows_jump && has_jump(&found->problem->compared->spec.problem)) {
        return "the treatment of the source term at x0: its sign, its size, or the branch that it "
               "takes where the flow is choked";
    }
    if (rule == RULE_RUNS && found->outcome == OUTCOME_NOTE && !found->is_allowed) {
        return "a field that the program does not write, or a name of it that is not known";
    }
    return RULE_ROWS[rule].causes;
}

/* `name` is NULL for every problem. Returns whether there is such a problem. */
static bool allow_failure(verdict *all, size_t rule, const char *name) {
    bool is_known = false;
    for (judged_problem *each = all->problems; each < all->problems + all->count; each++) {
        if (!name || has_name(problem_name(each), name)) {
            each->may_fail[rule] = is_known = true;
        }
    }
    for (size_t i = 0; i < all->skipped_count && name; i++) {
        is_known |= has_name(all->skipped[i].name, name);
    }
    return is_known;
}

rp_status allow_failures(verdict *all, const char *list, rp_error *error) {
    char item[PATH_MAX];
    while (next_list_item(&list, item, sizeof item)) {
        char *name = strchr(item, ':');
        if (name) {
            *name++ = '\0';
        }
        size_t rule;
        TRY(choice_find(&RULES, item, &rule, error));
        if (!allow_failure(all, rule, name)) {
            return FAIL(error, RP_INVALID,
                        "'%.*s' is not among the problems, which start with %.200s", RUN_NAME_SIZE,
                        name, problem_name(all->problems));
        }
    }
    return RP_OK;
}

static void apply_rule(rule_id rule, judged_problem *problem) {
    bool applies = true;
    for (size_t level = 0; level < problem->run_count && RULE_ROWS[rule].needs_all_runs; level++) {
        applies &= row_of(problem, level)->status == RP_OK;
    }

    check *result = &problem->checks[rule];
    *result = (check){problem, rule, RULE_ROWS[rule].choice.name, problem->run_count - 1};
    if (applies) {
        RULE_ROWS[rule].apply(problem, result);
    }
    if (result->outcome == OUTCOME_FAIL && problem->may_fail[rule]) {
        result->outcome = OUTCOME_NOTE;
        result->is_allowed = true;
        text_append(result->message, sizeof result->message, " (allowed)");
    }
}

void apply_rules(verdict *all) {
    for (rule_id rule = 0; rule < RULE_COUNT; rule++) {
        for (size_t i = 0; i < all->count; i++) {
            apply_rule(rule, &all->problems[i]);
        }
    }
}
