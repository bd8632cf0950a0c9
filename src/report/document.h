/* Tables for people, with their captions and notes: as text, Markdown or LaTeX. */
#ifndef REPORT_DOCUMENT_H
#define REPORT_DOCUMENT_H

#include "report/result_table.h"

typedef struct {
    FILE *stream;
    output_format format;
    int tables;
} document;

/* Plain text; any may be NULL. */
typedef struct {
    const char *caption;
    const char *notes;   /* one on each line */
    const char *command; /* that makes the table again; already quoted for a shell */
    bool caption_is_latex;
} table_words;

document document_begin(FILE *stream, output_format format);
void document_add_table(document *page, const table *rows, table_words words);

/* A shell command under a few words. In LaTeX it is a comment. */
void document_add_command(document *page, const char *words, const char *command);

void document_end(document *page);

#endif
