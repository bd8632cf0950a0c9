/* Tables as text, Markdown and LaTeX. */
#include "report/result_table.h"

#include "text/escape.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* LaTeX holds only so many floats that it has not placed. */
enum { TABLES_PER_FLUSH = 12 };

enum { SHOWN_SIZE = 2 * NUMBER_TEXT_SIZE };

/* A cell's text, or else its number in the buffer. */
static const char *show(const table *rows, size_t row, size_t column, char buffer[SHOWN_SIZE]) {
    static const char *const formats[] = {
        [STYLE_TEXT] = "%.6g",  [STYLE_COUNT] = "%.0f", [STYLE_PLAIN] = "%.6g",
        [STYLE_ERROR] = "%.4e", [STYLE_ORDER] = "%.2f", [STYLE_SHARE] = "%.1f"};
    const table_cell *cell = table_cell_at(rows, row, column);
    if (isnan(cell->number)) {
        return cell->text ? cell->text : "";
    }

    const column_style style = rows->columns[column].style;
    const double number = style == STYLE_ORDER ? 0 + round(100 * cell->number) / 100 : cell->number;
    snprintf(buffer, SHOWN_SIZE, formats[style], style == STYLE_SHARE ? 100 * number : number);
    return buffer;
}

static bool is_text(const table *rows, size_t column) {
    return rows->columns[column].style == STYLE_TEXT;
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
    char number[SHOWN_SIZE];
    size_t widths[MAX_COLUMNS], owed = 0;
    print_lines(stream, write_plain, "%s\n\n", words.caption);
    for (size_t column = 0; column < rows->column_count; column++) {
        widths[column] = strlen(rows->columns[column].name);
        for (size_t row = 0; row < rows->row_count; row++) {
            const size_t width = text_width(show(rows, row, column, number));
            widths[column] = width > widths[column] ? width : widths[column];
        }
        write_padded(stream, rows->columns[column].name, widths[column], is_text(rows, column),
                     &owed);
    }

    for (size_t row = 0; row < rows->row_count; row++) {
        fputs(table_cell_at(rows, row, 0)->starts_group ? "\n\n" : "\n", stream);
        owed = 0;
        for (size_t column = 0; column < rows->column_count; column++) {
            write_padded(stream, show(rows, row, column, number), widths[column],
                         is_text(rows, column), &owed);
        }
    }
    fputs(words.command || (words.notes && words.notes[0]) ? "\n\n" : "\n", stream);
    print_lines(stream, write_plain, "%s\n", words.notes);
}

static void write_markdown_table(FILE *stream, const table *rows, table_words words) {
    print_lines(stream, write_markdown, "%s\n\n", words.caption);
    for (size_t column = 0; column < rows->column_count; column++) {
        fprintf(stream, "| %s ", rows->columns[column].name);
    }
    fputs("|\n", stream);
    for (size_t column = 0; column < rows->column_count; column++) {
        fputs(is_text(rows, column) ? "|---" : "|--:", stream);
    }
    fputs("|\n", stream);

    for (size_t row = 0; row < rows->row_count; row++) {
        for (size_t column = 0; column < rows->column_count; column++) {
            char number[SHOWN_SIZE];
            print_escaped(stream, write_markdown, "| %s ", show(rows, row, column, number));
        }
        fputs("|\n", stream);
    }
    print_lines(stream, write_markdown, "\n%s\n", words.notes);
}

static void write_latex_cell(FILE *stream, const table *rows, size_t row, size_t column) {
    char number[SHOWN_SIZE];
    const char *text = show(rows, row, column, number);
    const size_t digits = strcspn(text, "e");
    if (text != number) {
        write_latex(stream, text);
    } else if (text[digits]) {
        fprintf(stream, "$%.*s{\\times}10^{%ld}$", (int)digits, text,
                strtol(text + digits + 1, NULL, 10));
    } else {
        fprintf(stream, "$%s$", text);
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
        if (rows->columns[column].symbol) {
            fprintf(stream, "$%s$", rows->columns[column].symbol);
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
        print_lines(stream, write_latex, "\\caption{%s}\n", words.caption);
    }
    fputs("\\footnotesize\\setlength{\\tabcolsep}{3.5pt}\\medskip\n\\sbox0{", stream);
    write_latex_head(stream, rows);

    for (size_t row = 0; row < rows->row_count; row++) {
        fputs(table_cell_at(rows, row, 0)->starts_group ? "\\midrule\n" : "", stream);
        for (size_t column = 0; column < rows->column_count; column++) {
            fputs(column ? " & " : "", stream);
            write_latex_cell(stream, rows, row, column);
        }
        fputs(" \\\\\n", stream);
    }
    fputs("\\bottomrule\n\\end{tabular}}\n\\centerline{\\begin{minipage}{\\wd0}\\usebox0\n",
          stream);
    print_lines(stream, write_latex, "\\par\\smallskip\\raggedright %s\n", words.notes);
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
    if (page->format == FORMAT_MARKDOWN) {
        print_escaped(page->stream, write_markdown, "\n%s:\n\n    ", words);
    } else {
        fputs(page->format == FORMAT_LATEX ? "% " : "", page->stream);
        print_escaped(page->stream, write_plain, "%s: ", words);
    }
    fprintf(page->stream, "%s\n", command);
}

void document_end(document *page) {
    fputs(page->format == FORMAT_LATEX ? "\\rpkitend\n" : "", page->stream);
}
