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
void predict_structure(const curve_pair *pair, const stationary_wave *wave, double rest,
                       jump_flow *found);

/* quick_type1.c: Type1 for moderate data, by Newton's method from the strengths of the 1-wave and
 * the 3-wave. Returns false unless it converges to a flow that is clearly subsonic on both sides of
 * the source, and whose 1-wave clearly moves left.
 */
bool find_type1_quickly(const curve_pair *pair, const stationary_wave *wave, double left_strength,
                        double right_strength, jump_flow *found);

/* The same from a guess of its own, if that is a flow far from choking. This spares the search for
 * the fastest subsonic flow. `rest` is as for predict_structure(). */
bool find_slow_type1(const curve_pair *pair, const stationary_wave *wave, double rest,
                     jump_flow *found);

#endif
