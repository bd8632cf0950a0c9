/* The wave curves and the states of a solution in the u-p plane, or for water the u-h plane. */
#ifndef PLOT_PHASE_PLANE_H
#define PLOT_PHASE_PLANE_H

#include "exact/jumps/jump_methods.h"
#include "plot/state_marks.h"

typedef enum {
    CURVE_LEFT,    /* the 1-wave curve of the left state */
    CURVE_RIGHT,   /* the 3-wave curve of the right state */
    CURVE_IMAGE,   /* of the upstream curve under the subsonic branch of D */
    CURVE_OUTFLOW, /* of the wave that follows a sonic or supersonic outflow */
    CURVE_INNER,   /* the outflows as an inner shock moves from one level to the other */
    CURVE_COUNT
} curve_id;

enum { CURVE_POINTS = 200 };

/* Held for rightward flow; the points that are handed out are those of the true flow. */
typedef struct {
    const riemann_problem *problem; /* the solution's own */
    bool leftward;
    bool has_curve[CURVE_COUNT];
    curve_pair pair;
    stationary_jump jump;
    const medium *fluid;

    /* With CURVE_IMAGE: the end of the subsonic inflows, and what ends them. */
    jump_flow fastest;
    const char *limit_name;
    plane_point limits[2]; /* that inflow and its image */

    wave_curve outflow;
} phase_plane;

phase_plane phase_plane_of(const riemann_solution *solution);

plane_point phase_point(const riemann_problem *problem, rp_state state);

/* Points along a curve, and whether the wave to each ends in a fan. */
typedef struct {
    plane_point points[CURVE_POINTS];
    bool by_fan[CURVE_POINTS];
} curve_trace;

/* They resolve it on the upright axis. Start from {0}. */
void trace_curve(const phase_plane *plane, curve_id curve, const axis *upright, curve_trace *trace);

#endif
