/* What the columns of a batch mean. */
#ifndef PROBLEM_BATCH_COLUMNS_H
#define PROBLEM_BATCH_COLUMNS_H

#include "problem/problem_spec.h"
#include "text/table_reader.h"

/* What a column can set: for each side a stated_quantity, a wall or a material; then each number of
 * each key. */
enum {
    SLOT_WALL = STATED_COUNT,
    SLOT_EOS,
    SIDE_SLOTS,
    KEY_SLOTS = 2 * SIDE_SLOTS,
    SLOT_COUNT = KEY_SLOTS + MOST_KEY_NUMBERS * KEY_COUNT
};

static inline size_t side_slot(size_t slot, rp_side side) {
    return slot + (size_t)side * SIDE_SLOTS;
}

typedef struct {
    bool is_given[SLOT_COUNT];
    size_t indices[SLOT_COUNT];
    bool is_water, has_state[2], has_key[KEY_COUNT];

    /* The numbers that go straight into a problem_spec. Usually that is all there is to a row. */
    struct {
        size_t column, place;
    } direct[SLOT_COUNT];
    size_t direct_count;
    bool all_direct;

    char note[RP_MESSAGE_SIZE]; /* lists the ignored columns */
} batch_columns;

bool is_batch_name(const char *name);

/* For a table that has just been opened, and zeroed columns. */
rp_status assign_batch_columns(table_reader *table, const problem_spec *defaults,
                               batch_columns *columns, rp_error *error);

#endif
