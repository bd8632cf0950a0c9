/* A verdict as text and as Markdown. */
#include "report/verdict_report.h"

#include "text/characters.h"
#include "text/escape.h"

#include <string.h>

enum { PAGE_WIDTH = 100, CELL_WIDTH = 5, INDENT = 4 };

static const char *const MARKS[] = {"", "ok", "note", "FAIL"};

/* Goes on from a column, and breaks lines between words. */
static void write_wrapped(FILE *stream, size_t column, const char *text) {
    while (*(text = skip_blanks(text))) {
        const size_t length = strcspn(text, " \n");
        const bool breaks = column > 2 * (size_t)INDENT && column + 1 + length > PAGE_WIDTH;
        fprintf(stream, "%s%*s", breaks ? "\n" : "", breaks ? 2 * INDENT : column > 0, "");
        char word[2 * RP_MESSAGE_SIZE];
        snprintf(word, sizeof word, "%.*s", (int)length, text);
        write_plain(stream, word);
        column = (breaks ? 2 * (size_t)INDENT : column + 1) + length;
        text += length;
    }
    fputc('\n', stream);
}

/* The headings stand on two lines in turn, so that the grid stays narrow. */
static void write_grid(FILE *stream, const verdict_report *report) {
    const verdict *judged = report->judged;
    size_t width = 0;
    for (size_t i = 0; i < judged->count; i++) {
        width = (size_t)greater(width, text_width(problem_name(&judged->problems[i])) + 2);
    }
    for (size_t line = 0; line < 2 + judged->count; line++) {
        const judged_problem *problem = line < 2 ? NULL : &judged->problems[line - 2];
        const char *name = problem ? problem_name(problem) : "";
        size_t at = text_width(name);
        write_plain(stream, name);
        for (size_t column = 0; column < report->rule_count; column++) {
            const rule_id rule = report->rules[column];
            const char *heading = column % 2 == line ? RULE_ROWS[rule].choice.name : "";
            const char *text = problem ? MARKS[problem->checks[rule].outcome] : heading;
            if (*text) {
                at += (size_t)fprintf(stream, "%*s%s", (int)(width + column * CELL_WIDTH - at), "",
                                      text);
            }
        }
        fputc('\n', stream);
    }
}

static void write_text_finding(FILE *stream, const finding *found) {
    const check *worst = found->worst;
    char sentence[2 * RP_MESSAGE_SIZE] = "";
    text_append(sentence, sizeof sentence, "%s %s, on %s: %s", MARKS[worst->outcome],
                worst->rule_name, problem_name(worst->problem), worst->message);
    fputc('\n', stream);
    write_wrapped(stream, 0, sentence);

    detail details[MOST_DETAILS];
    const size_t count = list_details(found, details);
    for (const detail *part = details; part < details + count; part++) {
        const size_t column = (size_t)fprintf(stream, "%*s%s:", INDENT, "", part->label);
        if (part->is_verbatim) {
            const bool is_block = strchr(part->text, '\n');
            fputs(is_block ? "\n" : "", stream);
            print_lines(stream, write_plain, is_block ? "        %s\n" : " %s\n", part->text);
        } else {
            write_wrapped(stream, column, part->text);
        }
    }
}

rp_status write_verdict_text(FILE *stream, const verdict_report *report, rp_error *error) {
    (void)error;
    const verdict *judged = report->judged;
    write_wrapped(stream, 0, report->headline);
    fprintf(stream, "%s\n\n", report->scope);
    write_grid(stream, report);
    for (size_t i = 0; i < report->count; i++) {
        write_text_finding(stream, &report->findings[i]);
    }

    fputs(judged->skipped_count > 0 ? "\n" : "", stream);
    for (size_t i = 0; i < judged->skipped_count; i++) {
        char line[RP_MESSAGE_SIZE] = "";
        text_append(line, sizeof line, "skipped %s: %s", judged->skipped[i].name,
                    judged->skipped[i].reason);
        write_wrapped(stream, 0, line);
    }
    return RP_OK;
}

static void write_markdown_grid(FILE *stream, const verdict_report *report) {
    const verdict *judged = report->judged;
    static const char *const marks[] = {"", "ok", "note", "**fail**"};
    for (size_t line = 0; line < 2 + judged->count; line++) {
        const judged_problem *problem = line < 2 ? NULL : &judged->problems[line - 2];
        const char *heading = line == 0 ? "problem" : "---";
        print_escaped(stream, write_markdown, "| %s", problem ? problem_name(problem) : heading);
        for (const rule_id *rule = report->rules; rule < report->rules + report->rule_count;
             rule++) {
            heading = line == 0 ? RULE_ROWS[*rule].choice.name : "---";
            fprintf(stream, " | %s", problem ? marks[problem->checks[*rule].outcome] : heading);
        }
        fputs(" |\n", stream);
    }
}

/* What is verbatim is an indented block, which no text can end. */
static void write_markdown_finding(FILE *stream, const finding *found) {
    const check *worst = found->worst;
    fprintf(stream, "\n### %s: %s\n\n", OUTCOME_NAMES[worst->outcome], worst->rule_name);
    print_escaped(stream, write_markdown, "On %s: %s\n", problem_name(worst->problem),
                  worst->message);

    detail details[MOST_DETAILS];
    const size_t count = list_details(found, details);
    for (const detail *part = details; part < details + count; part++) {
        if (part->is_verbatim) {
            fprintf(stream, "\n%s:\n\n", part->label);
            print_lines(stream, write_plain, "    %s\n", part->text);
        } else {
            print_escaped(stream, write_markdown, "\n%s: %s\n", part->label, part->text);
        }
    }
}

rp_status write_verdict_markdown(FILE *stream, const verdict_report *report, rp_error *error) {
    (void)error;
    const verdict *judged = report->judged;
    print_escaped(stream, write_markdown, "## %s\n\n%s.\n\n", report->headline, report->scope);
    write_markdown_grid(stream, report);
    for (size_t i = 0; i < report->count; i++) {
        write_markdown_finding(stream, &report->findings[i]);
    }

    fputs(judged->skipped_count > 0 ? "\n### Skipped\n\n" : "", stream);
    for (size_t i = 0; i < judged->skipped_count; i++) {
        print_escaped(stream, write_markdown, "- %s: %s\n", judged->skipped[i].name,
                      judged->skipped[i].reason);
    }
    return RP_OK;
}
