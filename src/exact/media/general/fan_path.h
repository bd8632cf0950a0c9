/* A fan in any material: the isentrope dp/ds = -rho c^2 from its head, with s = ln(v/v_head), and
 * the velocity that it gains, du/ds = c.
 *
 * It is followed one panel of Chebyshev series at a time, so it needs no memory to speak of. On the
 * way to vacuum rho c^2 becomes a power of v, and the rest is a tail in closed form. */
#ifndef EXACT_MEDIA_GENERAL_FAN_PATH_H
#define EXACT_MEDIA_GENERAL_FAN_PATH_H

#include "exact/media/curve_end.h"
#include "numerics/chebyshev.h"

typedef struct {
    double depth;  /* s */
    double rho, p; /* p counts from the material's datum; both may have underflowed */
    double sound;
    double gain; /* the integral of c ds, by which u changes along the wave's heading, negated */
} fan_point;

typedef struct {
    double exponent;    /* of rho in rho c^2; 0 if the fan has no tail, or not yet */
    double floor;       /* the pressure of its vacuum */
    double excess;      /* over that, where the tail begins */
    double uncertainty; /* the floor's error */
    double speed_error; /* of the velocity at which vacuum begins, relative to c at the head */
} fan_tail;

typedef struct {
    const rp_material *material;
    material_state head, last_state;
    double first_width, next_width; /* of panels, in s; negative in a compression */
    int panel_count, rough_count;
    double largest_lead;  /* so far; kept only for an inexact function */
    double carried_error; /* of p at `last`, from the rounding of all panels before */

    /* The present panel runs from `first` at x = -1 to `last` at x = last_x. */
    fan_point first, last;
    double width, last_x;
    chebyshev pressure, sound, gain; /* the first and third count from `first` */

    curve_end end; /* what lies beyond `last`; END_VACUUM is the tail */
    fan_tail tail;
} fan_path;

/* `way` is 1 to expand and -1 to compress. Its size scales the first panel. */
void fan_begin(fan_path *fan, const rp_material *material, const material_state *head, double way);

/* Moves on to the next panel. False at the end. */
bool fan_advance(fan_path *fan);

/* fan_tail.c: sets `end` if the rest is a tail, or cannot be followed. `bulks` has rho c^2 at the
 * start, the middle and the end of the present panel. */
void fan_try_tail(fan_path *fan, const double bulks[3]);

/* Beyond this rounding_noise() a fan is not followed. */
#define LOUDEST_NOISE 1e-5

/* The last terms of a panel's series, relative to c and to rho c^2. */
#define SERIES_TOLERANCE 1e-13

/* In the present panel. */
fan_point fan_point_at(const fan_path *fan, double x);

/* Each gives the fan's end if it does not get that far. `lead` is gain - c, by which a
 * characteristic runs behind the gas at the head. */
fan_point fan_at_depth(fan_path *fan, double depth);
fan_point fan_at_lead(fan_path *fan, double lead);

/* The level is in true pressures. Returns whether the fan gets there. */
bool fan_at_level(fan_path *fan, pressure_level level, fan_point *point);

/* As fan_at_lead(), for a fan that is already in the right panel or at its end. */
fan_point fan_near_lead(const fan_path *fan, double lead);

/* Whether the fan must advance to reach this lead. */
bool fan_falls_short(const fan_path *fan, double lead);

#endif
