#include "plot/script.h"

#include "text/embedded.h"

#include <math.h>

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

static void write_spot(const script *out, const char *keyword, spot at) {
    spot share = {at.x / out->size.width, at.y / out->size.height};
    if (out->language == DIALECT_TERMINAL) {
        share = (spot){share_of_cell(at.x, out->size.width, CELL_WIDTH),
                       share_of_cell(at.y, out->size.height, LINE_HEIGHT)};
    }
    fprintf(out->commands, " %s screen %.4f, %.4f", keyword, share.x, share.y);
}

void put_text(const script *out, const caption *words, spot at, const char *options) {
    fputs("set label ", out->commands);
    write_caption(out->commands, words, out->language);
    write_spot(out, "at", at);
    fprintf(out->commands, " %s front%s\n", options, words->verbatim ? " noenhanced" : "");
}

void put_line(const script *out, spot from, spot to, const char *style) {
    fputs("set arrow", out->commands);
    write_spot(out, "from", from);
    write_spot(out, "to", to);
    fprintf(out->commands, " nohead front linestyle %s\n", style);
}

void put_sample_line(const script *out, spot from, spot to, const char *style) {
    if (out->language != DIALECT_TERMINAL) {
        put_line(out, from, to, style);
        return;
    }
    fprintf(out->commands, "set label pen(%s) . pen(%s) . pen(%s)", style, style, style);
    write_spot(out, "at", from);
    fputs(" front\n", out->commands);
}

void put_marker(const script *out, spot at, const char *style) {
    fputs("set label \"\"", out->commands);
    write_spot(out, "at", at);
    fprintf(out->commands, " front point linestyle %s\n", style);
}

void put_swatch(const script *out, spot low, spot high, const char *style) {
    fputs("set object rectangle", out->commands);
    write_spot(out, "from", low);
    write_spot(out, "to", high);
    fprintf(out->commands,
            " noclip linewidth 0.5 fillcolor rgb %s fillstyle solid border lc black\n", style);
}
