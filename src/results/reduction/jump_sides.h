/* Which side of a jump a value belongs to, where a DG code writes two of them at one face. */
#ifndef RESULTS_REDUCTION_JUMP_SIDES_H
#define RESULTS_REDUCTION_JUMP_SIDES_H

#include "results/reduction/samples.h"

/* Gives the blocks their `sides`, before the stations are merged. A point lies on a jump if it is
 * within `rounding` of it. */
rp_status find_jump_sides(block_list run, const reference *exact, double rounding,
                          run_samples *samples, rp_error *error);

#endif
