/* A wave in a material as a stack of fans and shocks. */
#ifndef EXACT_MEDIA_GENERAL_WAVE_PIECES_H
#define EXACT_MEDIA_GENERAL_WAVE_PIECES_H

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

#endif
