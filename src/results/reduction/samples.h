/* The cells or points of a run that are measured, each with its state, its size and its station. */
#ifndef RESULTS_REDUCTION_SAMPLES_H
#define RESULTS_REDUCTION_SAMPLES_H

#include "results/reduction/stations.h"
#include "results/reduction/tube_axis.h"

typedef struct {
    size_t count;
    double low, high;   /* along the axis */
    uint32_t *stations; /* NULL while each sample has a new one */
    double *sizes;      /* NULL while all of the run's are the same */
    double *values[RP_FIELD_COUNT];
    signed char *sides; /* as in cross_samples; NULL if none lies on a jump */
} block_samples;

/* Start from {request, reduced, where}. */
typedef struct {
    const reduction_request *request;
    reduced_run *reduced;
    location where;
    bool has_field[RP_FIELD_COUNT];
    int dimension; /* of cells with geometry; otherwise 0 */
    size_t count, block_count;
    block_samples *blocks;
    station_list stations;

    double across[2][SPACE], window[2];
    bool has_width; /* across the axis */
    double total_size, first_size, total_extent, cross_squared;
    bool sizes_differ;
    state_probes probes;
    size_t total, next_probe; /* of all cells or points, whether they are samples or not */

    double *spare; /* room for a value of each sample, or NULL. Fresh memory is slow to get */
} run_samples;

/* Takes over the arrays of the blocks' fields. Fields that `reduced` has already are left out. A
 * value that is not finite is recorded there. Call samples_free() whatever the outcome. */
rp_status take_samples(block_list run, run_samples *samples, rp_error *error);

/* Frees what is left of the blocks' arrays, or keeps one as spare. */
void release_columns(block_list run, run_samples *samples);

/* Along the axis and across it. False for a point that is no sample. */
bool place_of_point(const run_samples *samples, const dataset *data, size_t index,
                    double place[SPACE]);

void samples_free(run_samples *samples);

/* Gives the blocks their `sides`, before the stations are merged. A point lies on a jump if it is
 * within `rounding` of it. */
rp_status find_jump_sides(block_list run, double rounding, run_samples *samples, rp_error *error);

typedef struct {
    double h;          /* NaN for a single point */
    bool is_scattered; /* neither in layers, nor along a line */
} resolution;

/* Once the stations are merged, and while the blocks still have their coordinates. */
rp_status find_resolution(block_list run, const run_samples *samples, resolution *found,
                          rp_error *error);

/* Uses up the samples' values. The caller frees the profile whatever the outcome. */
rp_status profile_from_samples(run_samples *samples, rp_error_kind kind, profile *cells,
                               rp_error *error);

/* The largest cross-section over the smallest, as far as the cells resolve it. */
double cross_section_ratio(const run_samples *samples, const profile *cells);

/* Makes meshes of the blocks, if they are the tables of a refined 2D or 3D run of Athena++. */
rp_status give_cells_to_refined_tables(block_list run, rp_error *error);

#endif
