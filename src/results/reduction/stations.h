/* The distinct positions along the axis, at which cells or points stand. */
#ifndef RESULTS_REDUCTION_STATIONS_H
#define RESULTS_REDUCTION_STATIONS_H

#include "results/reduction/reduction.h"

/* Start from {0}, with `has_extents` and `may_repeat` set. */
typedef struct {
    bool has_extents, may_repeat;
    size_t count;
    bool has_room; /* `x` was given, with room for all */
    double *x, *low, *high;
    uint32_t *recent; /* by a hash of x: one more than the number of a station there */

    /* After merging. */
    uint32_t *merged_into; /* of each number that was given out; NULL if all keep theirs */
    bool stand_in_layers;  /* cells with extents do */
} station_list;

/* Gives a cell or point the number of its station. One position may get several. */
rp_status stations_add(station_list *stations, double x, const cell_shape *shape, uint32_t *number,
                       rp_error *error);

/* The ways in which positions may have been rounded, from the coarsest; 0 ends the list. */
enum { ROUNDINGS = 4 };
void find_roundings(block_list run, const double axis[SPACE], double roundings[ROUNDINGS]);

/* The rest of the list, without those that would merge a whole line. */
const double *usable_roundings(const station_list *stations, const double roundings[ROUNDINGS]);

/* Sorts the stations, and merges those that differ only by the coarsest rounding that leaves them
 * clearly apart. */
rp_status stations_merge(station_list *stations, const double *roundings, rp_error *error);

/* Finds the first stretch between merged stations with extents that none of them covers. */
bool stations_leave_gap(const station_list *stations, double gap[2]);

void stations_free(station_list *stations);

/* Of merged cells: between the layers, or else halfway between the centroids. */
rp_status stations_faces(const station_list *stations, double **faces, rp_error *error);

#endif
