/* Rightward flow through the source: its structure, and the states U- and U+. */
#ifndef EXACT_JUMPS_SOURCE_PREDICT_STRUCTURE_H
#define EXACT_JUMPS_SOURCE_PREDICT_STRUCTURE_H

#include "exact/jumps/source/stationary_wave.h"
#include "exact/media/gas/star.h"

typedef struct {
    rp_structure structure; /* Type1, 2, 3, 5 or 7; the others are borders between these */
    bool exists;            /* if not, the states are those of the fastest subsonic flow */
    wave_end inflow;        /* U-, on the 1-wave curve of the left state */
    flow_state outflow;     /* U+ */
    double log_ratio;       /* ln(p+/p_R) */
    bool knows_last;
    wave_end last; /* of Type1, the state behind the 3-wave, if it was found on the way */
} crossing;

/* The end of the 1-wave curve that lets the most gas through the source: the sonic point, the
 * standing shock or M- = M1*. U+ is on the subsonic branch. The left gas must reach the source. */
crossing fastest_subsonic_crossing(const curve_pair *pair, const stationary_wave *wave);

/* The crossing whose 1-wave has a given strength, between the above and the wall's. */
crossing subsonic_crossing(const curve_pair *pair, const stationary_wave *wave, double strength);

/* The paper's Algorithm 1 with its table of solutions. `wall` is wall_strength() of the left
 * curve, and must be finite. If the back pressure lets nothing through, the gas is at rest. */
crossing predict_structure(const curve_pair *pair, const stationary_wave *wave, double wall);

#endif
