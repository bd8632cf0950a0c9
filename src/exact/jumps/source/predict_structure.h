/* Rightward flow through the source: its structure, and the states U- and U+. */
#ifndef EXACT_JUMPS_SOURCE_PREDICT_STRUCTURE_H
#define EXACT_JUMPS_SOURCE_PREDICT_STRUCTURE_H

#include "exact/jumps/jump_methods.h"
#include "exact/jumps/source/stationary_wave.h"

/* The end of the 1-wave curve that lets the most gas through the source: the sonic point, the
 * standing shock or M- = M1*. U+ is on the subsonic branch. The left gas must reach the source. */
jump_flow fastest_subsonic_flow(const curve_pair *pair, const stationary_wave *wave);

/* The flow whose 1-wave has a given strength, between the above and the wall's. */
jump_flow subsonic_flow(const curve_pair *pair, const stationary_wave *wave, double strength);

/* The paper's Algorithm 1 with its table of solutions. `rest` is wall_strength() of the left
 * curve, and must be finite. If the back pressure lets nothing through, the gas is at rest. */
jump_flow predict_structure(const curve_pair *pair, const stationary_wave *wave, double rest);

#endif
