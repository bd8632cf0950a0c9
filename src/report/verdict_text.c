/* A verdict as text and as Markdown. */
#include "report/verdict_report.h"

#include "text/characters.h"
#include "text/escape.h"

#include <string.h>

enum { PAGE_WIDTH = 100, CELL_WIDTH = 5, INDENT = 4 };

static const char *const MARKS[] = {"", "ok", "note", "FAIL"};

static void write_part(FILE *stream, const char *text, size_t length,
                       void (*write)(FILE *, const char *)) {
    char part[BUFSIZ];
    for (size_t done = 0; done < length; done += sizeof part - 1) {
        snprintf(part, sizeof part, "%.*s", (int)(length - done), text + done);
        write(stream, part);
    }
}

/* Goes on from a column, and breaks lines between words. */
static void write_wrapped(FILE *stream, size_t column, const char *text) {
    while (*(text = skip_blanks(text))) {
        const size_t length = strcspn(text, " \n");
        const bool breaks = column > 2 * (size_t)INDENT && column + 1 + length > PAGE_WIDTH;
        fprintf(stream, "%s%*s", breaks ? "\n" : "", breaks ? 2 * INDENT : column > 0, "");
        write_part(stream, text, length, write_plain);
        column = (breaks ? 2 * (size_t)INDENT : column + 1) + length;
        text += length;
    }
    fputc('\n', stream);
}

static void write_each_line(FILE *stream, const char *before, const char *text) {
    for (; *text; text += *text == '\n') {
        fputs(before, stream);
        write_part(stream, text, strcspn(text, "\n"), write_plain);
        fputc('\n', stream);
        text += strcspn(text, "\n");
    }
}

/* The headings stand on two lines in turn, so that the grid stays narrow. */
static void write_grid(FILE *stream, const verdict *judged, const verdict_summary *summary) {
    size_t width = 0;
    for (size_t i = 0; i < judged->count; i++) {
        width = (size_t)greater(width, text_width(problem_name(&judged->problems[i])) + 2);
    }
    for (size_t line = 0; line < 2 + judged->count; line++) {
        const judged_problem *problem = line < 2 ? NULL : &judged->problems[line - 2];
        size_t at = problem ? text_width(problem_name(problem)) : 0, column = 0;
        write_plain(stream, problem ? problem_name(problem) : "");
        for (rule_id rule = 0; rule < RULE_COUNT; column += summary->shows_rule[rule++]) {
            const char *text = problem              ? MARKS[problem->checks[rule].outcome]
                               : column % 2 == line ? RULE_ROWS[rule].choice.name
                                                    : "";
            if (summary->shows_rule[rule] && *text) {
                at += (size_t)fprintf(stream, "%*s%s", (int)(width + column * CELL_WIDTH - at), "",
                                      text);
            }
        }
        fputc('\n', stream);
    }
}

static void write_text_finding(FILE *stream, const finding *found) {
    char sentence[2 * RP_MESSAGE_SIZE] = "";
    text_append(sentence, sizeof sentence, "%s %s, on %s: %s", MARKS[found->outcome],
                RULE_ROWS[found->rule].choice.name, problem_name(found->worst),
                found->worst->checks[found->rule].message);
    fputc('\n', stream);
    write_wrapped(stream, 0, sentence);

    detail details[DETAIL_COUNT];
    list_details(found, details);
    for (const detail *part = details; part < details + DETAIL_COUNT; part++) {
        const size_t column =
            part->text ? (size_t)fprintf(stream, "%*s%s:", INDENT, "", part->label) : 0;
        if (part->text && part->is_verbatim) {
            const bool is_block = strchr(part->text, '\n');
            fputs(is_block ? "\n" : "", stream);
            write_each_line(stream, is_block ? "        " : " ", part->text);
        } else if (part->text) {
            write_wrapped(stream, column, part->text);
        }
    }
}

rp_status write_verdict_text(FILE *stream, const verdict_page *page, rp_error *error) {
    (void)error;
    const verdict *judged = page->judged;
    write_wrapped(stream, 0, page->summary->headline);
    fprintf(stream, "%s\n\n", page->summary->scope);
    write_grid(stream, judged, page->summary);
    for (size_t i = 0; i < page->summary->count; i++) {
        write_text_finding(stream, &page->summary->findings[i]);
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

static void write_markdown_grid(FILE *stream, const verdict *judged,
                                const verdict_summary *summary) {
    static const char *const marks[] = {"", "ok", "note", "**fail**"};
    for (size_t line = 0; line < 2 + judged->count; line++) {
        const judged_problem *problem = line < 2 ? NULL : &judged->problems[line - 2];
        fputs("| ", stream);
        write_markdown(stream, problem ? problem_name(problem) : line == 0 ? "problem" : "---");
        for (rule_id rule = 0; rule < RULE_COUNT; rule++) {
            if (summary->shows_rule[rule]) {
                fprintf(stream, " | %s",
                        problem     ? marks[problem->checks[rule].outcome]
                        : line == 0 ? RULE_ROWS[rule].choice.name
                                    : "---");
            }
        }
        fputs(" |\n", stream);
    }
}

/* What is verbatim is an indented block, which no text can end. */
static void write_markdown_finding(FILE *stream, const finding *found) {
    fprintf(stream, "\n### %s: %s\n\nOn ", OUTCOME_NAMES[found->outcome],
            RULE_ROWS[found->rule].choice.name);
    write_markdown(stream, problem_name(found->worst));
    fputs(": ", stream);
    write_markdown(stream, found->worst->checks[found->rule].message);
    fputc('\n', stream);

    detail details[DETAIL_COUNT];
    list_details(found, details);
    for (const detail *part = details; part < details + DETAIL_COUNT; part++) {
        if (part->text && part->is_verbatim) {
            fprintf(stream, "\n%s:\n\n", part->label);
            write_each_line(stream, "    ", part->text);
        } else if (part->text) {
            fprintf(stream, "\n%s: ", part->label);
            write_markdown(stream, part->text);
            fputc('\n', stream);
        }
    }
}

rp_status write_verdict_markdown(FILE *stream, const verdict_page *page, rp_error *error) {
    (void)error;
    const verdict *judged = page->judged;
    fputs("## ", stream);
    write_markdown(stream, page->summary->headline);
    fprintf(stream, "\n\n%s.\n\n", page->summary->scope);
    write_markdown_grid(stream, judged, page->summary);
    for (size_t i = 0; i < page->summary->count; i++) {
        write_markdown_finding(stream, &page->summary->findings[i]);
    }

    fputs(judged->skipped_count > 0 ? "\n### Skipped\n\n" : "", stream);
    for (size_t i = 0; i < judged->skipped_count; i++) {
        fputs("- ", stream);
        write_markdown(stream, judged->skipped[i].name);
        fputs(": ", stream);
        write_markdown(stream, judged->skipped[i].reason);
        fputc('\n', stream);
    }
    return RP_OK;
}
