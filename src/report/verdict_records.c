/* A verdict for programs: JSON and JUnit's XML. */
#include "report/verdict_report.h"

#include "compare/verdict/baseline.h"
#include "text/escape.h"

static void emit_check(json_writer *json, const judged_problem *problem, rule_id rule) {
    const check *found = &problem->checks[rule];
    const judged_run *shown = &problem->runs[found->level];
    emit_open(json, NULL, '{');
    emit_string(json, "rule", RULE_ROWS[rule].choice.name);
    emit_string(json, "problem", problem_name(problem));
    emit_string(json, "outcome", OUTCOME_NAMES[found->outcome]);
    emit_string(json, "message", found->message);

    const char *more[][2] = {{"causes", likely_causes(rule, problem)},
                             {"command", shown->command},
                             {"folder", shown->folder},
                             {"log", *shown->log_end ? shown->log_end : NULL}};
    for (size_t i = 0; i < COUNT_OF(more) && found->outcome > OUTCOME_PASS; i++) {
        if (more[i][1]) {
            emit_string(json, more[i][0], more[i][1]);
        }
    }
    emit_close(json, '}');
}

rp_status write_verdict_json(FILE *stream, const verdict_page *page, rp_error *error) {
    const verdict *judged = page->judged;
    json_writer json = {stream};
    emit_open(&json, NULL, '{');
    emit_string(&json, "verdict", OUTCOME_NAMES[page->summary->outcome]);
    emit_string(&json, "summary", page->summary->headline);
    emit_number(&json, "format", REPORT_FORMAT);
    if (judged->command) {
        emit_string(&json, "command", judged->command);
    }

    emit_open(&json, "checks", '[');
    for (size_t i = 0; i < judged->count * RULE_COUNT; i++) {
        if (judged->problems[i / RULE_COUNT].checks[i % RULE_COUNT].outcome != OUTCOME_NONE) {
            emit_check(&json, &judged->problems[i / RULE_COUNT], (rule_id)(i % RULE_COUNT));
        }
    }
    emit_close(&json, ']');
    emit_skipped(&json, judged);

    TRY(emit_comparisons(&json, judged->comparisons, judged->count, page->norms, error));
    emit_close(&json, '}');
    emit_line_end(&json);
    return RP_OK;
}

static void write_case_start(FILE *stream, const char *problem, const char *rule) {
    fputs("    <testcase classname=\"", stream);
    write_xml(stream, problem);
    fprintf(stream, "\" name=\"%s\">", rule);
}

static void write_case(FILE *stream, const judged_problem *problem, rule_id rule) {
    const check *found = &problem->checks[rule];
    write_case_start(stream, problem_name(problem), RULE_ROWS[rule].choice.name);
    if (found->outcome == OUTCOME_FAIL) {
        detail details[DETAIL_COUNT];
        list_details(&(finding){rule, OUTCOME_FAIL, problem}, details);
        fputs("<failure message=\"", stream);
        write_xml(stream, found->message);
        fputs("\">", stream);
        for (const detail *part = details; part < details + DETAIL_COUNT; part++) {
            if (part->text) {
                fprintf(stream, "%s: ", part->label);
                write_xml(stream, part->text);
                fputc('\n', stream);
            }
        }
        fputs("</failure>", stream);
    } else if (found->outcome == OUTCOME_NOTE) {
        fputs("<system-out>note: ", stream);
        write_xml(stream, found->message);
        fputs("</system-out>", stream);
    }
    fputs("</testcase>\n", stream);
}

rp_status write_verdict_junit(FILE *stream, const verdict_page *page, rp_error *error) {
    (void)error;
    const verdict *judged = page->judged;
    size_t counts[OUTCOME_FAIL + 1] = {0};
    for (size_t i = 0; i < judged->count * RULE_COUNT; i++) {
        counts[judged->problems[i / RULE_COUNT].checks[i % RULE_COUNT].outcome]++;
    }
    fprintf(
        stream,
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n  <testsuite name=\"rpverify\" "
        "tests=\"%zu\" failures=\"%zu\" errors=\"0\" skipped=\"%zu\">\n",
        judged->count * RULE_COUNT - counts[OUTCOME_NONE] + judged->skipped_count,
        counts[OUTCOME_FAIL], judged->skipped_count);

    for (size_t i = 0; i < judged->count * RULE_COUNT; i++) {
        if (judged->problems[i / RULE_COUNT].checks[i % RULE_COUNT].outcome != OUTCOME_NONE) {
            write_case(stream, &judged->problems[i / RULE_COUNT], (rule_id)(i % RULE_COUNT));
        }
    }
    for (size_t i = 0; i < judged->skipped_count; i++) {
        write_case_start(stream, judged->skipped[i].name, RULE_ROWS[RULE_RUNS].choice.name);
        fputs("<skipped message=\"", stream);
        write_xml(stream, judged->skipped[i].reason);
        fputs("\"/></testcase>\n", stream);
    }
    fputs("  </testsuite>\n</testsuites>\n", stream);
    return RP_OK;
}
