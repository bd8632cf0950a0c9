/* The constant states of a solution as named points of a plane, and curves that labels avoid. */
#ifndef PLOT_STATE_MARKS_H
#define PLOT_STATE_MARKS_H

#include "plot/label_placement.h"

/* Room around the states for their names, as a share of their spread. */
#define STATE_MARGIN 0.15

/* A plane has a state's p upwards, which for water holds the depth, and this across. */
typedef double abscissa(rp_state state);

typedef struct {
    size_t count;
    rp_state states[RP_MAX_WAVES + 1];
    const char *subscripts[RP_MAX_WAVES + 1];
} state_list;

/* Vacuum has neither a velocity nor a volume, and so no place in a plane. */
state_list list_states(const riemann_solution *solution);

/* An axis that holds these pressures or depths, and goes below 0 only if they do. */
axis upright_axis(interval p, field_id field);

/* Adds points to the open block, and keeps labels off them and, if they are joined, their line. */
void add_points(label_grid *cells, abscissa *across, const rp_state *points, size_t count,
                bool joined);

/* States at one point share a label. */
void label_states(label_grid *cells, abscissa *across, const state_list *list);

#endif
