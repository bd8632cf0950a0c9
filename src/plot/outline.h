/* The regions of an outcome map as a few polygons, and the borders between them as lines. */
#ifndef PLOT_OUTLINE_H
#define PLOT_OUTLINE_H

#include "plot/outcome_map.h"
#include "plot/panel.h"

/* `shade_of` names the colour in plots/style.gp that an outcome has. */
void write_outlines(const script *out, const panel *frame, const outcome_map *map,
                    const char *(*shade_of)(outcome));

#endif
