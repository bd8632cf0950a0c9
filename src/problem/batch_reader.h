/* The problems of `rpexact --batch`, one at a time. */
#ifndef PROBLEM_BATCH_READER_H
#define PROBLEM_BATCH_READER_H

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
    bool is_named[SLOT_COUNT], is_given[SLOT_COUNT]; /* by any column, and by one that is used */
    size_t indices[SLOT_COUNT];
    bool is_water, has_state[2];

    /* The numbers that go straight into a problem_spec. Usually that is all there is to a row. */
    struct {
        size_t column, place;
    } direct[SLOT_COUNT];
    size_t direct_count;
    bool all_direct;

    char note[RP_MESSAGE_SIZE]; /* lists the ignored columns, if there are any */
} batch_columns;

/* Start from {0}. */
typedef struct {
    table_reader table;
    problem_spec defaults; /* the flags, with the equations and the kind of jump of every row */
    batch_columns columns;
    problem_spec row; /* the defaults, under the last row's cells */
} batch_reader;

typedef struct {
    size_t line;
    rp_status status;        /* RP_INVALID for a row that cannot be read */
    riemann_problem problem; /* finite, but not checked for its physics */
} batch_row;

/* What has no column comes from `defaults`, which is validated. "-" is standard input. */
rp_status batch_open(const char *path, const problem_spec *defaults, batch_reader *batch,
                     rp_error *error);

/* Sets `*done` instead of `*row` after the last. A bad row gives RP_OK, with its status in `row`
 * and the cause in `error`; the reading may go on. Any other status ends it. */
rp_status batch_next(batch_reader *batch, batch_row *row, bool *done, rp_error *error);

static inline void batch_close(batch_reader *batch) {
    table_close(&batch->table);
}

/* batch_columns.c: what the columns of a table that has just been opened mean. */
bool is_batch_name(const char *name);
rp_status assign_batch_columns(batch_reader *batch, rp_error *error);

#endif
