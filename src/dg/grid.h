/* Uniform cells. */
#ifndef DG_GRID_H
#define DG_GRID_H

#include <stddef.h>

/* Faces are counted from one of them, so that the source lies on its face exactly. */
typedef struct {
    size_t cells;
    double h;
    size_t anchor_face;
    double anchor; /* its position */
} uniform_grid;

/* Face j is the left one of cell j; j + 0.5 is its centre. */
static inline double grid_position(const uniform_grid *grid, double face) {
    return grid->anchor + (face - (double)grid->anchor_face) * grid->h;
}

#endif
