/* The commands that put marks on the sheet, and the blocks of numbers that templates plot. */
#include "plot/sheet.h"

#include "text/embedded.h"

#include <stdarg.h>

const char *template_text(const char *name) {
    size_t index = 0;
    choice_find(&PLOT_TEMPLATES, name, &index, NULL);
    return embedded_at(&PLOT_TEMPLATES, index)->text;
}

/* In a terminal the screen's coordinates run from the first cell to the last. */
static double share_of_cell(double place, double whole, double cell) {
    const double inside = 0.01;
    return (floor(place / cell + inside) + inside) / (round(whole / cell) - 1);
}

void put_place(const sheet *out, const char *words, spot at) {
    spot share = {at.x / out->size.width, at.y / out->size.height};
    if (out->language == DIALECT_TERMINAL) {
        share = (spot){share_of_cell(at.x, out->size.width, CELL_WIDTH),
                       share_of_cell(at.y, out->size.height, LINE_HEIGHT)};
    }
    fprintf(out->commands, "%s screen %.4f, %.4f", words, share.x, share.y);
}

void put_text(const sheet *out, const caption *words, spot at, const char *options) {
    fputs("set label ", out->commands);
    write_caption(out->commands, words, out->language);
    put_place(out, " at", at);
    fprintf(out->commands, " %s front%s\n", options, words->verbatim ? " noenhanced" : "");
}

void put_line(const sheet *out, spot from, spot to, const char *style) {
    put_place(out, "set arrow from", from);
    put_place(out, " to", to);
    fprintf(out->commands, " nohead front linestyle %s\n", style);
}

void block_begin(const panel *frame, const char *name_format, ...) {
    FILE *stream = frame->sheet->numbers;
    if (ftell(stream) > 0) {
        block_end(frame->sheet);
    }

    va_list arguments;
    va_start(arguments, name_format);
    fputc('$', stream);
    vfprintf(stream, name_format, arguments);
    fprintf(stream, "_%zu << END\n", frame->number);
    va_end(arguments);
}

void block_point(const panel *frame, double x, double y) {
    FILE *stream = frame->sheet->numbers;
    if (isfinite(x) && isfinite(y)) {
        axis_write_value(stream, &frame->x, x);
        fputc(' ', stream);
        axis_write_value(stream, &frame->y, y);
    }
    fputc('\n', stream);
}

void block_gap(const panel *frame) {
    fputc('\n', frame->sheet->numbers);
}

/* The last row draws nothing, and keeps gnuplot from warning of a block without points. */
void block_end(const sheet *out) {
    fputs("\n1 NaN\nEND\n", out->numbers);
}
