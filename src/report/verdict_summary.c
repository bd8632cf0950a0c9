/* What a report says first, and in which order it says the rest. */
#include "report/verdict_report.h"

#include "text/characters.h"

#include <stdlib.h>

/* Whether a rule that comes earlier in the chain of causes has failed on this problem, or on all.
 */
static bool is_explained(const verdict *judged, const judged_problem *problem, rule_id rule) {
    bool explained = false;
    for (rule_id cause = 0; cause < RULE_COUNT; cause++) {
        const bool is_general = cause == RULE_END_TIME || cause == RULE_OFFSET;
        for (const judged_problem *each = judged->problems; each < judged->problems + judged->count;
             each++) {
            explained |= (is_general || each == problem) &&
                         each->checks[cause].outcome == OUTCOME_FAIL &&
                         RULE_ROWS[cause].rank < RULE_ROWS[rule].rank;
        }
    }
    return explained;
}

static void add_finding(const verdict *judged, rule_id rule, outcome wanted,
                        verdict_report *report) {
    finding found = {.is_consequence = rule == RULE_CONVERGES || rule == RULE_BASELINE};
    const judged_problem *end = judged->problems + judged->count;
    for (const judged_problem *each = judged->problems; each < end; each++) {
        const check *own = &each->checks[rule];
        if (own->outcome == wanted) {
            /* A tie within the printed digits goes to the first, which is the plainest. */
            found.worst = !found.worst || own->size > 1.05 * found.worst->size ? own : found.worst;
            found.is_consequence &= is_explained(judged, each, rule);
        }
    }
    for (const judged_problem *each = judged->problems; each < end; each++) {
        if (each->checks[rule].outcome == wanted && &each->checks[rule] != found.worst) {
            text_append(found.others, sizeof found.others, "%s%s", *found.others ? ", " : "",
                        problem_name(each));
        }
    }
    if (found.worst) {
        report->findings[report->count++] = found;
    }
}

static int by_urgency(const void *first, const void *second) {
    const check *a = ((const finding *)first)->worst, *b = ((const finding *)second)->worst;
    if (a->outcome != b->outcome) {
        return (int)b->outcome - (int)a->outcome;
    }
    const int ranks = RULE_ROWS[a->rule].rank - RULE_ROWS[b->rule].rank;
    return ranks ? ranks : (int)a->rule - (int)b->rule;
}

static void describe_scope(const verdict *judged, verdict_report *report) {
    const judged_problem *first = judged->problems;
    text_append(report->scope, sizeof report->scope, "%zu problem%s on %zu grids", judged->count,
                judged->count == 1 ? "" : "s", first->run_count);
    bool is_one_series = true;
    for (size_t i = 0; i < judged->count; i++) {
        is_one_series &= judged->problems[i].runs[0].cells == first->runs[0].cells;
    }
    if (is_one_series) {
        text_append(report->scope, sizeof report->scope, " of %zu to %zu cells",
                    first->runs[0].cells, finest_run(first)->cells);
    }
    if (judged->skipped_count > 0) {
        text_append(report->scope, sizeof report->scope, "; %zu more skipped",
                    judged->skipped_count);
    }
}

void summarise(const verdict *judged, norm_list norms, verdict_report *report) {
    *report = (verdict_report){judged, norms};
    for (rule_id rule = 0; rule < RULE_COUNT; rule++) {
        add_finding(judged, rule, OUTCOME_FAIL, report);
        add_finding(judged, rule, OUTCOME_NOTE, report);
        for (size_t i = 0; i < judged->count; i++) {
            if (judged->problems[i].checks[rule].outcome != OUTCOME_NONE) {
                report->rules[report->rule_count++] = rule;
                break;
            }
        }
    }
    qsort(report->findings, report->count, sizeof *report->findings, by_urgency);
    describe_scope(judged, report);

    const check *first = report->findings[0].worst;
    report->outcome = first ? first->outcome : OUTCOME_PASS;
    if (!first || first->outcome != OUTCOME_FAIL) {
        text_append(report->headline, sizeof report->headline, first ? "pass, with notes" : "pass");
    } else if (RULE_ROWS[first->rule].rank < RULE_ROWS[RULE_RUNS].rank) {
        text_append(report->headline, sizeof report->headline, "fail: %s", first->message);
    } else {
        text_append(report->headline, sizeof report->headline, "fail: on %s, %s",
                    problem_name(first->problem), first->message);
    }
}

size_t list_details(const finding *found, detail details[MOST_DETAILS]) {
    const check *worst = found->worst;
    const judged_run *shown = &worst->problem->runs[worst->level];
    const choice *in_suite = worst->problem->in_suite;
    const bool is_of_twins = worst->rule == RULE_MIRROR || worst->rule == RULE_UNITS;
    const bool is_failure = (worst->outcome == OUTCOME_FAIL || worst->is_allowed) &&
                            !found->is_consequence && !is_of_twins;
    const detail all[MOST_DETAILS] = {
        {"Also on", found->others},
        {"The problem", is_failure && !*found->others && in_suite ? in_suite->summary : NULL},
        {"Likely causes", found->is_consequence ? "the failure above" : likely_causes(worst)},
        {"Its log ends", is_failure ? shown->log_end : NULL, true},
        {"Its folder", is_failure ? shown->folder : NULL, true},
        {"To repeat", is_failure ? shown->command : NULL, true},
    };

    size_t count = 0;
    for (size_t i = 0; i < MOST_DETAILS; i++) {
        if (all[i].text && *all[i].text) {
            details[count++] = all[i];
        }
    }
    return count;
}
