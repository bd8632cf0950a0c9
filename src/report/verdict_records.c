/* A verdict for programs: JSON and JUnit's XML. And the table of all its formats. */
#include "report/verdict_report.h"

#include "text/escape.h"

/* Every rule on the first problem, then on the next. NULL for a rule that does not apply. */
static const check *check_at(const verdict *judged, size_t index) {
    const check *found = &judged->problems[index / RULE_COUNT].checks[index % RULE_COUNT];
    return found->outcome != OUTCOME_NONE ? found : NULL;
}

static void emit_check(json_writer *json, const check *found) {
    const judged_run *shown = &found->problem->runs[found->level];
    emit_open(json, NULL, '{');
    emit_string(json, "rule", found->rule_name);
    emit_string(json, "problem", problem_name(found->problem));
    emit_string(json, "outcome", OUTCOME_NAMES[found->outcome]);
    emit_string(json, "message", found->message);

    const char *more[][2] = {{"causes", likely_causes(found)},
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

rp_status write_verdict_json(FILE *stream, const verdict_report *report, rp_error *error) {
    const verdict *judged = report->judged;
    json_writer json = {stream};
    emit_open(&json, NULL, '{');
    emit_string(&json, "verdict", OUTCOME_NAMES[report->outcome]);
    emit_string(&json, "summary", report->headline);
    emit_number(&json, "format", REPORT_FORMAT);
    if (judged->command) {
        emit_string(&json, "command", judged->command);
    }

    emit_open(&json, "checks", '[');
    for (size_t i = 0; i < judged->count * RULE_COUNT; i++) {
        if (check_at(judged, i)) {
            emit_check(&json, check_at(judged, i));
        }
    }
    emit_close(&json, ']');
    emit_skipped(&json, judged);

    TRY(emit_comparisons(&json, judged->comparisons, judged->count, report->norms, error));
    emit_close(&json, '}');
    emit_line_end(&json);
    return RP_OK;
}

#define CASE_START "    <testcase classname=\"%s\" name=\"%s\">"

static void write_case(FILE *stream, const check *found) {
    print_escaped(stream, write_xml, CASE_START, problem_name(found->problem), found->rule_name);
    if (found->outcome == OUTCOME_FAIL) {
        const finding alone = {found};
        detail details[MOST_DETAILS];
        const size_t count = list_details(&alone, details);
        print_escaped(stream, write_xml, "<failure message=\"%s\">", found->message);
        for (const detail *part = details; part < details + count; part++) {
            print_escaped(stream, write_xml, "%s: %s\n", part->label, part->text);
        }
        fputs("</failure>", stream);
    } else if (found->outcome == OUTCOME_NOTE) {
        print_escaped(stream, write_xml, "<system-out>note: %s</system-out>", found->message);
    }
    fputs("</testcase>\n", stream);
}

rp_status write_verdict_junit(FILE *stream, const verdict_report *report, rp_error *error) {
    (void)error;
    const verdict *judged = report->judged;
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
        if (check_at(judged, i)) {
            write_case(stream, check_at(judged, i));
        }
    }
    for (size_t i = 0; i < judged->skipped_count; i++) {
        print_escaped(stream, write_xml, CASE_START "<skipped message=\"%s\"/></testcase>\n",
                      judged->skipped[i].name, RULE_ROWS[RULE_RUNS].choice.name,
                      judged->skipped[i].reason);
    }
    fputs("  </testsuite>\n</testsuites>\n", stream);
    return RP_OK;
}

static const verdict_format VERDICT_ROWS[] = {
    {{"text", "one screen"}, write_verdict_text},
    {{"json", "every check and run; it serves as a --baseline"}, write_verdict_json},
    {{"markdown", "for a CI job's summary"}, write_verdict_markdown},
    {{"junit", "XML, with a test case for each check"}, write_verdict_junit},
    {{"html", "one page with figures, which needs no network"}, write_verdict_html},
};

const choice_list VERDICT_FORMATS = CHOICE_LIST("format", VERDICT_ROWS);
