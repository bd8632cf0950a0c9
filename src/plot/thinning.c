#include "plot/thinning.h"

#include "base/arithmetic.h"

#include <stdint.h>

/* In inches. */
#define MARKER_SPACING 0.06
#define VISIBLE_OVERSHOOT 0.008
#define PEAK_SPACING 0.45
#define LINE_RESOLUTION 0.008

/* With more runs than this, their markers are allowed to touch. */
#define MOST_INTERLEAVED 4

enum { LEVEL_COUNT = 64 };

/* Consecutive points in one narrow strip of the panel. */
typedef struct {
    size_t first, end, lowest, highest;
} strip;

grid_values values_within(grid_values all, interval range) {
    if (!all.values || all.count == 0) {
        return (grid_values){0};
    }

    size_t first = 0, end = all.count;
    while (first < end && all.x[first] < range.low) {
        first++;
    }
    while (end > first && all.x[end - 1] > range.high) {
        end--;
    }
    return (grid_values){end - first, all.x + first, all.values + first,
                         all.baseline ? all.baseline + first : NULL};
}

double value_at(const grid_values *grid, size_t index) {
    const double value = grid->values[index];
    return grid->baseline ? fabs(value - grid->baseline[index]) : value;
}

/* The strip that starts at point `first`, of those with borders at offset + i width. */
static strip strip_from(const axis *x, const grid_values *grid, size_t first, double width,
                        double offset) {
    const double index = floor((axis_place(x, grid->x[first]) - x->start - offset) / width);
    const double border = axis_value(x, x->start + offset + (index + 1) * width);

    strip found = {first, first + 1, first, first};
    for (; found.end < grid->count && grid->x[found.end] < border; found.end++) {
        const double value = value_at(grid, found.end), lowest = value_at(grid, found.lowest);
        if (value < lowest || isnan(lowest)) {
            found.lowest = found.end;
        }
        if (value > value_at(grid, found.highest) || isnan(lowest)) {
            found.highest = found.end;
        }
    }
    return found;
}

static double height_at(const panel *frame, const grid_values *grid, size_t index) {
    return axis_place(&frame->y, value_at(grid, index));
}

/* Whether a point is an extreme of its strip that stands out from the points around the strip. */
static bool overshoots(const panel *frame, const grid_values *grid, const strip *part,
                       size_t index) {
    if (index != part->lowest && index != part->highest) {
        return false;
    }
    const double before = height_at(frame, grid, part->first - (part->first > 0));
    const double after = height_at(frame, grid, part->end - (part->end == grid->count));
    const double height = height_at(frame, grid, index);
    return height > greater(before, after) + VISIBLE_OVERSHOOT ||
           height < lesser(before, after) - VISIBLE_OVERSHOOT;
}

static bool is_beside(const grid_values *grid, size_t index, double x0) {
    const bool left = grid->x[index] < x0;
    return left ? index + 1 < grid->count && grid->x[index + 1] >= x0
                : index > 0 && grid->x[index - 1] < x0;
}

/* Each level of a strip gets one marker at most, which bounds their number even for noise. */
static void write_strip(const script *out, const panel *frame, const grid_values *grid,
                        const strip *part, double x0, double spacing) {
    uint64_t taken = 0;
    double last_height = INFINITY;

    for (size_t i = part->first; i < part->end; i++) {
        const double height = height_at(frame, grid, i);
        if (!isfinite(height)) {
            continue;
        }

        const double share = clamp((height - frame->y.start) / frame->y.length, 0, 1);
        const uint64_t level = UINT64_C(1) << (int)(share * (LEVEL_COUNT - 1));
        const bool apart = fabs(height - last_height) > spacing && !(taken & level);
        if (apart || is_beside(grid, i, x0) || overshoots(frame, grid, part, i)) {
            data_point(out, frame, grid->x[i], value_at(grid, i));
            taken |= level;
            last_height = height;
        }
    }
}

void write_markers(const script *out, const panel *frame, const grid_values *grid, double x0,
                   size_t run, size_t run_count) {
    const bool coarse = grid->count * MARKER_SPACING / 2 < frame->x.length;
    const double width =
        coarse ? LINE_RESOLUTION : MARKER_SPACING * lesser(run_count, MOST_INTERLEAVED);

    for (size_t next = 0; next < grid->count;) {
        const strip part = strip_from(&frame->x, grid, next, width, width * run / run_count);
        write_strip(out, frame, grid, &part, x0, greater(MARKER_SPACING, width / 2));
        next = part.end;
    }
}

static void write_line_point(const script *out, const panel *frame, const grid_values *grid,
                             size_t index) {
    data_point(out, frame, grid->x[index], greater(value_at(grid, index), frame->y.range.low));
}

void write_envelope(const script *out, const panel *frame, const grid_values *grid) {
    for (size_t next = 0; next < grid->count;) {
        const strip part = strip_from(&frame->x, grid, next, LINE_RESOLUTION, 0);
        const bool rising = part.lowest < part.highest;
        write_line_point(out, frame, grid, rising ? part.lowest : part.highest);
        if (part.lowest != part.highest) {
            write_line_point(out, frame, grid, rising ? part.highest : part.lowest);
        }
        next = part.end;
    }
}

void write_peaks(const script *out, const panel *frame, const grid_values *grid, size_t run,
                 size_t run_count) {
    const double offset = PEAK_SPACING * run / run_count;
    for (size_t next = 0; next < grid->count;) {
        const strip part = strip_from(&frame->x, grid, next, PEAK_SPACING, offset);
        if (value_at(grid, part.highest) > frame->y.range.low) {
            write_line_point(out, frame, grid, part.highest);
        }
        next = part.end;
    }
}
