/* An earlier report in JSON, against which nothing may get worse. */
#include "compare/verdict/rules.h"

#include "problem/fields.h"
#include "text/json_file.h"

#include <string.h>

#define LARGEST_GROWTH 0.05

/* The first item of a list that is about this problem and has this member, or NULL. */
static const json_t *find_item(const char *list, const judged_problem *problem, const char *key,
                               const char *value) {
    const json_t *items = json_object_get(problem->verdict->baseline, list);
    for (size_t i = 0; i < json_array_size(items); i++) {
        const json_t *item = json_array_get(items, i);
        if (has_name(problem_name(problem), json_text_in(item, "problem")) &&
            strcmp(json_text_in(item, key), value) == 0) {
            return item;
        }
    }
    return NULL;
}

/* Of the finest grid that both have. */
static const json_t *find_run(const judged_problem *problem, size_t *level) {
    const json_t *found = NULL;
    for (*level = problem->run_count; *level > 0 && !found;) {
        found = find_item("runs", problem, "file", problem->runs[--*level].name);
    }
    return found;
}

rp_status read_baseline(verdict *all, const char *path, rp_error *error) {
    TRY(json_file_read(path, &all->baseline, error));
    if (!json_is_array(json_object_get(all->baseline, "checks")) ||
        !json_is_array(json_object_get(all->baseline, "runs"))) {
        return FAIL(error, RP_INVALID, "%.500s is no report of rpverify run --format json", path);
    }
    for (size_t i = 0, level; i < all->count; i++) {
        if (find_run(&all->problems[i], &level)) {
            return RP_OK;
        }
    }
    return FAIL(
        error, RP_INVALID,
        "%.500s has none of these problems on these grids; give it the problems, --cells and "
        "--levels that it was made with",
        path);
}

static void compare_outcomes(const judged_problem *problem, check *result) {
    for (rule_id rule = 0; rule < RULE_BASELINE; rule++) {
        const check *now = &problem->checks[rule];
        const char *name = now->rule_name;
        const char *before = json_text_in(find_item("checks", problem, "rule", name), "outcome");
        for (outcome was = OUTCOME_PASS; was < now->outcome && !now->is_allowed; was++) {
            if (strcmp(before, OUTCOME_NAMES[was]) == 0) {
                decide(result, OUTCOME_FAIL, 0, "%s has gone from %s to %s since the baseline",
                       name, before, OUTCOME_NAMES[now->outcome]);
                return;
            }
        }
    }
}

/* Errors within the rounding of six digits do not count. */
static void compare_errors(const json_t *before, const judged_problem *problem, check *result) {
    const run *now = row_of(problem, result->level);
    const symptoms *found = &problem->runs[result->level].found;
    const double *domain = problem->compared->against.domain;
    for (int field = 0; field < RP_FIELD_COUNT && now->status == RP_OK; field++) {
        const char *name = measured_name(&problem->compared->spec.problem, field);
        char column[RUN_NAME_SIZE];
        snprintf(column, sizeof column, "l1_%s", name);
        const json_t *stored = json_object_get(before, column);

        const double was = json_number_value(stored),
                     is = run_error(now, (error_key){PART_ALL, RP_L1, field});
        const double rounding = found->rounding * found->ranges[field] * (domain[1] - domain[0]);
        const double growth = is / greater(was, rounding) - 1;
        if (json_is_number(stored) && growth > greater(LARGEST_GROWTH, result->size)) {
            decide(result, OUTCOME_FAIL, growth,
                   "the L1 error of %s on %zu cells has grown by %s since the baseline, from %.3g "
                   "to %.3g",
                   name, problem->runs[result->level].cells, percent(growth).text, was, is);
        }
    }
}

void check_baseline(const judged_problem *problem, check *result) {
    if (!problem->verdict->baseline) {
        return;
    }
    const json_t *before = find_run(problem, &result->level);
    if (!before) {
        decide(result, OUTCOME_NOTE, 0, "the baseline has no run of this problem on these grids");
        return;
    }
    decide(result, OUTCOME_PASS, 0, "nothing is worse than in the baseline");
    compare_outcomes(problem, result);
    compare_errors(before, problem, result);
}
