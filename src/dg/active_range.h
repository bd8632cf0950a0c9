/* The cells that a wave has reached. The others keep their data and cost nothing. */
#ifndef DG_ACTIVE_RANGE_H
#define DG_ACTIVE_RANGE_H

#include "dg/cell_store.h"

/* Slots, in whole blocks. The outermost block on each side is undisturbed or holds the boundary. */
typedef struct {
    size_t begin, end;
} slot_range;

slot_range whole_range(const cell_store *store);

/* Around the anchor face and every cell whose data differ from those at the ends. */
slot_range initial_active_range(const cell_store *store);

/* To be called after each step, in which a disturbance moves at most three cells. */
void widen_active_range(const cell_store *store, slot_range *range);

#endif
