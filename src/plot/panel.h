/* Panels: where they go on the sheet, and their part of the script. */
#ifndef PLOT_PANEL_H
#define PLOT_PANEL_H

#include "plot/legend.h"

#define COLUMN_WIDTH 3.4
#define PAGE_WIDTH 6.5

typedef struct {
    axis x, y;
    const legend *heading; /* a legend for this panel alone, or NULL */
    double headroom;       /* inches to leave free above the frame */

    /* Set by arrange_panels(). */
    size_t number;    /* from 1 */
    bool lowest;      /* in its column, so that it labels the x axis that they share */
    bool lettered;    /* it is one of several */
    bool upright;     /* the name of the y axis */
    double left_edge; /* of the room for the text beside the y axis */
} panel;

/* The width of the sheet, which is known before its layout. */
double sheet_width(const script *out, size_t panel_count);

/* The width that arrange_panels() will give each frame, which no legend changes. */
double frame_width(const script *out, const panel *panels, size_t count);

/* Places the panels, settles the size of the sheet, and writes the title and the legend. `aspect`
 * is the best height of a panel over its width. RP_INVALID if the size leaves too little room. */
rp_status arrange_panels(script *out, panel *panels, size_t count, const legend *key, double aspect,
                         rp_error *error);

/* The commands of a panel go between these two. The second adds the figure's template. */
void panel_begin(const script *out, const panel *frame);
void panel_end(const script *out);

/* The points that a template reads as data(name), or as part(name, i) for i = 1, 2, ... */
void data_begin(const script *out, const panel *frame, const char *name);
void part_begin(const script *out, const panel *frame, const char *name, size_t index);
void data_point(const script *out, const panel *frame, double x, double y);
void data_gap(const script *out); /* breaks the line */
void data_end(const script *out);

spot panel_spot(const panel *frame, double x, double y);

#endif
