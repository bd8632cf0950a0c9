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
    bool has_source; /* without one, x0 may cut a cell */
    double h, cells; /* at most one is not 0 */
} grid_request;

/* The coarsest grid. It covers the domain, and may reach past it by less than a cell. */
rp_status plan_grid(const grid_request *request, uniform_grid *grid, rp_error *error);

/* With each cell halved `times` times. */
uniform_grid refined_grid(uniform_grid grid, int times);

#endif
