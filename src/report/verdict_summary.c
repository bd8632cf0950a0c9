/* What a report says first, and in which order it says the rest. */
#include "report/verdict_report.h"

#include "text/characters.h"

#include <stdlib.h>

static const verdict_format FORMAT_ROWS[] = {
    {{"text", "one screen"}, write_verdict_text},
    {{"json", "every check and run; it serves as a --baseline"}, write_verdict_json},
    {{"markdown", "for a CI job's summary"}, write_verdict_markdown},
    {{"junit", "XML, with a test case for each check"}, write_verdict_junit},
    {{"html", "one page with figures, which needs no network"}, write_verdict_html},
};

const choice_list VERDICT_FORMATS = CHOICE_LIST("format", FORMAT_ROWS);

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
                        verdict_summary *summary) {
    finding found = {rule, wanted,
                     .is_consequence = rule == RULE_CONVERGES || rule == RULE_BASELINE};
    const judged_problem *end = judged->problems + judged->count;
    for (const judged_problem *each = judged->problems; each < end; each++) {
        if (each->checks[rule].outcome == wanted) {
            /* A tie within the printed digits goes to the first, which is the plainest. */
            found.worst =
                !found.worst || each->checks[rule].size > 1.05 * found.worst->checks[rule].size
                    ? each
                    : found.worst;
            found.is_consequence &= is_explained(judged, each, rule);
        }
    }
    for (const judged_problem *each = judged->problems; each < end; each++) {
        if (each->checks[rule].outcome == wanted && each != found.worst) {
            text_append(found.others, sizeof found.others, "%s%s", *found.others ? ", " : "",
                        problem_name(each));
        }
    }
    if (found.worst) {
        summary->findings[summary->count++] = found;
    }
}

static int by_urgency(const void *first, const void *second) {
    const finding *a = first, *b = second;
    const int ranks = RULE_ROWS[a->rule].rank - RULE_ROWS[b->rule].rank;
    return a->outcome != b->outcome ? (int)b->outcome - (int)a->outcome
           : ranks                  ? ranks
                                    : (int)a->rule - (int)b->rule;
}

static void describe_scope(const verdict *judged, verdict_summary *summary) {
    const judged_problem *first = judged->problems;
    text_append(summary->scope, sizeof summary->scope, "%zu problem%s on %zu grids", judged->count,
                judged->count == 1 ? "" : "s", first->run_count);
    bool is_one_series = true;
    for (size_t i = 0; i < judged->count; i++) {
        is_one_series &= judged->problems[i].runs[0].cells == first->runs[0].cells;
    }
    if (is_one_series) {
        text_append(summary->scope, sizeof summary->scope, " of %zu to %zu cells",
                    first->runs[0].cells, finest_run(first)->cells);
    }
    if (judged->skipped_count > 0) {
        text_append(summary->scope, sizeof summary->scope, "; %zu more skipped",
                    judged->skipped_count);
    }
}

void summarise(const verdict *judged, verdict_summary *summary) {
    *summary = (verdict_summary){OUTCOME_PASS};
    for (rule_id rule = 0; rule < RULE_COUNT; rule++) {
        add_finding(judged, rule, OUTCOME_FAIL, summary);
        add_finding(judged, rule, OUTCOME_NOTE, summary);
        for (size_t i = 0; i < judged->count; i++) {
            summary->shows_rule[rule] |= judged->problems[i].checks[rule].outcome != OUTCOME_NONE;
        }
    }
    qsort(summary->findings, summary->count, sizeof *summary->findings, by_urgency);
    describe_scope(judged, summary);

    const finding *first = summary->findings;
    summary->outcome = summary->count > 0 ? first->outcome : OUTCOME_PASS;
    if (summary->outcome == OUTCOME_FAIL) {
        const bool is_general = RULE_ROWS[first->rule].rank < RULE_ROWS[RULE_RUNS].rank;
        text_append(summary->headline, sizeof summary->headline, "fail: %s%s%s%s",
                    is_general ? "" : "on ", is_general ? "" : problem_name(first->worst),
                    is_general ? "" : ", ", first->worst->checks[first->rule].message);
    } else {
        text_append(summary->headline, sizeof summary->headline,
                    summary->count > 0 ? "pass, with notes" : "pass");
    }
}

void list_details(const finding *found, detail details[DETAIL_COUNT]) {
    const judged_problem *problem = found->worst;
    const judged_run *shown = &problem->runs[problem->checks[found->rule].level];
    const bool is_of_twins = found->rule == RULE_MIRROR || found->rule == RULE_UNITS;
    const bool is_failure =
        (found->outcome == OUTCOME_FAIL || problem->checks[found->rule].is_allowed) &&
        !found->is_consequence && !is_of_twins;
    const bool has_log = is_failure && *shown->log_end;
    const bool is_special = is_failure && !*found->others && problem->in_suite;

    details[0] = (detail){"Also on", *found->others ? found->others : NULL};
    details[1] = (detail){"The problem", is_special ? problem->in_suite->summary : NULL};
    details[2] =
        (detail){"Likely causes",
                 found->is_consequence ? "the failure above" : likely_causes(found->rule, problem)};
    details[3] = (detail){"Its log ends", has_log ? shown->log_end : NULL, true};
    details[4] = (detail){"Its folder", is_failure ? shown->folder : NULL, true};
    details[5] = (detail){"To repeat", is_failure ? shown->command : NULL, true};
}
