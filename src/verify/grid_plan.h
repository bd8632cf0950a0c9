/* Choosing grids that have the source on a face. */
#ifndef VERIFY_GRID_PLAN_H
#define VERIFY_GRID_PLAN_H

#include "dg/grid.h"

#include <rpkit/status.h>

#include <stdbool.h>

#define MOST_RUN_CELLS 1e7

typedef struct {
    double domain[2];
    bool domain_is_free; /* nobody chose it, so it may be shifted */
    double x0;
    bool has_source;    /* without one, x0 may cut a cell */
    double h, cells;    /* at most one is not 0 */
    const char *prefix; /* of these members' names in messages, such as "--"; or NULL */
    bool walls[2];      /* the grid ends at x0 on this side */
} grid_request;

/* The coarsest grid. It covers the domain, and may reach past it by less than a cell. */
rp_status plan_grid(const grid_request *request, uniform_grid *grid, rp_error *error);

/* Moves the ends out to whole cells from x0, and returns how many cells there are. An end that
 * would move only by rounding keeps its digits. */
double widen_to_whole_cells(double domain[2], double x0, double h);

/* The place so many half cells into a domain. Weighting the ends, unlike stepping from one, rounds
 * once where they are whole numbers, and gives mirrored domains mirrored positions. */
static inline double uniform_position(const double domain[2], size_t cells, size_t half_cells) {
    const double all = 2 * (double)cells, passed = (double)half_cells;
    return (domain[0] * (all - passed) + domain[1] * passed) / all;
}

/* With each cell halved `times` times. */
uniform_grid refined_grid(uniform_grid grid, int times);

#endif
