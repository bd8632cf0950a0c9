/* Which side of a jump a value belongs to, where a DG code writes two of them at one face. */
#include "results/reduction/samples.h"

typedef struct {
    double x, rounding;
} jump_place;

static int side_of(jump_place jump, double x) {
    return (x > jump.x + jump.rounding) - (x < jump.x - jump.rounding);
}

static rp_status set_side(block_samples *block, size_t sample, int side, rp_error *error) {
    TRY(block->sides ? RP_OK : allocate_array(&block->sides, block->count, 1, error));
    block->sides[sample] = (signed char)((side > 0) - (side < 0));
    return RP_OK;
}

/* A row goes with the rows next to it. `x` has the block's positions, in the file's order. */
static rp_status mark_rows(const double *x, jump_place jump, block_samples *block,
                           rp_error *error) {
    for (size_t i = 0; i < block->count; i++) {
        if (side_of(jump, x[i]) == 0) {
            const int before = i > 0 ? side_of(jump, x[i - 1]) : 0,
                      after = i + 1 < block->count ? side_of(jump, x[i + 1]) : 0;
            TRY(set_side(block, i, before + after, error));
        }
    }
    return RP_OK;
}

/* A point goes with its cells, unless it has some on each side. */
static rp_status mark_points(const dataset *data, const run_samples *samples, jump_place jump,
                             block_samples *block, rp_error *error) {
    const mesh *grid = &data->grid;
    SCOPED(free_array) double *left = NULL;
    TRY(allocate_array(&left, 2 * grid->point_count, sizeof *left, error));
    double *right = left + grid->point_count, extent[2], place[SPACE];
    for (size_t cell = 0; cell < grid->cell_count; cell++) {
        if (mesh_cell_extent(grid, cell, samples->reduced->axis, extent)) {
            mesh_mark_points(grid, cell, 1, extent[0] / 2 + extent[1] / 2 < jump.x ? left : right);
        }
    }

    for (size_t i = 0, sample = 0; i < grid->point_count && sample < block->count; i++) {
        if (place_of_point(samples, data, i, place)) {
            const int side = (int)(right[i] - left[i]);
            TRY(side_of(jump, place[0]) == 0 ? set_side(block, sample, side, error) : RP_OK);
            sample++;
        }
    }
    return RP_OK;
}

static bool is_met(const station_list *stations, jump_place jump) {
    size_t i = 0;
    while (i < stations->count && fabs(stations->x[i] - jump.x) > jump.rounding) {
        i++;
    }
    return i < stations->count;
}

static bool may_have_sides(block_list run, const run_samples *samples, double rounding) {
    const station_list *stations = &samples->stations;
    if (stations->may_repeat || run.count > 1) {
        return samples->dimension == 0 &&
               (!stations->may_repeat || run.blocks[0]->grid.dimension > 0);
    }
    size_t i = 1;
    while (i < stations->count && fabs(stations->x[i] - stations->x[i - 1]) > rounding) {
        i++;
    }
    return i < stations->count;
}

rp_status find_jump_sides(block_list run, double rounding, run_samples *samples, rp_error *error) {
    double breaks[MAX_BREAKS];
    const size_t count = may_have_sides(run, samples, rounding)
                             ? reference_breaks(samples->request->exact, breaks)
                             : 0;
    for (size_t k = 0; k < count; k++) {
        const jump_place jump = {breaks[k], rounding};
        const size_t blocks = is_met(&samples->stations, jump) ? run.count : 0;
        for (size_t i = 0, passed = 0; i < blocks; passed += samples->blocks[i++].count) {
            if (!samples->stations.may_repeat) {
                TRY(mark_rows(samples->stations.x + passed, jump, &samples->blocks[i], error));
            } else if (run.blocks[i]->grid.dimension > 0) {
                TRY(mark_points(run.blocks[i], samples, jump, &samples->blocks[i], error));
            }
        }
    }
    return RP_OK;
}
