/* The wave curve of one side, whatever is there: a gas in closed form, which may be cold or
 * isothermal, or a material. */
#ifndef EXACT_MEDIA_SIDE_CURVE_H
#define EXACT_MEDIA_SIDE_CURVE_H

#include "exact/media/general/material_curve.h"
#include "exact/media/wave_curve.h"

typedef struct {
    curve_end end; /* if the curve ends before the level; the rest then describes that end */
    flow_state behind;
    double jump;  /* u = u0 + heading jump behind the wave; it rises with the pressure */
    double slope; /* d(jump)/dp */
    double doubt; /* of the pressure, at an end in vacuum */
} curve_point;

typedef struct {
    rp_side side;
    bool is_image;  /* of the other side in a wall, so that no message names it */
    wave_curve gas; /* the data and the heading; the gas itself only without a material */
    const rp_material *material;
    material_curve general;
    wave_end closed; /* the last point that was reached in closed form */
} side_curve;

/* For a valid side that is not a wall. */
void side_curve_begin(side_curve *curve, const rp_problem *problem, rp_side side);

/* Not for vacuum. */
curve_point side_curve_reach(side_curve *curve, pressure_level level);

/* Lists the pieces of the wave that was reached last, from left to right. They end in `behind`.
 * Returns how many there are. */
int side_curve_waves(const side_curve *curve, flow_state behind, rp_wave waves[MOST_PIECES]);

/* The relative error to expect of that wave, where it is more than rounding; otherwise 0. */
double side_curve_accuracy(const side_curve *curve, const side_curve *other, flow_state behind);

/* For a curve that ended, but not in vacuum. Returns the status that this gives the problem. */
rp_status fail_at_end(const side_curve *curve, const curve_point *point, rp_error *error);

#endif
