/* A verdict as one page, with no script and nothing to fetch. */
#include "report/verdict_report.h"

#include "base/allocation.h"
#include "plot/figure.h"
#include "text/escape.h"

#include <string.h>

static void write_head(FILE *stream, const verdict_report *report) {
    fprintf(
        stream,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; "
        "style-src 'unsafe-inline'\">\n<link rel=\"icon\" href=\"data:,\">\n<title>rpverify: "
        "%s</title>\n"
        "<style>\n%s</style>\n</head>\n<body>\n<h1 class=\"%s\">",
        OUTCOME_NAMES[report->outcome], template_text("report"),
        report->outcome == OUTCOME_FAIL ? "fail" : "pass");
    print_escaped(stream, write_xml, "%s</h1>\n", report->headline);
    fprintf(stream, "<p>%s, judged by rpverify %s.</p>\n", report->scope, rp_version());
    if (report->judged->command) {
        print_escaped(stream, write_xml, "<pre>%s</pre>\n", report->judged->command);
    }
}

static void write_grid(FILE *stream, const verdict_report *report) {
    const rule_id *end = report->rules + report->rule_count;
    fputs("<div class=\"scroll\"><table class=\"grid\">\n<thead><tr><th>problem</th>", stream);
    for (const rule_id *rule = report->rules; rule < end; rule++) {
        print_escaped(stream, write_xml, "<th title=\"%s\">%s</th>",
                      RULE_ROWS[*rule].choice.summary, RULE_ROWS[*rule].choice.name);
    }
    fputs("</tr></thead>\n<tbody>\n", stream);

    for (size_t i = 0; i < report->judged->count; i++) {
        const judged_problem *problem = &report->judged->problems[i];
        fprintf(stream, "<tr><th scope=\"row\"><a href=\"#problem-%zu\">", i);
        print_escaped(stream, write_xml, "%s</a></th>", problem_name(problem));
        for (const rule_id *rule = report->rules; rule < end; rule++) {
            const char *name = OUTCOME_NAMES[problem->checks[*rule].outcome];
            print_escaped(stream, write_xml, "<td title=\"%s\" class=\"%s\">%s</td>",
                          problem->checks[*rule].message, name, name);
        }
        fputs("</tr>\n", stream);
    }
    fputs("</tbody></table></div>\n", stream);
}

static void write_finding(FILE *stream, const finding *found) {
    const check *worst = found->worst;
    const char *name = OUTCOME_NAMES[worst->outcome];
    print_escaped(stream, write_xml,
                  "<article class=\"of-%s\">\n<h3 class=\"%s\">%s: %s</h3>\n<p>On %s: %s</p>\n",
                  name, name, name, worst->rule_name, problem_name(worst->problem), worst->message);

    detail details[MOST_DETAILS];
    const size_t count = list_details(found, details);
    for (const detail *part = details; part < details + count; part++) {
        print_escaped(stream, write_xml,
                      part->is_verbatim ? "<p><b>%s:</b> </p><pre>%s</pre>\n"
                                        : "<p><b>%s:</b> %s</p>\n",
                      part->label, part->text);
    }
    fputs("</article>\n", stream);
}

/* As an image, a figure can run no script, and its names cannot clash with another's. */
static rp_status write_figure(FILE *stream, const comparison *compared, figure_kind kind,
                              const char *subject, rp_error *cause) {
    if (!comparison_has_field(compared, RP_RHO) && !comparison_has_field(compared, RP_P)) {
        return FAIL(cause, RP_INVALID, "no run has a result");
    }
    SCOPED(free_array) char *svg = NULL;
    const figure_request request = {"page.svg", kind, .size = {COLUMN_WIDTH}, .kept_in = &svg};
    TRY(draw_comparison(&request, compared, RP_L1, cause));

    fprintf(stream, "<img alt=\"%s\" src=\"data:image/svg+xml,", subject);
    for (const char *c = svg; *c; c++) {
        if ((unsigned char)*c < ' ' || strchr("%#\"<>&", *c)) {
            fprintf(stream, "%%%02X", (unsigned char)*c);
        } else {
            fputc(*c, stream);
        }
    }
    fputs("\">\n", stream);
    return RP_OK;
}

static void write_figures(FILE *stream, const comparison *compared) {
    rp_error cause;
    fputs("<div class=\"figures\">\n", stream);
    if (write_figure(stream, compared, FIGURE_PROFILE, "The profiles over the exact solution",
                     &cause) != RP_OK ||
        write_figure(stream, compared, FIGURE_CONVERGENCE, "The errors against the cell width",
                     &cause) != RP_OK) {
        print_escaped(stream, write_xml, "<p>No figure: %s</p>\n", cause.message);
    }
    fputs("</div>\n", stream);
}

static void write_problem(FILE *stream, const verdict_report *report, size_t index) {
    const judged_problem *problem = &report->judged->problems[index];
    fprintf(stream, "<h2 id=\"problem-%zu\">", index);
    print_escaped(stream, write_xml, "%s</h2>\n", problem_name(problem));
    if (problem->in_suite) {
        print_escaped(stream, write_xml, "<p>%s.</p>\n", problem->in_suite->summary);
    }

    fputs("<table>\n", stream);
    for (rule_id rule = 0; rule < RULE_COUNT; rule++) {
        const check *found = &problem->checks[rule];
        if (found->outcome > OUTCOME_PASS ||
            (found->outcome == OUTCOME_PASS && rule == RULE_CONVERGES)) {
            const char *name = OUTCOME_NAMES[found->outcome];
            print_escaped(stream, write_xml,
                          "<tr><th class=\"%s\">%s</th><th>%s</th><td>%s</td></tr>\n", name, name,
                          found->rule_name, found->message);
        }
    }
    fputs("</table>\n", stream);
    write_figures(stream, problem->compared);
}

rp_status write_verdict_html(FILE *stream, const verdict_report *report, rp_error *error) {
    (void)error;
    const verdict *judged = report->judged;
    write_head(stream, report);
    write_grid(stream, report);
    for (size_t i = 0; i < report->count; i++) {
        write_finding(stream, &report->findings[i]);
    }
    for (size_t i = 0; i < judged->skipped_count; i++) {
        print_escaped(stream, write_xml, "<p>Skipped %s: %s.</p>\n", judged->skipped[i].name,
                      judged->skipped[i].reason);
    }
    for (size_t i = 0; i < judged->count; i++) {
        write_problem(stream, report, i);
    }
    fputs("</body>\n</html>\n", stream);
    return RP_OK;
}
