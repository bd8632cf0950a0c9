/* What the solver asks of a kind of fluid. A member is needed unless it is said that it may be
 * NULL. */
#ifndef EXACT_MEDIA_WAVE_METHODS_H
#define EXACT_MEDIA_WAVE_METHODS_H

#include "exact/media/general/material_curve.h"
#include "exact/media/wave_curve.h"
#include "model/solution.h"

typedef struct {
    curve_end end; /* if the curve ends before the level; the rest then describes that end */
    flow_state behind;
    double jump;        /* u = u0 + heading jump behind the wave; it rises with the pressure */
    double slope;       /* d(jump)/dp */
    double uncertainty; /* of the pressure, at an end in vacuum */
} curve_point;

/* The wave curve of one side, and the point on it that was reached last. */
typedef struct {
    rp_side side;
    bool is_image; /* of the other side in a wall, so that no message names it */
    const medium *medium;
    const struct wave_methods *methods;
    wave_curve data;
    wave_end reached;       /* by a closed form */
    material_curve general; /* or in a material */
} side_curve;

typedef struct {
    double relative; /* of the states */
    double pressure; /* of the p behind a fan that was extrapolated towards vacuum; else 0 */
} wave_errors;

/* Fluid as its mass, its mean velocity and the energy that is left in the frame of that velocity.
 * Unlike E - (rho u)^2/(2 rho), that does not cancel at a high Mach number. Mass and energy are per
 * length, and the energy of a barotropic fluid is NaN. */
typedef struct {
    double mass, u, thermal;
} parcel;

typedef struct wave_methods {
    /* The general path, for a side that is not vacuum. `list` gives the pieces of the wave that was
     * reached last, from left to right and ending in `behind`, and returns how many there are. */
    void (*begin)(side_curve *curve); /* or NULL */
    curve_point (*reach)(side_curve *curve, pressure_level level);
    int (*list)(const side_curve *curve, flow_state behind, rp_wave waves[MOST_PIECES]);
    wave_errors (*errors)(const side_curve *curve); /* of that wave; NULL for rounding alone */

    /* In wave `index`, at a speed x/t, and over `range` from speeds[0] to speeds[1]. */
    flow_state (*fan_state)(const solution_view *view, int index, double speed);
    parcel (*fan_mean)(const solution_view *view, int index, const double speeds[2], double range);

    /* The state that has these means. `centre` is the state in the middle of the cell. */
    flow_state (*mean_state)(const problem_side *side, parcel mean, flow_state centre);

    /* A fast path for two sides of this kind, which may decline; or NULL. */
    bool (*star)(const curve_pair *pair, star_region *star);

    /* The wave curve in closed form, as wave_behind() and velocity_jump(); NULL without one. */
    wave_end (*behind)(const wave_curve *curve, double strength);
    taylor_terms (*velocity_jump)(const wave_curve *curve, double strength);

    /* As wall_strength(), wall_strengths() and standing_shock_strength(), and c^2 with its slope. A
     * fluid that crosses a jump has these and the three above, follows a power law, and its `star`
     * never declines there. In any other they are NULL. */
    double (*rest_strength)(const wave_curve *curve);
    void (*rest_strengths)(const curve_pair *pair, double strengths[2]);
    double (*standing_strength)(const wave_curve *curve);
    taylor_terms (*square_sound)(const wave_curve *curve, double strength);
} wave_methods;

static inline const wave_methods *methods_of(const medium *fluid) {
    return fluid->kind->waves;
}

static inline const medium *medium_in_fan(const solution_view *view, int index) {
    return medium_of(view->problem, side_in_view(view, index + 1));
}

static inline parcel constant_parcel(const medium *fluid, rp_state state, double share) {
    return (parcel){share * state.rho, state.u, share * internal_energy_in(fluid, state)};
}

static inline parcel merge_parcels(parcel a, parcel b) {
    const double mass = a.mass + b.mass;
    if (a.mass == 0 || b.mass == 0) {
        return (parcel){mass, a.mass == 0 ? b.u : a.u, a.thermal + b.thermal};
    }

    const double slip = b.u - a.u, a_share = a.mass / mass, b_share = b.mass / mass;
    return (parcel){mass, a_share * a.u + b_share * b.u,
                    a.thermal + b.thermal + a.mass * b_share * slip * slip / 2};
}

static inline void side_curve_begin(side_curve *curve, const riemann_problem *problem,
                                    rp_side side) {
    curve->side = side;
    curve->is_image = false;
    curve->medium = medium_of(problem, side);
    curve->methods = methods_of(curve->medium);
    curve->data = (wave_curve){.gas = curve->medium->gas, .heading = side == RP_LEFT ? -1 : 1};
    if (curve->methods->begin && !is_empty(problem, side)) {
        curve->data.ahead.state = state_of(problem, side);
        curve->methods->begin(curve);
    } else {
        curve->data.ahead = side_data(problem, side);
    }
    curve->reached = (wave_end){.behind = curve->data.ahead};
}

#endif
