/* Which files are the blocks of one run, and which are runs of their own. */
#include "results/reduction/reduction.h"

#include "base/arithmetic.h"
#include "text/characters.h"
#include "verify/series.h"

#include <stdlib.h>
#include <string.h>

enum { PROBES = 64 };

/* The common face of two blocks may differ in print by the lesser of these shares: of the shorter
 * block, and of the coordinate. */
#define TOUCHING 1e-2
#define PRINTED 1e-5

/* A tube is thin if it is so many times as long as wide. */
#define THIN 2

/* The part of space that a file covers. */
typedef struct {
    const result_file *file;
    box bounds;
    double steps[SPACE]; /* the least from one point to the next; 0 for cells or a single point */
} file_region;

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

static file_region region_of(const result_file *file) {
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

/* Touching is no overlap. Meshes of different dimensions always overlap: they are no one run. */
static bool regions_overlap(const file_region *a, const file_region *b) {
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

/* What the blocks of one run may have in common: the folder; the name but for one of its numbers,
 * from the last; the name but for its last word; the first folder in which the paths differ; or
 * only that they do not cover the whole. */
enum { BY_FOLDER, BY_NUMBER, BY_WORD = BY_NUMBER + 8, BY_BRANCH, BY_COVER, GROUPINGS };

typedef struct {
    file_region place;
    size_t index, leader; /* the leader is any one file of its run */
    double low;
    const char *path;
    size_t gap[2]; /* the part of the path that a grouping ignores */
} member;

static int by_time(const void *first, const void *second) {
    const double a = ((const member *)first)->place.file->time,
                 b = ((const member *)second)->place.file->time;
    return isnan(a) || isnan(b) ? !!isnan(a) - !!isnan(b) : (a > b) - (a < b);
}

static int by_low(const void *first, const void *second) {
    const member *a = first, *b = second;
    return (a->low > b->low) - (a->low < b->low);
}

static int by_name(const void *first, const void *second) {
    const member *a = first, *b = second;
    if (a->gap[0] != b->gap[0]) {
        return a->gap[0] > b->gap[0] ? 1 : -1;
    }
    const int order = strncmp(a->path, b->path, a->gap[0]);
    return order ? order : strcmp(a->path + a->gap[1], b->path + b->gap[1]);
}

static box box_of(const member *members, size_t count) {
    box bounds = empty_box();
    for (size_t i = 0; i < count; i++) {
        box_join(&bounds, members[i].place.bounds);
    }
    return bounds;
}

/* Sweeps along the coordinate that the most blocks stand in a row on. */
static bool are_disjoint(member *members, size_t count) {
    const box whole = box_of(members, count);
    const box *first = &members->place.bounds;
    int along = 0;
    for (int k = 1; k < SPACE && count > RP_MAX_LEVELS; k++) {
        const double span = whole.high[k] - whole.low[k],
                     best = whole.high[along] - whole.low[along];
        along = span * (first->high[along] - first->low[along]) >
                        best * (first->high[k] - first->low[k])
                    ? k
                    : along;
    }
    for (size_t i = 0; i < count; i++) {
        members[i].low = members[i].place.bounds.low[along];
    }

    qsort(members, count, sizeof *members, by_low);
    for (size_t i = 0; i < count; i++) {
        for (size_t j = i + 1; j < count && (count <= RP_MAX_LEVELS ||
                                             members[j].low <= members[i].place.bounds.high[along]);
             j++) {
            if (regions_overlap(&members[i].place, &members[j].place)) {
                return false;
            }
        }
    }
    return true;
}

static bool all_overlap(const member *members, size_t count) {
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < i; j++) {
            if (i >= RP_MAX_LEVELS || !regions_overlap(&members[i].place, &members[j].place)) {
                return i >= RP_MAX_LEVELS;
            }
        }
    }
    return true;
}

static void find_number(const char *path, int rank, size_t gap[2]) {
    for (gap[0] = strlen(path); rank >= 0; rank--) {
        for (gap[1] = gap[0]; gap[1] > 0 && !is_digit(path[gap[1] - 1]); gap[1]--) {
        }
        for (gap[0] = gap[1]; gap[0] > 0 && is_digit(path[gap[0] - 1]); gap[0]--) {
        }
    }
}

static void set_gaps(member *members, size_t count, int grouping) {
    const box whole = box_of(members, count);
    size_t shared = strlen(members->path);
    for (size_t i = 1; i < count; i++) {
        while (strncmp(members->path, members[i].path, shared) != 0) {
            shared--;
        }
    }

    for (member *at = members; at < members + count; at++) {
        const char *word = strrchr(at->path, '_');
        at->gap[1] = strlen(at->path);
        if (grouping == BY_FOLDER) {
            at->gap[0] = (size_t)(leaf_of(at->path) - at->path);
        } else if (grouping == BY_WORD) {
            at->gap[0] = word ? (size_t)(word - at->path) : at->gap[1];
        } else if (grouping == BY_BRANCH) {
            at->gap[0] = shared + strcspn(at->path + shared, "/");
        } else if (grouping == BY_COVER) {
            at->gap[0] = boxes_coincide(&at->place.bounds, &whole) ? at->gap[1] : 0;
        } else {
            find_number(at->path, grouping - BY_NUMBER, at->gap);
        }
    }
}

static void join(member *members, size_t count) {
    for (size_t i = 0; i < count; i++) {
        members[i].leader = members->index;
    }
}

/* The axis is not known yet, and the cross-sections of two runs may differ. */
static bool cover_one_stretch(const box *a, const box *b) {
    int longest = 0;
    for (int k = 0; k < SPACE; k++) {
        longest = a->high[k] - a->low[k] > a->high[longest] - a->low[longest] ? k : longest;
    }
    return stretches_coincide((double[]){a->low[longest], a->high[longest]},
                              (double[]){b->low[longest], b->high[longest]});
}

/* A grouping is clear if each group is a run, and every two groups overlap in full. */
static bool try_grouping(member *members, size_t count, int grouping) {
    set_gaps(members, count, grouping);
    qsort(members, count, sizeof *members, by_name);
    box first = empty_box();
    for (size_t start = 0, end = 0; start < count; start = end) {
        while (end < count && by_name(&members[start], &members[end]) == 0) {
            end++;
        }

        const box own = box_of(members + start, end - start);
        first = start == 0 ? own : first;
        if (!cover_one_stretch(&first, &own) || !boxes_meet(&first, &own) ||
            !are_disjoint(members + start, end - start)) {
            return false;
        }
        join(members + start, end - start);
    }
    return true;
}

static rp_status group_one_time(member *members, size_t count, rp_error *error) {
    if (are_disjoint(members, count)) {
        join(members, count);
        return RP_OK;
    }
    if (all_overlap(members, count)) {
        return RP_OK;
    }

    for (int grouping = 0; grouping < GROUPINGS; grouping++) {
        if (try_grouping(members, count, grouping)) {
            return RP_OK;
        }
    }
    return FAIL(error, RP_INVALID,
                "of %.200s, %.200s and %zu more, some overlap and some do not, so they are neither "
                "the blocks of one run nor a "
                "series of grids; give each run's blocks a folder of their own, and write them "
                "without ghost cells",
                members[0].path, members[1].path, count - 2);
}

static bool is_same_time(double a, double b) {
    return fabs(a - b) <= SAME_TIME * fabs(a) || (isnan(a) && isnan(b));
}

rp_status group_into_runs(const result_file *files, size_t count, size_t *run_of, size_t *run_count,
                          rp_error *error) {
    SCOPED(free_array) member *members = NULL;
    TRY(allocate_array(&members, count, sizeof *members, error));
    for (size_t i = 0; i < count; i++) {
        members[i] = (member){count > 1 ? region_of(&files[i]) : (file_region){files}, i, i,
                              .path = files[i].path};
    }

    qsort(members, count, sizeof *members, by_time);
    for (size_t start = 0, end = 1; start < count; start = end++) {
        while (end < count &&
               is_same_time(members[start].place.file->time, members[end].place.file->time)) {
            end++;
        }
        TRY(group_one_time(members + start, end - start, error));
    }

    for (size_t i = 0; i < count; i++) {
        run_of[members[i].index] = members[i].leader;
    }
    for (size_t i = 0; i < count; i++) {
        members[i].leader = SIZE_MAX;
    }
    *run_count = 0;
    for (size_t i = 0; i < count; i++) {
        size_t *number = &members[run_of[i]].leader;
        run_of[i] = *number = *number == SIZE_MAX ? (*run_count)++ : *number;
    }
    return RP_OK;
}
