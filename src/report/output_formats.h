/* The formats of results. */
#ifndef REPORT_OUTPUT_FORMATS_H
#define REPORT_OUTPUT_FORMATS_H

#include "text/choice.h"

typedef enum { FORMAT_TEXT, FORMAT_CSV, FORMAT_JSON, FORMAT_MARKDOWN, FORMAT_LATEX } output_format;

/* Samples and waves have the first three, tables all five. */
extern const choice_list DATA_FORMATS, TABLE_FORMATS;

#endif
