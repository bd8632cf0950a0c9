/* Type1 for moderate data, by Newton's method. */
#ifndef EXACT_JUMPS_SOURCE_QUICK_TYPE1_H
#define EXACT_JUMPS_SOURCE_QUICK_TYPE1_H

#include "exact/jumps/jump_methods.h"
#include "exact/jumps/source/stationary_wave.h"

/* Starts from the strengths of the 1-wave and the 3-wave. Returns false unless it converges to a
 * flow that is clearly subsonic on both sides of the source, and whose 1-wave clearly moves left.
 */
bool find_type1_quickly(const curve_pair *pair, const stationary_wave *wave, double left_strength,
                        double right_strength, jump_flow *found);

/* The same from a guess of its own, if that is a flow far from choking. This spares the search for
 * the fastest subsonic flow. `rest` is as for predict_structure(). */
bool find_slow_type1(const curve_pair *pair, const stationary_wave *wave, double rest,
                     jump_flow *found);

#endif
