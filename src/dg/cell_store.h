/* The memory of a DG solution: one array for each Legendre mode and conserved variable. */
#ifndef DG_CELL_STORE_H
#define DG_CELL_STORE_H

#include "dg/basis.h"
#include "dg/grid.h"

typedef struct {
    uniform_grid grid;
    int modes;
    size_t stride;      /* between the arrays */
    size_t first;       /* the slot of cell 0, such that the anchor face starts a block */
    double *now, *next; /* the solution, and room for the stages of a step */
    double *memory;
} cell_store;

/* Data to start from: smooth but for one jump. */
typedef struct {
    rp_conserved (*at)(const void *context, double x);
    const void *context;
    double jump;
} initial_data;

/* Holds the L2 projection of the data, with copies of the end cells in all slots beyond them. */
rp_status store_create(cell_store *store, uniform_grid grid, int degree, initial_data data,
                       rp_error *error);
void store_free(cell_store *store);

static inline void store_swap(cell_store *store) {
    double *older = store->now;
    store->now = store->next;
    store->next = older;
}

/* The coefficients of one mode, in `now` or `next`. */
rp_conserved store_get(const cell_store *store, const double *arrays, size_t slot, int mode);
void store_set(const cell_store *store, double *arrays, size_t slot, int mode, rp_conserved value);

/* The polynomial's value at x in [-1, 1]. */
rp_conserved store_value(const cell_store *store, const double *arrays, size_t slot, double x);

/* active_range.c: the cells that a wave has reached, as slots in whole blocks. The others keep
 * their data and cost nothing. The outermost block on each side is undisturbed or holds the
 * boundary. */
typedef struct {
    size_t begin, end;
} slot_range;

slot_range whole_range(const cell_store *store);

/* Around the anchor face and every cell whose data differ from those at the ends. */
slot_range initial_active_range(const cell_store *store);

/* To be called after each step, in which a disturbance moves at most three cells. */
void widen_active_range(const cell_store *store, slot_range *range);

#endif
