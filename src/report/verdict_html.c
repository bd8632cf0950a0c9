/* A verdict as one page, with no script and nothing to fetch. */
#include "report/verdict_report.h"

#include "text/embedded.h"
#include "text/escape.h"

#include <stdlib.h>
#include <string.h>

static void write_element(FILE *stream, const char *before, const char *text, const char *after) {
    fputs(before, stream);
    write_xml(stream, text);
    fputs(after, stream);
}

static void write_head(FILE *stream, const verdict_page *page) {
    size_t style = 0;
    choice_find(&PLOT_TEMPLATES, "report", &style, NULL);
    fprintf(
        stream,
        "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n"
        "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; img-src data:; "
        "style-src 'unsafe-inline'\">\n<link rel=\"icon\" href=\"data:,\">\n<title>rpverify: "
        "%s</title>\n"
        "<style>\n%s</style>\n</head>\n<body>\n<h1 class=\"%s\">",
        OUTCOME_NAMES[page->summary->outcome], embedded_at(&PLOT_TEMPLATES, style)->text,
        page->summary->outcome == OUTCOME_FAIL ? "fail" : "pass");
    write_element(stream, "", page->summary->headline, "</h1>\n");
    fprintf(stream, "<p>%s, judged by rpverify %s.</p>\n", page->summary->scope, rp_version());
    if (page->judged->command) {
        write_element(stream, "<pre>", page->judged->command, "</pre>\n");
    }
}

static void write_grid(FILE *stream, const verdict *judged, const verdict_summary *summary) {
    fputs("<div class=\"scroll\"><table class=\"grid\">\n<thead><tr><th>problem</th>", stream);
    for (rule_id rule = 0; rule < RULE_COUNT; rule++) {
        if (summary->shows_rule[rule]) {
            write_element(stream, "<th title=\"", RULE_ROWS[rule].choice.summary, "\">");
            fprintf(stream, "%s</th>", RULE_ROWS[rule].choice.name);
        }
    }
    fputs("</tr></thead>\n<tbody>\n", stream);

    for (size_t i = 0; i < judged->count; i++) {
        fprintf(stream, "<tr><th scope=\"row\"><a href=\"#problem-%zu\">", i);
        write_element(stream, "", problem_name(&judged->problems[i]), "</a></th>");
        for (rule_id rule = 0; rule < RULE_COUNT; rule++) {
            const check *found = &judged->problems[i].checks[rule];
            if (summary->shows_rule[rule]) {
                write_element(stream, "<td title=\"", found->message, "\"");
                fprintf(stream, " class=\"%s\">%s</td>", OUTCOME_NAMES[found->outcome],
                        OUTCOME_NAMES[found->outcome]);
            }
        }
        fputs("</tr>\n", stream);
    }
    fputs("</tbody></table></div>\n", stream);
}

static void write_finding(FILE *stream, const finding *found) {
    const char *name = OUTCOME_NAMES[found->outcome];
    fprintf(stream, "<article class=\"of-%s\">\n<h3 class=\"%s\">%s: %s</h3>\n", name, name, name,
            RULE_ROWS[found->rule].choice.name);
    write_element(stream, "<p>On ", problem_name(found->worst), ": ");
    write_element(stream, "", found->worst->checks[found->rule].message, "</p>\n");

    detail details[DETAIL_COUNT];
    list_details(found, details);
    for (const detail *part = details; part < details + DETAIL_COUNT; part++) {
        if (part->text) {
            fprintf(stream, "<p><b>%s:</b> ", part->label);
            write_element(stream, part->is_verbatim ? "</p><pre>" : "", part->text,
                          part->is_verbatim ? "</pre>\n" : "</p>\n");
        }
    }
    fputs("</article>\n", stream);
}

/* As an image, a figure can run no script, and its names cannot clash with another's. */
static void write_figure(FILE *stream, const char *svg, const char *subject) {
    fprintf(stream, "<img alt=\"%s\" src=\"data:image/svg+xml,", subject);
    for (const char *c = svg; *c; c++) {
        if ((unsigned char)*c < ' ' || strchr("%#\"<>&", *c)) {
            fprintf(stream, "%%%02X", (unsigned char)*c);
        } else {
            fputc(*c, stream);
        }
    }
    fputs("\">\n", stream);
}

static void write_figures(FILE *stream, const judged_problem *problem, figure_source *draw) {
    static const char *const subjects[PAGE_FIGURES] = {"The profiles over the exact solution",
                                                       "The errors against the cell width"};
    fputs("<div class=\"figures\">\n", stream);
    for (int i = 0; i < PAGE_FIGURES; i++) {
        rp_error cause;
        char *svg = draw(problem, i, &cause);
        if (!svg) {
            write_element(stream, "<p>No figure: ", cause.message, "</p>\n");
            break;
        }
        write_figure(stream, svg, subjects[i]);
        free(svg);
    }
    fputs("</div>\n", stream);
}

static void write_problem(FILE *stream, const verdict_page *page, size_t index) {
    const judged_problem *problem = &page->judged->problems[index];
    fprintf(stream, "<h2 id=\"problem-%zu\">", index);
    write_element(stream, "", problem_name(problem), "</h2>\n");
    if (problem->in_suite) {
        write_element(stream, "<p>", problem->in_suite->summary, ".</p>\n");
    }

    fputs("<table>\n", stream);
    for (rule_id rule = 0; rule < RULE_COUNT; rule++) {
        const check *found = &problem->checks[rule];
        if (found->outcome > OUTCOME_PASS ||
            (found->outcome == OUTCOME_PASS && rule == RULE_CONVERGES)) {
            fprintf(stream, "<tr><th class=\"%s\">%s</th><th>%s</th>",
                    OUTCOME_NAMES[found->outcome], OUTCOME_NAMES[found->outcome],
                    RULE_ROWS[rule].choice.name);
            write_element(stream, "<td>", found->message, "</td></tr>\n");
        }
    }
    fputs("</table>\n", stream);
    write_figures(stream, problem, page->draw);
}

rp_status write_verdict_html(FILE *stream, const verdict_page *page, rp_error *error) {
    (void)error;
    const verdict *judged = page->judged;
    write_head(stream, page);
    write_grid(stream, judged, page->summary);
    for (size_t i = 0; i < page->summary->count; i++) {
        write_finding(stream, &page->summary->findings[i]);
    }
    for (size_t i = 0; i < judged->skipped_count; i++) {
        write_element(stream, "<p>Skipped ", judged->skipped[i].name, ": ");
        write_element(stream, "", judged->skipped[i].reason, ".</p>\n");
    }
    for (size_t i = 0; i < judged->count; i++) {
        write_problem(stream, page, i);
    }
    fputs("</body>\n</html>\n", stream);
    return RP_OK;
}
