/* The fields along x: the exact solution as a line, and numerical ones as markers. */
#include "plot/figure_parts.h"
#include "plot/thinning.h"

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
static void trace_exact(const panel *frame, field_id field, exact_line *line) {
    const reference *exact = frame->sheet->data->exact;
    double cuts[MOST_CUTS];
    const size_t count = list_cuts(exact, frame->x.range, cuts);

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

static bool shows_bed(const panel *frame) {
    return frame->field == FIELD_SURFACE ||
           (frame->field == FIELD_H && is_bed_at_zero(frame->sheet->data));
}

static axis field_axis(const panel *frame) {
    const figure_data *data = frame->sheet->data;
    const field_id field = frame->field;
    const interval range = frame->x.range;
    exact_line line;
    trace_exact(frame, field, &line);
    interval values = EMPTY_INTERVAL;
    for (size_t i = 0; i < line.count; i++) {
        interval_include(&values, line.values[i]);
    }
    const bool exact_spans_decades = spans_decades(values);

    for (size_t k = 0; k < data->run_count; k++) {
        include_values(frame, k, &values);
    }
    if (shows_bed(frame)) {
        const riemann_problem *problem = &data->exact->solution.problem;
        const double bed =
            lesser(level_at_position(problem, range.low), level_at_position(problem, range.high));
        interval_include(&values, bed - GROUND_DEPTH * (values.high - bed));
    }

    const caption name = caption_of("$%s$", FIELD_ROWS[field].symbol);
    const bool is_linear =
        field == FIELD_U || field == FIELD_MOMENTUM || field == FIELD_ENTROPY || shows_water(data);
    if (!is_linear && exact_spans_decades && values.low > 0) {
        return axis_logarithmic(values, name);
    }

    /* Rounding noise about zero is no signal. */
    double scale = field == FIELD_MACH || field == FIELD_FROUDE || field == FIELD_ENTROPY ? 1 : 0;
    if (field == FIELD_U || field == FIELD_Q) {
        scale = field == FIELD_U ? reference_top_speed(data->exact) : field_scales(data->exact).p;
    }
    return axis_around(values, scale, name);
}

/* With a floor, the line is closed along that. */
static void write_line(const panel *frame, const char *block, const exact_line *line,
                       double floor) {
    block_begin(frame, "%s", block);
    for (size_t i = 0; i < line->count; i++) {
        block_point(frame, line->x[i], line->values[i]);
    }
    if (!isnan(floor)) {
        block_point(frame, frame->x.range.high, floor);
        block_point(frame, frame->x.range.low, floor);
    }
}

static void paint_field(const panel *frame, const void *subject) {
    const figure_data *data = subject;
    exact_line line;
    trace_exact(frame, frame->field, &line);
    write_line(frame, "exact", &line, NAN);
    if (shows_bed(frame)) {
        write_line(frame, "water", &line, frame->y.range.low);
        trace_exact(frame, FIELD_BED, &line);
        write_line(frame, "ground", &line, frame->y.range.low);
        write_line(frame, "bed", &line, NAN);
    }

    fprintf(frame->sheet->commands, "shows_bed = %d\n", shows_bed(frame));
    for (size_t k = 0; k < data->run_count; k++) {
        block_begin(frame, "run%zu", k + 1);
        write_markers(frame, k);
    }
    write_source_line(frame);
}

/* The densest run that is marked in full sets the size of all markers. The note on thinning gives
 * the fewest points of a run that has too many, so that a reader can tell which runs those are. */
static void fit_markers(sheet *out) {
    const double width = frame_width(out);
    size_t thinned = 0, fewest = SIZE_MAX;
    for (size_t k = 0; k < out->data->run_count; k++) {
        size_t points = 0;
        for (size_t i = 0; i < out->panel_count; i++) {
            points = (size_t)greater(points, values_in(&out->panels[i], k).count);
        }
        out->run_scale = lesser(out->run_scale, marker_share(points, width));
        thinned += is_thinned(points, width);
        fewest = is_thinned(points, width) && points < fewest ? points : fewest;
    }
    if (thinned > 0) {
        const caption some = caption_of("markers thinned for %zu cells or more", fewest);
        legend_add(&out->key, SAMPLE_NONE, "",
                   thinned == out->data->run_count ? "markers thinned" : some.text);
    }
}

/* Where the depth is not the surface, water's usual fields follow a panel of the surface and the
 * bed. */
static bool needs_surface(const figure_data *data) {
    const field_id *ids = data->fields.ids;
    const bool is_usual =
        data->run_count > 0 || (data->fields.count == 3 && ids[1] == FIELD_U && ids[2] == FIELD_Q);
    return is_usual && ids[0] == FIELD_H && !is_bed_at_zero(data);
}

rp_status compose_profile(sheet *out, rp_error *error) {
    if (needs_surface(out->data)) {
        panel *surface = add_panel(out, x_axis(out), (axis){0});
        surface->field = FIELD_SURFACE;
        surface->y = field_axis(surface);
    }
    add_field_panels(out, x_axis(out), field_axis);

    legend_add(&out->key, SAMPLE_LINE, "EXACT", "exact");
    for (size_t i = 0; i < out->panel_count; i++) {
        if (shows_bed(&out->panels[i])) {
            legend_add(&out->key, SAMPLE_SWATCH, "GROUND", "bed");
        }
    }
    add_profile_entries(out, SAMPLE_MARKER);
    fit_markers(out);
    return draw_panels(out, needs_surface(out->data) ? DIAGRAM_ASPECT : FIELD_ASPECT, paint_field,
                       out->data, error);
}
