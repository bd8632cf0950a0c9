/* The constant states of a solution as named points of a plane, and curves that labels avoid. */
#ifndef PLOT_STATE_MARKS_H
#define PLOT_STATE_MARKS_H

#include "plot/label_placement.h"

/* Room around the states for their names, as a share of their spread. */
#define STATE_MARGIN 0.15

/* In the units of the axes: u or v across, and p or h upwards. */
typedef struct {
    double across, up;
} plane_point;

typedef struct {
    size_t count;
    plane_point points[RP_MAX_WAVES + 1];
    const char *subscripts[RP_MAX_WAVES + 1];
    interval across, up; /* hold them all */
} state_list;

/* `project` gives a state's point, or NaN if it has none. Vacuum has neither a velocity nor a
 * volume, and so no place in a plane. */
state_list list_states(const riemann_solution *solution,
                       plane_point (*project)(const riemann_problem *, rp_state));

/* Widens the list's intervals. */
void make_room_for(state_list *list, plane_point point);

/* An axis that holds these pressures or depths, and goes below 0 only if they do. */
axis upright_axis(interval p, field_id field);

/* Each adds points to the open block, and keeps labels off them. The second ends their line. */
void add_markers(label_grid *cells, const plane_point *points, size_t count);
void add_line(label_grid *cells, const plane_point *points, size_t count);

/* Marks and labels them. States at one point share a label. */
void write_states(label_grid *cells, const state_list *list);

#endif
