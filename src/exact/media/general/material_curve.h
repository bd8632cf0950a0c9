/* The wave curve of any material, composite waves included, by Liu's construction.
 *
 * The curve is walked from the data towards the pressure that is asked for. Its wave is a stack of
 * pieces, fans and shocks in turn, of which the last grows:
 *   - a fan, until rho c stops falling; a shock then starts at its tail;
 *   - a shock, until it is sonic behind; a fan then follows it. A shock behind a fan is sonic
 * ahead, and eats into the fan. Once it has swallowed that, it is one with the shock before. */
#ifndef EXACT_MEDIA_GENERAL_MATERIAL_CURVE_H
#define EXACT_MEDIA_GENERAL_MATERIAL_CURVE_H

#include "exact/media/general/fan_path.h"
#include "exact/media/general/hugoniot.h"

enum { MOST_PIECES = RP_MAX_WAVES - 1 };

/* Its start is the end of the piece before. Depth and gain count from that start. */
typedef struct {
    bool is_fan;
    material_state start;
    fan_point end;
    double flux;    /* through a shock */
    double deepest; /* the depth at which a fan's characteristics stop spreading */
} wave_piece;

/* The last piece while it is a shock. */
typedef struct {
    int index;
    fan_point foot; /* on the fan before it, if there is one */
    material_shock shock;
} shock_front;

typedef struct {
    const rp_material *material;
    material_state data;
    double pinf;
    double convexity; /* the fundamental derivative of the data */
    double way;       /* 1 if the pressure falls, -1 if it rises, 0 before the first walk */

    int count;
    wave_piece pieces[MOST_PIECES];
    double last_change; /* the pressure from which on the stack has had this shape */
    shock_front front;
    fan_path fan;
    int fan_index; /* the piece that `fan` follows, or -1 */
} material_curve;

/* For a valid state. */
void material_curve_begin(material_curve *curve, const rp_material *material, rp_state data);

/* Makes the pieces those of the wave that ends at this level, or else at the curve's end. */
curve_end material_curve_walk(material_curve *curve, pressure_level level);

/* The state behind the whole wave, with the gain of all its pieces. */
fan_point material_curve_point(const material_curve *curve);

/* -d(gain)/dp there. */
double material_curve_slope(const material_curve *curve);

/* The relative error to expect of the wave, where it is more than rounding; otherwise 0. */
double material_curve_accuracy(const material_curve *curve);

/* Of the pressure behind it, if a callback's fan has been extrapolated towards vacuum; else 0. */
double material_curve_pressure_error(const material_curve *curve);

/* shock_front.c: moves curve->front to a pressure, which counts from the material's datum. It stops
 * short at the curve's end, or at a sonic point, where it sets `*sonic`. */
curve_end move_front(material_curve *curve, double p, bool *sonic);

#endif
