#include "results/reduction/regions.h"

#include "base/arithmetic.h"

#include <string.h>

enum { PROBES = 64 };

/* The common face of two blocks may differ in print by the lesser of these shares: of the shorter
 * block, and of the coordinate. */
#define TOUCHING 1e-2
#define PRINTED 1e-5

/* A tube is thin if it is so many times as long as wide. */
#define THIN 2

static bool has_cells(const dataset *data) {
    return data->grid.dimension > 0;
}

static void find_steps(const dataset *data, double steps[SPACE]) {
    double before[SPACE], point[SPACE];
    bool has_before = false;
    for (size_t i = 0;
         i < data->at[AT_POINTS].count && data->at[AT_CELLS].width == 0 && !data->is_line; i++) {
        if (!dataset_position(data, AT_POINTS, i, point)) {
            continue;
        }
        for (int k = 0; k < SPACE && has_before; k++) {
            const double step = fabs(point[k] - before[k]);
            steps[k] = step > 0 && (steps[k] == 0 || step < steps[k]) ? step : steps[k];
        }
        memcpy(before, point, sizeof point);
        has_before = true;
    }
}

file_region region_of(const result_file *file) {
    file_region found = {file, empty_box()};
    for (size_t i = 0; i < file->count; i++) {
        const box own = dataset_box(&file->blocks[i]);
        find_steps(&file->blocks[i], found.steps);
        if (own.low[0] <= own.high[0]) {
            box_join(&found.bounds, own);
        }
    }
    return found;
}

static bool box_holds(const box *bounds, const double point[SPACE]) {
    bool holds = true;
    for (int k = 0; k < SPACE; k++) {
        const double slack = FLT_EPSILON * fabs(point[k]);
        holds &= bounds->low[k] <= point[k] + slack && point[k] - slack <= bounds->high[k];
    }
    return holds;
}

/* Centroids of one file, spread over its cells, that lie in the other's box. */
static size_t choose_probes(const result_file *file, const box *other,
                            double probes[PROBES][SPACE]) {
    size_t count = 0, seen = 0, stride = 1;
    for (const dataset *data = file->blocks; data && data < file->blocks + file->count; data++) {
        for (size_t cell = 0; cell < data->grid.cell_count;
             cell += 1 + data->grid.cell_count / PROBES / PROBES) {
            if (!dataset_position(data, AT_CELLS, cell, probes[count]) ||
                !box_holds(other, probes[count]) || seen++ % stride != 0 || ++count < PROBES) {
                continue;
            }
            for (count = 1; count < PROBES / 2; count++) {
                memcpy(probes[count], probes[2 * count], sizeof probes[0]);
            }
            stride *= 2;
        }
    }
    return count;
}

static bool reaches_into(const file_region *a, const file_region *b) {
    double probes[PROBES][SPACE];
    const size_t count = choose_probes(a->file, &b->bounds, probes);
    for (const dataset *data = b->file->blocks;
         count > 0 && data && data < b->file->blocks + b->file->count; data++) {
        for (size_t cell = 0; cell < data->grid.cell_count; cell++) {
            const box bounds =
                cell_counts(data, cell) ? mesh_cell_box(&data->grid, cell) : empty_box();
            for (size_t i = 0; i < count; i++) {
                if (box_holds(&bounds, probes[i]) &&
                    mesh_cell_holds(&data->grid, cell, probes[i])) {
                    return true;
                }
            }
        }
    }
    return false;
}

/* Gadget names the shares of a snapshot snap.0.hdf5, snap.1.hdf5 and so on. */
static bool are_shares(const result_file *a, const result_file *b) {
    size_t same = 0;
    while (a->path[same] && a->path[same] == b->path[same]) {
        same++;
    }
    const char *digits = "0123456789", *rest = a->path + same + strspn(a->path + same, digits);
    return a->blocks->shares > 1 && b->blocks->shares > 1 && strcmp(a->path, b->path) != 0 &&
           strrchr(a->path, '.') == rest &&
           strcmp(rest, b->path + same + strspn(b->path + same, digits)) == 0;
}

/* A rectilinear block in the frame of the coordinates fills its box. */
static bool fills_its_box(const result_file *file) {
    const mesh *grid = &file->blocks->grid;
    return file->count == 1 && grid->kind == MESH_RECTILINEAR && grid->frame[0][1] == 0 &&
           grid->frame[0][2] == 0 && grid->frame[1][2] == 0;
}

/* Flat regions in different planes are cuts through a series of grids. So are the centres of thin
 * tubes that lie side by side, if they are closer than half a cell of each. */
static bool are_apart(const file_region *a, const file_region *b, int k) {
    const double lengths[] = {a->bounds.high[k] - a->bounds.low[k],
                              b->bounds.high[k] - b->bounds.low[k]};
    const double shorter = lesser(lengths[0], lengths[1]);
    const double shared =
        lesser(a->bounds.high[k], b->bounds.high[k]) - greater(a->bounds.low[k], b->bounds.low[k]);
    const double slack =
        lesser(TOUCHING * shorter, PRINTED * (fabs(a->bounds.low[k]) + fabs(a->bounds.high[k])));
    if (shorter == 0 &&
        (lengths[0] == lengths[1] || (has_cells(a->file->blocks) && has_cells(b->file->blocks)))) {
        return false;
    }

    bool is_across = false;
    for (int other = 0; other < SPACE; other++) {
        is_across |=
            a->bounds.high[other] - a->bounds.low[other] > THIN * greater(lengths[0], lengths[1]);
    }
    const bool is_too_close =
        is_across && shared < -slack && -shared < SAME_STRETCH * (a->steps[k] + b->steps[k]) / 2;
    return (shorter > 0 ? shared <= slack : shared < 0) && !is_too_close;
}

bool regions_overlap(const file_region *a, const file_region *b) {
    const dataset *first = a->file->blocks, *second = b->file->blocks;
    if (first->grid.dimension != second->grid.dimension) {
        return true;
    }
    for (int k = 0; k < (first->is_line || second->is_line ? 1 : SPACE); k++) {
        if (are_apart(a, b, k)) {
            return false;
        }
    }
    if (are_shares(a->file, b->file)) {
        return false;
    }

    /* The boxes of a partitioned or turned mesh overlap where its cells do not. */
    const bool share_a_plane =
        a->bounds.low[2] <= b->bounds.high[2] && b->bounds.low[2] <= a->bounds.high[2] &&
        a->bounds.low[1] <= b->bounds.high[1] && b->bounds.low[1] <= a->bounds.high[1];
    if (!has_cells(first) || !share_a_plane || (fills_its_box(a->file) && fills_its_box(b->file))) {
        return true;
    }
    return reaches_into(a, b) || reaches_into(b, a);
}
