/* The fields along x: the exact solution as a line, and numerical ones as markers. */
#include "plot/figure_parts.h"
#include "plot/kinds.h"
#include "plot/thinning.h"
#include "verify/measure.h"

#include <gsl/gsl_sort_double.h>

/* A pulse is cut into pieces at these many widths from its centre, however narrow it is. */
static const double PULSE_CUTS[] = {-PULSE_REACH, 0, PULSE_REACH};

/* The ground is drawn this deep, as a share of the height from the lowest bed to the highest water.
 */
#define GROUND_DEPTH 0.06

enum { PIECE_POINTS = 100, MOST_CUTS = MAX_BREAKS + COUNT_OF(PULSE_CUTS) + 2 };

typedef struct {
    size_t count;
    double x[MOST_CUTS * PIECE_POINTS], values[MOST_CUTS * PIECE_POINTS];
} exact_line;

/* The ends of the pieces on which the solution is smooth, ascending. */
static size_t list_cuts(const reference *exact, interval range, double cuts[MOST_CUTS]) {
    size_t count = reference_breaks(exact, cuts);
    for (size_t i = 0; i < COUNT_OF(PULSE_CUTS) && exact->pulse.amplitude != 0; i++) {
        cuts[count++] = pulse_centre(exact) + PULSE_CUTS[i] * exact->pulse.width;
    }
    cuts[count++] = range.low;
    cuts[count++] = range.high;

    for (size_t i = 0; i < count; i++) {
        cuts[i] = clamp(cuts[i], range.low, range.high);
    }
    gsl_sort(cuts, 1, count);
    return count;
}

/* NaN, which breaks the line, for what vacuum does not have. */
static double drawn_value(field_id field, const local_state *local) {
    const bool needs_gas =
        field == FIELD_U || field == FIELD_MACH || field == FIELD_FROUDE || field == FIELD_ENTROPY;
    return needs_gas && is_vacuum(local->flow) ? NAN : field_value(field, local);
}

/* A level stretch keeps only its ends, and a gap only its start. */
static void extend_line(exact_line *line, double x, double value) {
    const size_t count = line->count;
    if (isnan(value) && count > 0 && isnan(line->values[count - 1])) {
        return;
    }
    line->count -=
        count >= 2 && line->values[count - 1] == value && line->values[count - 2] == value;
    line->x[line->count] = x;
    line->values[line->count++] = value;
}

/* Each cut gets the values from both of its sides, which makes a jump vertical. */
static void trace_exact(const reference *exact, field_id field, interval range, exact_line *line) {
    double cuts[MOST_CUTS];
    const size_t count = list_cuts(exact, range, cuts);

    line->count = 0;
    for (size_t piece = 1; piece < count; piece++) {
        const double from = cuts[piece - 1], to = cuts[piece];
        const double first = nextafter(from, to), last = nextafter(to, from);
        for (int i = 0; i < PIECE_POINTS && from < to; i++) {
            const double x = from + (to - from) / (PIECE_POINTS - 1) * i;
            const local_state local = reference_at(exact, clamp(x, first, last));
            extend_line(line, x, drawn_value(field, &local));
        }
    }
}

static bool is_bed_at_zero(const figure_data *data) {
    const double *levels = data->exact->solution.problem.jump.levels;
    return levels[RP_LEFT] == 0 && levels[RP_RIGHT] == 0;
}

static bool shows_bed(const figure_data *data, field_id field) {
    return field == FIELD_SURFACE || (field == FIELD_H && is_bed_at_zero(data));
}

static grid_values run_values(const figure_data *data, size_t run, field_id field, interval range) {
    grid_values grid = values_within(&data->profiles[run], field, range);
    grid.over_bed_of = field == FIELD_SURFACE ? &data->exact->solution.problem : NULL;
    return grid;
}

static axis field_axis(const figure_data *data, field_id field, interval range) {
    exact_line line;
    trace_exact(data->exact, field, range, &line);
    interval values = EMPTY_INTERVAL;
    for (size_t i = 0; i < line.count; i++) {
        interval_include(&values, line.values[i]);
    }
    const bool exact_spans_decades = spans_decades(values);

    for (size_t run = 0; run < data->profile_count; run++) {
        const grid_values grid = run_values(data, run, field, range);
        for (size_t i = 0; i < grid.count; i++) {
            interval_include(&values, value_at(&grid, i));
        }
    }
    if (shows_bed(data, field)) {
        const riemann_problem *problem = &data->exact->solution.problem;
        const double bed =
            lesser(level_at_position(problem, range.low), level_at_position(problem, range.high));
        interval_include(&values, bed - GROUND_DEPTH * (values.high - bed));
    }

    const caption name = caption_of("$%s$", field_symbol(field));
    const bool is_linear =
        field == FIELD_U || field == FIELD_MOMENTUM || field == FIELD_ENTROPY || shows_water(data);
    if (!is_linear && exact_spans_decades && values.low > 0) {
        return axis_logarithmic(values, name);
    }

    /* Rounding noise about zero is no signal. */
    const double unitless =
        field == FIELD_MACH || field == FIELD_FROUDE || field == FIELD_ENTROPY ? 1 : 0;
    return axis_around(values,
                       field == FIELD_U   ? reference_top_speed(data->exact)
                       : field == FIELD_Q ? field_scales(data->exact).p
                                          : unitless,
                       name);
}

/* With a floor, the line is closed along that. */
static void write_line(const script *out, const panel *frame, const char *block,
                       const exact_line *line, double floor) {
    data_begin(out, frame, block);
    for (size_t i = 0; i < line->count; i++) {
        data_point(out, frame, line->x[i], line->values[i]);
    }
    if (!isnan(floor)) {
        data_point(out, frame, frame->x.range.high, floor);
        data_point(out, frame, frame->x.range.low, floor);
    }
    data_end(out);
}

static void write_panel(const script *out, const panel *frame, const figure_data *data,
                        field_id field) {
    exact_line line;
    trace_exact(data->exact, field, frame->x.range, &line);
    write_line(out, frame, "exact", &line, NAN);
    fprintf(out->commands, "\nshows_bed = %d", shows_bed(data, field));
    if (shows_bed(data, field)) {
        write_line(out, frame, "water", &line, frame->y.range.low);
        trace_exact(data->exact, FIELD_BED, frame->x.range, &line);
        write_line(out, frame, "ground", &line, frame->y.range.low);
        write_line(out, frame, "bed", &line, NAN);
    }

    const riemann_problem *problem = &data->exact->solution.problem;
    const double source = has_jump(problem) ? problem->x0 : NAN;
    fputs("\nsizes = \"", out->commands);
    for (size_t run = 0; run < data->profile_count; run++) {
        const grid_values grid = run_values(data, run, field, frame->x.range);
        part_begin(out, frame, "run", run);
        write_markers(out, frame, &grid, source, run, data->profile_count);
        data_end(out);
        fprintf(out->commands, "%s%.2f", run > 0 ? " " : "",
                marker_share(grid.count, frame->x.length));
    }
    fputs("\"\n", out->commands);
    write_source_line(out, frame, data);

    panel_begin(out, frame);
    panel_end(out);
}

/* By the fewest points of a run that has too many, so that a reader can tell which runs those are.
 */
static void note_thinning(const figure_data *data, interval range, double width, legend *key) {
    size_t thinned = 0, fewest = SIZE_MAX;
    for (size_t run = 0; run < data->profile_count; run++) {
        size_t points = 0;
        for (size_t i = 0; i < data->fields.count; i++) {
            points = (size_t)greater(
                points, values_within(&data->profiles[run], data->fields.ids[i], range).count);
        }
        thinned += is_thinned(points, width);
        fewest = is_thinned(points, width) && points < fewest ? points : fewest;
    }
    if (thinned > 0) {
        legend_add(key, SAMPLE_NONE, "",
                   thinned == data->profile_count
                       ? caption_of("markers thinned")
                       : caption_of("markers thinned for %zu cells or more", fewest));
    }
}

/* Where the depth is not the surface, water's usual fields follow a panel of the surface and the
 * bed. */
static figure_data with_surface(const figure_data *data) {
    figure_data shown = *data;
    const field_id *ids = data->fields.ids;
    const bool is_usual = data->profile_count > 0 ||
                          (data->fields.count == 3 && ids[1] == FIELD_U && ids[2] == FIELD_Q);
    if (is_usual && ids[0] == FIELD_H && !is_bed_at_zero(data)) {
        shown.fields =
            (field_list){data->fields.count + 1, {FIELD_SURFACE, FIELD_H, ids[1], ids[2]}};
    }
    return shown;
}

rp_status compose_profile(script *out, const figure_data *data, rp_error *error) {
    const figure_data shown = with_surface(data);
    const size_t count = shown.fields.count;
    const axis x = x_axis(out, &shown);
    panel panels[FIELD_COUNT];
    for (size_t i = 0; i < count; i++) {
        panels[i] = (panel){.x = x, .y = field_axis(&shown, shown.fields.ids[i], x.range)};
    }

    legend key = {0};
    legend_add(&key, SAMPLE_LINE, "EXACT", caption_of("exact"));
    for (size_t i = 0; i < count; i++) {
        if (shows_bed(&shown, shown.fields.ids[i])) {
            legend_add(&key, SAMPLE_SWATCH, "GROUND", caption_of("bed"));
        }
    }
    add_profile_entries(out, &key, SAMPLE_MARKER, &shown, &x);
    note_thinning(&shown, x.range, frame_width(out, panels, count), &key);

    const double aspect = count > data->fields.count ? DIAGRAM_ASPECT : FIELD_ASPECT;
    const rp_status status = arrange_panels(out, panels, count, &key, aspect, error);
    for (size_t i = 0; i < count && status == RP_OK; i++) {
        write_panel(out, &panels[i], &shown, shown.fields.ids[i]);
    }
    return status;
}
