#include "plot/thinning.h"

#include "plot/figure_parts.h"

/* In inches. */
#define MARKER_SPACING 0.07
#define MARKER_WIDTH 0.05
#define CLOSEST_MARKERS 0.012
#define VISIBLE_DEVIATION 0.02
#define VISIBLE_OVERSHOOT 0.008
#define PEAK_SPACING 0.45
#define LINE_RESOLUTION 0.008

/* Of the usual size. */
#define SMALLEST_MARKER 0.7

/* With more runs than this, their markers are allowed to touch. */
#define MOST_INTERLEAVED 4

/* Enough levels of MARKER_WIDTH for the tallest sheet. */
enum { LEVEL_COUNT = 400 };

/* Consecutive points in one narrow strip of the panel. */
typedef struct {
    size_t first, end, lowest, highest;
} strip;

/* The markers of one run, while they are chosen from left to right. */
typedef struct {
    const panel *frame;
    const grid_values *grid;
    double source;            /* NaN if there is none */
    double period, ahead;     /* between this run's turns on the exact line, and to the next */
    spot latest[LEVEL_COUNT]; /* the last marker at each height */
} marking;

grid_values values_in(const panel *frame, size_t run_index) {
    const figure_data *data = frame->sheet->data;
    const plotted_values *all = &data->profiles[run_index].fields[measured_field_of(frame->field)];
    size_t first = 0, end = all->count;
    while (first < end && all->x[first] < frame->x.range.low) {
        first++;
    }
    while (end > first && all->x[end - 1] > frame->x.range.high) {
        end--;
    }
    if (first == end) {
        return (grid_values){0};
    }
    return (grid_values){end - first,
                         all->x + first,
                         all->values + first,
                         all->exact + first,
                         .as_error = frame->sheet->request->kind == FIGURE_ERROR,
                         .over_bed_of =
                             frame->field == FIELD_SURFACE ? &data->exact->solution.problem : NULL};
}

static double bed_at(const grid_values *grid, size_t index) {
    return grid->over_bed_of ? level_at_position(grid->over_bed_of, grid->x[index]) : 0;
}

static double exact_at(const grid_values *grid, size_t index) {
    return grid->exact[index] + bed_at(grid, index);
}

static double value_at(const grid_values *grid, size_t index) {
    const double value = grid->values[index] + bed_at(grid, index);
    return grid->as_error ? fabs(value - exact_at(grid, index)) : value;
}

void include_values(const panel *frame, size_t run_index, interval *range) {
    const grid_values grid = values_in(frame, run_index);
    for (size_t i = 0; i < grid.count; i++) {
        interval_include(range, value_at(&grid, i));
    }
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

static spot exact_spot(const marking *job, size_t index) {
    return panel_spot(job->frame, job->grid->x[index], exact_at(job->grid, index));
}

/* Measured across the line. Of the two slopes the gentler counts, since a jump is not a slope. */
static bool is_off_the_line(const marking *job, size_t index) {
    const spot here = exact_spot(job, index), before = exact_spot(job, index - (index > 0));
    const spot after = exact_spot(job, index + (index + 1 < job->grid->count));
    const double slope = fmin(fabs((here.y - before.y) / (here.x - before.x)),
                              fabs((after.y - here.y) / (after.x - here.x)));
    return fabs(height_at(job->frame, job->grid, index) - here.y) >
           VISIBLE_DEVIATION * hypot(1, isnan(slope) ? 0 : slope);
}

/* Steps along the exact line to a point. */
static bool takes_turn(marking *job, size_t index) {
    const double step = spot_distance(exact_spot(job, index - (index > 0)), exact_spot(job, index));
    job->ahead -= isfinite(step) ? step : 0;
    if (job->ahead > 0) {
        return false;
    }
    job->ahead = job->period + fmod(job->ahead, job->period);
    return true;
}

static int level_of(double height) {
    return (int)clamp(height / MARKER_WIDTH, 1, LEVEL_COUNT - 2);
}

static bool has_room(const marking *job, size_t index) {
    const spot at = panel_spot(job->frame, job->grid->x[index], value_at(job->grid, index));
    for (int level = level_of(at.y) - 1; level <= level_of(at.y) + 1; level++) {
        if (spot_distance(at, job->latest[level]) < MARKER_WIDTH) {
            return false;
        }
    }
    return true;
}

static void mark(marking *job, size_t index) {
    const double x = job->grid->x[index], value = value_at(job->grid, index);
    const spot at = panel_spot(job->frame, x, value);
    block_point(job->frame, x, value);
    job->latest[level_of(at.y)] = at;
}

/* The points that must be seen come first, so that the others make room for them. */
static void mark_strip(marking *job, const strip *part) {
    const grid_values *grid = job->grid;
    for (size_t i = part->first; i < part->end; i++) {
        if (isfinite(grid->values[i]) &&
            (is_beside(grid, i, job->source) || overshoots(job->frame, grid, part, i))) {
            mark(job, i);
        }
    }
    for (size_t i = part->first; i < part->end; i++) {
        const bool wanted = takes_turn(job, i) || is_off_the_line(job, i);
        if (wanted && isfinite(grid->values[i]) && has_room(job, i)) {
            mark(job, i);
        }
    }
}

bool is_thinned(size_t points, double width) {
    return points * CLOSEST_MARKERS > width;
}

double marker_share(size_t points, double width) {
    return is_thinned(points, width)
               ? 1
               : clamp(width / points / (0.8 * MARKER_WIDTH), SMALLEST_MARKER, 1);
}

void write_markers(const panel *frame, size_t run_index) {
    const grid_values grid = values_in(frame, run_index);
    if (!is_thinned(grid.count, frame->x.length)) {
        for (size_t i = 0; i < grid.count; i++) {
            block_point(frame, grid.x[i], value_at(&grid, i));
        }
        return;
    }

    const figure_data *data = frame->sheet->data;
    const riemann_problem *problem = &data->exact->solution.problem;
    const double period = MARKER_SPACING * lesser(data->run_count, MOST_INTERLEAVED);
    marking job = {frame, &grid, has_jump(problem) ? problem->x0 : NAN, period,
                   period * (run_index + 0.5) / data->run_count};
    for (strip part = {0}; part.end < grid.count;) {
        part = strip_from(&frame->x, &grid, part.end, MARKER_SPACING, 0);
        mark_strip(&job, &part);
    }
}

static void write_line_point(const panel *frame, const grid_values *grid, size_t index) {
    block_point(frame, grid->x[index], greater(value_at(grid, index), frame->y.range.low / 100));
}

void write_envelope(const panel *frame, size_t run_index) {
    const grid_values grid = values_in(frame, run_index);
    for (strip part = {0}; part.end < grid.count;) {
        part = strip_from(&frame->x, &grid, part.end, LINE_RESOLUTION, 0);
        const bool rising = part.lowest < part.highest;
        write_line_point(frame, &grid, rising ? part.lowest : part.highest);
        if (part.lowest != part.highest) {
            write_line_point(frame, &grid, rising ? part.highest : part.lowest);
        }
    }
}

void write_peaks(const panel *frame, size_t run_index) {
    const grid_values grid = values_in(frame, run_index);
    const double offset = PEAK_SPACING * run_index / frame->sheet->data->run_count;
    for (strip part = {0}; part.end < grid.count;) {
        part = strip_from(&frame->x, &grid, part.end, PEAK_SPACING, offset);
        if (value_at(&grid, part.highest) > frame->y.range.low) {
            write_line_point(frame, &grid, part.highest);
        }
    }
}
