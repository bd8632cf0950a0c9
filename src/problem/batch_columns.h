/* What the columns of a batch mean. */
#ifndef PROBLEM_BATCH_COLUMNS_H
#define PROBLEM_BATCH_COLUMNS_H

#include "problem/problem_spec.h"
#include "text/table_reader.h"

/* The left side's, of which the first are those of stated_quantity; the right side's; the source.
 */
typedef enum {
    MEMBER_WALL = STATED_COUNT,
    MEMBER_R,
    MEMBER_EOS,
    MEMBER_GAMMA,
    MEMBER_PINF,
    SIDE_MEMBERS,
    MEMBER_COUNT = 2 * SIDE_MEMBERS + 3
} batch_member;

static inline batch_member side_member(batch_member member, rp_side side) {
    return (batch_member)(member + side * SIDE_MEMBERS);
}

typedef struct {
    bool is_given[MEMBER_COUNT];
    size_t indices[MEMBER_COUNT];
    bool has_state[2];

    /* The numbers that go straight into an rp_problem. Usually that is all there is to a row. */
    struct {
        size_t column, offset;
    } direct[MEMBER_COUNT];
    size_t direct_count;
    bool all_direct;

    char note[RP_MESSAGE_SIZE]; /* lists the ignored columns */
} batch_columns;

bool is_batch_name(const char *name);

/* For a table that has just been opened, and zeroed columns. */
rp_status assign_batch_columns(table_reader *table, const problem_spec *defaults,
                               batch_columns *columns, rp_error *error);

#endif
