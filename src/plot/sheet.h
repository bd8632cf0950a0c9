/* A figure while it is being composed: its panels, its legend, and the parts of its script. */
#ifndef PLOT_SHEET_H
#define PLOT_SHEET_H

#include "plot/axis.h"
#include "plot/figure.h"

/* In inches from the bottom left corner of the sheet. */
typedef struct {
    double x, y;
} spot;

static inline double spot_distance(spot a, spot b) {
    return hypot(a.x - b.x, a.y - b.y);
}

enum { MOST_ENTRIES = MOST_RUNS + 6, STYLE_SIZE = 32 };

typedef enum {
    SAMPLE_NONE,
    SAMPLE_LINE,
    SAMPLE_MARKER,
    SAMPLE_MARKED_LINE,
    SAMPLE_SWATCH
} sample_kind;

typedef struct {
    sample_kind sample;
    char style[STYLE_SIZE]; /* an expression for a line style in plots/style.gp, or a colour */
    caption words;
} legend_entry;

/* It stands outside the panels, so that it can never cover data. */
typedef struct {
    size_t count;
    legend_entry entries[MOST_ENTRIES];
} legend;

typedef struct {
    const struct sheet *sheet;
    size_t number; /* from 1 */
    axis x, y;
    field_id field;        /* in a figure that has a panel for each */
    const legend *heading; /* a legend for this panel alone, or NULL */
    double headroom;       /* inches to leave free above the frame */
    double left_edge;      /* of the room for the text beside the y axis */
} panel;

typedef struct sheet {
    const figure_request *request;
    const figure_data *data;
    dialect language;
    FILE *numbers, *commands; /* apart, so that numbers do not interrupt the commands */
    const char *template;     /* which plots a panel's numbers */

    double run_scale; /* of the markers of all runs, in the panels and in the legend */
    figure_size size; /* the width follows the panels; draw_panels() settles the height */
    legend key;
    size_t panel_count;
    panel panels[FIELD_COUNT];
} sheet;

/* layout.c */

/* A zoom replaces the range of `x`. */
panel *add_panel(sheet *out, axis x, axis y);

/* The width that each frame will get, which no legend changes. */
double frame_width(const sheet *out);

/* Writes the numbers of one panel, and the marks that its template does not draw. */
typedef void panel_painter(const panel *frame, const void *subject);

/* Places the panels, and writes them under the title and the legend. `aspect` is the best height
 * of a panel over its width. RP_INVALID if the size leaves too little room. */
rp_status draw_panels(sheet *out, double aspect, panel_painter *paint, const void *subject,
                      rp_error *error);

/* legend.c */

/* An entry that is there already is not repeated. `words` are our own; see caption.h. */
void legend_add(legend *key, sample_kind sample, const char *style, const char *words);

/* For the profile or series with this index. */
void legend_add_run(legend *key, sample_kind sample, size_t index, caption words);

/* In inches, when it is set in this width. */
double legend_height(const legend *key, dialect language, double width);

/* Centred in `across`, from `top` down. */
void legend_write(const sheet *out, const legend *key, interval across, double top);

/* script.c */

/* Text whose middle is at the height of `at`. `options` are gnuplot's, such as "center". */
void put_text(const sheet *out, const caption *words, spot at, const char *options);
void put_line(const sheet *out, spot from, spot to, const char *style);

/* A part of any other command: some words, and then a place. */
void put_place(const sheet *out, const char *words, spot at);

/* The points that a template reads as data("name"), or as part("name", i) if the name ends in
 * i = 1, 2, ... A block ends where the next begins, and the last at block_end(). */
PRINTF_LIKE(2) void block_begin(const panel *frame, const char *name_format, ...);
void block_point(const panel *frame, double x, double y);
void block_gap(const panel *frame); /* breaks the line */
void block_end(const sheet *out);

static inline spot panel_spot(const panel *frame, double x, double y) {
    return (spot){axis_place(&frame->x, x), axis_place(&frame->y, y)};
}

#endif
