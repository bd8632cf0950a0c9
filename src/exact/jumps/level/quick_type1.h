/* Type1 at a change of level, for moderate data, by Newton's method. */
#ifndef EXACT_JUMPS_LEVEL_QUICK_TYPE1_H
#define EXACT_JUMPS_LEVEL_QUICK_TYPE1_H

#include "exact/jumps/level/level_methods.h"

/* Starts from the strengths of the 1-wave and the 3-wave. Returns false unless it converges to a
 * flow that is clearly subsonic on both sides, and whose 1-wave clearly moves left. */
bool find_level_type1(const curve_pair *pair, const level_change *change, double left, double right,
                      jump_flow *found);

#endif
