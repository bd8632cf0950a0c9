/* A verdict, for people and for programs. */
#ifndef REPORT_VERDICT_REPORT_H
#define REPORT_VERDICT_REPORT_H

#include "compare/verdict/verdict.h"
#include "report/comparison.h"

/* A part of a finding that stands under its sentence. */
typedef struct {
    const char *label, *text;
    bool is_verbatim;
} detail;

/* One rule's failures or notes, told by the worst of them. */
typedef struct {
    const check *worst;
    bool is_consequence;              /* an earlier finding explains it */
    char others[RP_MESSAGE_SIZE / 2]; /* the other problems that have it */
} finding;

/* Returns how many it has. */
enum { MOST_DETAILS = 6 };
size_t list_details(const finding *found, detail details[MOST_DETAILS]);

/* What a report says, with causes before their consequences. */
typedef struct {
    const verdict *judged;
    norm_list norms; /* of the errors in JSON */
    outcome outcome;
    char headline[RP_MESSAGE_SIZE + RUN_NAME_SIZE];
    char scope[RP_MESSAGE_SIZE / 4]; /* how many problems and grids */
    size_t rule_count;
    rule_id rules[RULE_COUNT]; /* those that apply to some problem */
    size_t count;
    finding findings[2 * RULE_COUNT];
} verdict_report;

void summarise(const verdict *judged, norm_list norms, verdict_report *report);

typedef rp_status verdict_writer(FILE *stream, const verdict_report *report, rp_error *error);

verdict_writer write_verdict_text, write_verdict_markdown, write_verdict_json, write_verdict_junit,
    write_verdict_html;

typedef struct {
    choice choice;
    verdict_writer *write;
} verdict_format;

/* Of verdict_format. */
extern const choice_list VERDICT_FORMATS;

#endif
