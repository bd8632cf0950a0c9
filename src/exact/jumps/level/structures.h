/* The jump_methods of every change of level. */
#ifndef EXACT_JUMPS_LEVEL_STRUCTURES_H
#define EXACT_JUMPS_LEVEL_STRUCTURES_H

#include "exact/jumps/level/level_methods.h"

void level_balance(const jump_problem *posed, rest_balance *found);
int level_flows(const jump_problem *posed, jump_flows *found, rp_error *error);

#endif
