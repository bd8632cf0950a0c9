/* The parts of a gnuplot script while a figure is being composed, and the marks put on its sheet.
 */
#ifndef PLOT_SCRIPT_H
#define PLOT_SCRIPT_H

#include "plot/caption.h"
#include "plot/figure_request.h"

#include <math.h>

/* In inches from the bottom left corner of the sheet. */
typedef struct {
    double x, y;
} spot;

static inline double spot_distance(spot a, spot b) {
    return hypot(a.x - b.x, a.y - b.y);
}

typedef struct {
    FILE *data, *commands; /* apart, so that numbers do not interrupt the commands */
    const figure_request *request;
    dialect language;
    figure_size size; /* settled by arrange_panels() */
} script;

/* The text of a file in plots/, by its name without the extension. */
const char *template_text(const char *name);

/* Text whose middle is at the height of `at`. `options` are gnuplot's, such as "center". */
void put_text(const script *out, const caption *words, spot at, const char *options);

/* `style` is an expression for one of the line styles in plots/style.gp. */
void put_line(const script *out, spot from, spot to, const char *style);
void put_sample_line(const script *out, spot from, spot to, const char *style);
void put_marker(const script *out, spot at, const char *style);

/* Here it names a colour. */
void put_swatch(const script *out, spot low, spot high, const char *style);

#endif
