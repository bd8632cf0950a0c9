/* Which files are the blocks of one run, and which are runs of their own. */
#include "results/reduction/reduction.h"

#include "results/reduction/regions.h"
#include "text/characters.h"
#include "verify/series.h"

#include <stdlib.h>
#include <string.h>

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
