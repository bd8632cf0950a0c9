/* Finding room for labels inside a panel, so that they cover no line and no other label. */
#ifndef PLOT_LABEL_PLACEMENT_H
#define PLOT_LABEL_PLACEMENT_H

#include "plot/sheet.h"

enum { LABEL_GRID_SIDE = 128, TAKEN = -1 };

/* The panel as a grid of cells. Each belongs to a region, numbered from 0, or is TAKEN. */
typedef struct {
    const panel *frame;
    signed char regions[LABEL_GRID_SIDE][LABEL_GRID_SIDE]; /* by column, then row */
} label_grid;

spot cell_centre(const label_grid *cells, int column, int row);

/* Each takes the cells under a mark. */
void take_line(label_grid *cells, spot from, spot to);
void take_marker(label_grid *cells, spot at);

/* Puts a label well inside a region. False if it fits nowhere. */
bool label_region(label_grid *cells, int region, const caption *words, const char *options);

/* Puts a label in region 0 as near to a point as it fits, with a leader if that is far, or as near
 * to another of the marks. */
void label_point(label_grid *cells, spot at, const caption *words, const spot *marks,
                 size_t mark_count);

#endif
