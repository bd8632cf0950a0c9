/* The wave curves and the states of a solution in the u-p plane. */
#ifndef PLOT_PHASE_PLANE_H
#define PLOT_PHASE_PLANE_H

#include "exact/jumps/source/predict_structure.h"
#include "plot/axis.h"

typedef enum {
    CURVE_LEFT,    /* the 1-wave curve of the left state */
    CURVE_RIGHT,   /* the 3-wave curve of the right state */
    CURVE_IMAGE,   /* of the upstream curve under the subsonic branch of D */
    CURVE_OUTFLOW, /* of the wave that follows a sonic or supersonic outflow */
    CURVE_COUNT
} curve_id;

enum { CURVE_POINTS = 200 };

/* Held for rightward flow; every state that is handed out has its true velocity. */
typedef struct {
    const riemann_problem *problem; /* the solution's own */
    bool leftward;
    bool has_curve[CURVE_COUNT];
    curve_pair pair;
    stationary_wave wave;
    jump_flow fastest; /* with CURVE_IMAGE: the end of the subsonic inflows */
    wave_curve outflow;
} phase_plane;

phase_plane phase_plane_of(const riemann_solution *solution);

/* The fastest subsonic inflow and its image, for a plane with CURVE_IMAGE. */
void limit_states(const phase_plane *plane, rp_state states[2]);

/* What ends the subsonic inflows: "sonic point", "choking point" or "standing shock". */
const char *limit_name(const phase_plane *plane);

/* Points along a curve, and whether the wave to each ends in a fan. */
typedef struct {
    rp_state points[CURVE_POINTS];
    bool by_fan[CURVE_POINTS];
} curve_trace;

/* They resolve it on an axis of pressures. Start from {0}. */
void trace_curve(const phase_plane *plane, curve_id curve, const axis *pressures,
                 curve_trace *trace);

#endif
