/* Following the last shock of a composite wave along its Hugoniot. */
#ifndef EXACT_MEDIA_GENERAL_SHOCK_FRONT_H
#define EXACT_MEDIA_GENERAL_SHOCK_FRONT_H

#include "exact/media/general/wave_pieces.h"

/* Moves curve->front to a pressure, which counts from the material's datum. It stops short at the
 * curve's end, or at a sonic point, where it sets `*sonic`. */
curve_end move_front(material_curve *curve, double p, bool *sonic);

#endif
