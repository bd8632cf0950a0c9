/* The jump_methods of every change of level. */
#ifndef EXACT_JUMPS_LEVEL_STRUCTURES_H
#define EXACT_JUMPS_LEVEL_STRUCTURES_H

#include "exact/jumps/level/level_methods.h"

rest_balance level_balance(const jump_problem *posed);
int level_flows(const jump_problem *posed, jump_flows *found, rp_error *error);

#endif
