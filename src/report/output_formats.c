#include "report/output_formats.h"

static const choice FORMATS[] = {
    [FORMAT_TEXT] = {"text", "for people"},
    [FORMAT_CSV] = {"csv", "one header row and the data"},
    [FORMAT_JSON] = {"json", "one object"},
    [FORMAT_MARKDOWN] = {"markdown", "a pipe table"},
    [FORMAT_LATEX] = {"latex", "a booktabs table"},
};

const choice_list DATA_FORMATS = {"format", FORMATS, FORMAT_JSON + 1, sizeof FORMATS[0]};
const choice_list TABLE_FORMATS = CHOICE_LIST("format", FORMATS);
