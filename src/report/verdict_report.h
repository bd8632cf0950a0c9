/* A verdict, for people and for programs. */
#ifndef REPORT_VERDICT_REPORT_H
#define REPORT_VERDICT_REPORT_H

#include "compare/verdict/verdict.h"
#include "report/comparison.h"

/* One rule's failures or notes, told by the worst of them. */
typedef struct {
    rule_id rule;
    outcome outcome;
    const judged_problem *worst;
    bool is_consequence;              /* an earlier finding explains it */
    char others[RP_MESSAGE_SIZE / 2]; /* the other problems that have it */
} finding;

/* What a report for people says, with causes before their consequences. */
typedef struct {
    outcome outcome;
    char headline[RP_MESSAGE_SIZE + RUN_NAME_SIZE];
    char scope[RP_MESSAGE_SIZE / 4]; /* how many problems and grids */
    bool shows_rule[RULE_COUNT];     /* it applies to some problem */
    size_t count;
    finding findings[2 * RULE_COUNT];
} verdict_summary;

void summarise(const verdict *judged, verdict_summary *summary);

/* The parts of a finding that stand under its sentence. A text is NULL where there is none. */
typedef struct {
    const char *label, *text;
    bool is_verbatim;
} detail;

enum { DETAIL_COUNT = 6 };
void list_details(const finding *found, detail details[DETAIL_COUNT]);

/* Gives a problem's figures as SVG for the caller to free, or NULL with the cause. */
enum { PAGE_FIGURES = 2 };
typedef char *figure_source(const judged_problem *problem, int index, rp_error *cause);

typedef struct {
    const verdict *judged;
    const verdict_summary *summary;
    norm_list norms;
    figure_source *draw;
} verdict_page;

typedef rp_status verdict_writer(FILE *stream, const verdict_page *page, rp_error *error);

verdict_writer write_verdict_text, write_verdict_markdown, write_verdict_json, write_verdict_junit,
    write_verdict_html;

typedef struct {
    choice choice;
    verdict_writer *write;
} verdict_format;

/* Of verdict_format. */
extern const choice_list VERDICT_FORMATS;

#endif
