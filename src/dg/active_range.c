#include "dg/cell_store.h"

#include "dg/stage.h"

#include <math.h>

/* Far below rounding. It only stops the ever smaller momenta that spread into gas at rest. */
#define NEGLIGIBLE_DISTURBANCE 1e-25

static size_t block_start(size_t slot) {
    return slot - slot % BLOCK;
}

slot_range whole_range(const cell_store *store) {
    return (slot_range){block_start(store->first),
                        block_start(store->first + store->grid.cells - 1) + BLOCK};
}

/* Whether any cell of a block differs from the constant state in the slot `calm`. */
static bool is_disturbed(const cell_store *store, size_t block, size_t calm) {
    const rp_conserved state = store_get(store, store->now, calm, 0);
    const double constant[] = {state.mass, state.momentum, state.energy};
    const double scale[] = {state.mass, sqrt(state.mass) * sqrt(state.energy), state.energy};

    bool disturbed = false;
    for (size_t array = 0; array < (size_t)store->modes * VARIABLES; array++) {
        const double *values = store->now + array * store->stride + block;
        const double expected = array < VARIABLES ? constant[array] : 0;
        const double allowed = NEGLIGIBLE_DISTURBANCE * scale[array % VARIABLES];
        for (int i = 0; i < BLOCK; i++) {
            disturbed |= fabs(values[i] - expected) > allowed;
        }
    }
    return disturbed;
}

slot_range initial_active_range(const cell_store *store) {
    const slot_range whole = whole_range(store);
    const size_t anchor = store->first + store->grid.anchor_face;

    slot_range range = whole;
    while (range.begin + (size_t)2 * BLOCK < anchor &&
           !is_disturbed(store, range.begin, whole.begin - 1) &&
           !is_disturbed(store, range.begin + BLOCK, whole.begin - 1)) {
        range.begin += BLOCK;
    }
    while (range.end > anchor + (size_t)2 * BLOCK &&
           !is_disturbed(store, range.end - BLOCK, whole.end) &&
           !is_disturbed(store, range.end - (size_t)2 * BLOCK, whole.end)) {
        range.end -= BLOCK;
    }
    return range;
}

void widen_active_range(const cell_store *store, slot_range *range) {
    const slot_range whole = whole_range(store);
    if (range->begin > whole.begin && is_disturbed(store, range->begin, range->begin - 1)) {
        range->begin -= BLOCK;
    }
    if (range->end < whole.end && is_disturbed(store, range->end - BLOCK, range->end)) {
        range->end += BLOCK;
    }
}
