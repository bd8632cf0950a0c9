#include "report/document.h"

#include "text/escape.h"
#include "text/number.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* LaTeX holds only so many floats that it has not placed. */
enum { TABLES_PER_FLUSH = 12 };

typedef struct {
    char number[2 * NUMBER_TEXT_SIZE];
    const char *text; /* NULL for a number */
} shown_cell;

static shown_cell show(const table *rows, size_t row, size_t column) {
    const table_cell *cell = table_cell_at(rows, row, column);
    const column_style style = rows->columns[column].style;
    shown_cell shown = {.text = cell->text ? cell->text : isnan(cell->number) ? "" : NULL};

    if (style == STYLE_COUNT) {
        snprintf(shown.number, sizeof shown.number, "%.0f", cell->number);
    } else if (style == STYLE_ERROR) {
        snprintf(shown.number, sizeof shown.number, "%.4e", cell->number);
    } else if (style == STYLE_ORDER) {
        snprintf(shown.number, sizeof shown.number, "%.2f", 0 + round(100 * cell->number) / 100);
    } else if (style == STYLE_SHARE) {
        snprintf(shown.number, sizeof shown.number, "%.1f", 100 * cell->number);
    } else {
        snprintf(shown.number, sizeof shown.number, "%.6g", cell->number);
    }
    return shown;
}

static bool is_text(const table *rows, size_t column) {
    return rows->columns[column].style == STYLE_TEXT;
}

static void write_lines(FILE *stream, const char *text, const char *before, const char *after,
                        void (*write_text)(FILE *, const char *)) {
    while (text && *text) {
        char line[2 * RP_MESSAGE_SIZE];
        const size_t length = strcspn(text, "\n");
        snprintf(line, sizeof line, "%.*s", (int)length, text);

        fputs(before, stream);
        write_text(stream, line);
        fputs(after, stream);
        text += length + (text[length] == '\n');
    }
}

/* Blanks are owed rather than written, so that no line ends in them. */
static void write_padded(FILE *stream, const char *text, size_t width, bool left, size_t *owed) {
    const size_t padding = width - text_width(text);
    *owed += left ? 0 : padding;
    if (text[0]) {
        fprintf(stream, "%*s", (int)*owed, "");
        write_plain(stream, text);
        *owed = 0;
    }
    *owed += 2 + (left ? padding : 0);
}

static void write_text_table(FILE *stream, const table *rows, table_words words) {
    size_t widths[MAX_COLUMNS], owed = 0;
    write_lines(stream, words.caption, "", "\n\n", write_plain);
    for (size_t column = 0; column < rows->column_count; column++) {
        widths[column] = strlen(rows->columns[column].name);
        for (size_t row = 0; row < table_row_count(rows); row++) {
            const shown_cell shown = show(rows, row, column);
            const size_t width = text_width(shown.text ? shown.text : shown.number);
            widths[column] = width > widths[column] ? width : widths[column];
        }
        write_padded(stream, rows->columns[column].name, widths[column], is_text(rows, column),
                     &owed);
    }

    for (size_t row = 0; row < table_row_count(rows); row++) {
        fputs(table_cell_at(rows, row, 0)->starts_group ? "\n\n" : "\n", stream);
        owed = 0;
        for (size_t column = 0; column < rows->column_count; column++) {
            const shown_cell shown = show(rows, row, column);
            write_padded(stream, shown.text ? shown.text : shown.number, widths[column],
                         is_text(rows, column), &owed);
        }
    }
    fputs(words.command || (words.notes && words.notes[0]) ? "\n\n" : "\n", stream);
    write_lines(stream, words.notes, "", "\n", write_plain);
}

static void write_markdown_table(FILE *stream, const table *rows, table_words words) {
    write_lines(stream, words.caption, "", "\n\n", write_markdown);
    for (size_t column = 0; column < rows->column_count; column++) {
        fprintf(stream, "| %s ", rows->columns[column].name);
    }
    fputs("|\n", stream);
    for (size_t column = 0; column < rows->column_count; column++) {
        fputs(is_text(rows, column) ? "|---" : "|--:", stream);
    }
    fputs("|\n", stream);

    for (size_t row = 0; row < table_row_count(rows); row++) {
        for (size_t column = 0; column < rows->column_count; column++) {
            const shown_cell shown = show(rows, row, column);
            fputs("| ", stream);
            write_markdown(stream, shown.text ? shown.text : shown.number);
            fputc(' ', stream);
        }
        fputs("|\n", stream);
    }
    write_lines(stream, words.notes, "\n", "\n", write_markdown);
}

static void write_latex_cell(FILE *stream, shown_cell shown) {
    const size_t digits = strcspn(shown.number, "e");
    if (shown.text) {
        write_latex(stream, shown.text);
    } else if (shown.number[digits]) {
        fprintf(stream, "$%.*s{\\times}10^{%ld}$", (int)digits, shown.number,
                strtol(shown.number + digits + 1, NULL, 10));
    } else {
        fprintf(stream, "$%s$", shown.number);
    }
}

static void write_latex_head(FILE *stream, const table *rows) {
    fputs("\\begin{tabular}{@{}", stream);
    for (size_t column = 0; column < rows->column_count; column++) {
        fputc(is_text(rows, column) ? 'l' : 'r', stream);
    }
    fputs("@{}}\n\\toprule\n", stream);

    for (size_t column = 0; column < rows->column_count; column++) {
        fputs(column ? " & " : "", stream);
        if (rows->columns[column].latex) {
            fputs(rows->columns[column].latex, stream);
        } else {
            write_latex(stream, rows->columns[column].name);
        }
    }
    fputs(" \\\\\n\\midrule\n", stream);
}

/* The rows are set in a box first, so that the notes can take its width. A table that is
 * wider than the text overhangs both margins alike. */
static void write_latex_table(FILE *stream, const table *rows, table_words words) {
    fputs("\\begin{table}[htbp]\n", stream);
    if (words.caption_is_latex) {
        fprintf(stream, "\\caption{%s}\n", words.caption);
    } else {
        write_lines(stream, words.caption, "\\caption{", "}\n", write_latex);
    }
    fputs("\\footnotesize\\setlength{\\tabcolsep}{3.5pt}\\medskip\n\\sbox0{", stream);
    write_latex_head(stream, rows);

    for (size_t row = 0; row < table_row_count(rows); row++) {
        fputs(table_cell_at(rows, row, 0)->starts_group ? "\\midrule\n" : "", stream);
        for (size_t column = 0; column < rows->column_count; column++) {
            fputs(column ? " & " : "", stream);
            write_latex_cell(stream, show(rows, row, column));
        }
        fputs(" \\\\\n", stream);
    }
    fputs("\\bottomrule\n\\end{tabular}}\n\\centerline{\\begin{minipage}{\\wd0}\\usebox0\n",
          stream);
    write_lines(stream, words.notes, "\\par\\smallskip\\raggedright ", "\n", write_latex);
    fputs("\\end{minipage}}\n\\end{table}\n", stream);
}

/* LaTeX sets \@nodocument to \relax at \begin{document}. */
document document_begin(FILE *stream, output_format format) {
    if (format == FORMAT_LATEX) {
        fputs("% Compile this file as it is, or \\input it into a document that loads booktabs.\n"
              "\\def\\rpkitend{}\\expandafter\\ifx\\csname @nodocument\\endcsname\\relax\\else\n"
              "  \\documentclass{article}\\usepackage{booktabs}\\begin{document}"
              "\\def\\rpkitend{\\end{document}}\\fi\n",
              stream);
    }
    return (document){stream, format, 0};
}

void document_add_table(document *page, const table *rows, table_words words) {
    fputs(page->tables > 0 ? "\n" : "", page->stream);
    if (page->format == FORMAT_LATEX) {
        fputs(page->tables > 0 && page->tables % TABLES_PER_FLUSH == 0 ? "\\clearpage\n" : "",
              page->stream);
        write_latex_table(page->stream, rows, words);
    } else if (page->format == FORMAT_MARKDOWN) {
        write_markdown_table(page->stream, rows, words);
    } else {
        write_text_table(page->stream, rows, words);
    }
    if (words.command) {
        document_add_command(page, "To repeat", words.command);
    }
    page->tables++;
}

void document_add_command(document *page, const char *words, const char *command) {
    const output_format format = page->format;
    fputs(format == FORMAT_LATEX ? "% " : format == FORMAT_MARKDOWN ? "\n" : "", page->stream);
    (format == FORMAT_MARKDOWN ? write_markdown : write_plain)(page->stream, words);
    fprintf(page->stream, format == FORMAT_MARKDOWN ? ":\n\n    %s\n" : ": %s\n", command);
}

void document_end(document *page) {
    fputs(page->format == FORMAT_LATEX ? "\\rpkitend\n" : "", page->stream);
}
