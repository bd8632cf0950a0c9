#include "report/output_formats.h"

#include "report/verdict_report.h"

static const choice FORMATS[] = {
    [FORMAT_TEXT] = {"text", "for people"},
    [FORMAT_CSV] = {"csv", "one header row and the data"},
    [FORMAT_JSON] = {"json", "one object"},
    [FORMAT_MARKDOWN] = {"markdown", "a pipe table"},
    [FORMAT_LATEX] = {"latex", "a booktabs table"},
};

const choice_list DATA_FORMATS = {"format", FORMATS, FORMAT_JSON + 1, sizeof FORMATS[0]};
const choice_list TABLE_FORMATS = CHOICE_LIST("format", FORMATS);

static const verdict_format VERDICT_ROWS[] = {
    {{"text", "one screen"}, write_verdict_text},
    {{"json", "every check and run; it serves as a --baseline"}, write_verdict_json},
    {{"markdown", "for a CI job's summary"}, write_verdict_markdown},
    {{"junit", "XML, with a test case for each check"}, write_verdict_junit},
    {{"html", "one page with figures, which needs no network"}, write_verdict_html},
};

const choice_list VERDICT_FORMATS = CHOICE_LIST("format", VERDICT_ROWS);
