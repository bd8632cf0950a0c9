/* Errors against the cell width on logarithmic scales, with fitted orders and reference slopes. */
#include "plot/figure_parts.h"

/* A reference slope stays this many times below the errors. */
#define SLOPE_CLEARANCE 1.5
#define LABEL_ROOM 1.1

/* An order below this is compared with 1/2, and one below the next with nothing. */
#define NEARER_TO_HALF 0.75
#define STAGNANT_ORDER 0.25
#define STEEPEST_SLOPE 12

enum { SLOPE_COUNT = 2 };

/* A triangle stands at the fine end, under this share of the range of log(h). */
#define TRIANGLE_SHARE 0.45

/* The line of errors `at_finest` (h/finest)^order. An order of 0 means no line. */
typedef struct {
    double order, at_finest;
} slope_line;

static error_key key_of(const figure_data *data, field_id field) {
    return (error_key){PART_ALL, data->norm, measured_field_of(field)};
}

/* NaN where nothing is drawn: for a failed run, a missing field or an error of 0. */
static double error_in(const panel *frame, const run *result) {
    const double error = run_error(result, key_of(frame->sheet->data, frame->field));
    return error > 0 && isfinite(error) ? error : NAN;
}

static interval cell_widths(const figure_data *data) {
    interval widths = EMPTY_INTERVAL;
    for (size_t k = 0; k < data->run_count; k++) {
        for (size_t i = 0; i < data->series[k].count; i++) {
            interval_include(&widths, data->series[k].runs[i].h);
        }
    }
    return widths;
}

/* The reference slopes are the round orders nearest to the lowest and the highest fitted one. */
static void choose_slopes(const figure_data *data, double slopes[SLOPE_COUNT]) {
    interval orders = EMPTY_INTERVAL;
    for (size_t k = 0; k < data->run_count; k++) {
        for (size_t i = 0; i < data->fields.count; i++) {
            const double order = fitted_order(&data->series[k], key_of(data, data->fields.ids[i]));
            const double rounded =
                order < NEARER_TO_HALF ? 0.5 : lesser(round(order), STEEPEST_SLOPE);
            interval_include(&orders, order > STAGNANT_ORDER ? rounded : NAN);
        }
    }
    slopes[0] = orders.low <= orders.high ? orders.low : 1;
    slopes[1] = orders.low < orders.high ? orders.high : 0;
}

/* Just below the series whose orders are nearest to it. Without such a series it is left out. */
static slope_line place_slope(const panel *frame, size_t index) {
    const figure_data *data = frame->sheet->data;
    double slopes[SLOPE_COUNT];
    choose_slopes(data, slopes);
    const double own = slopes[index], other = slopes[SLOPE_COUNT - 1 - index];
    const double finest = cell_widths(data).low;
    interval near = EMPTY_INTERVAL;
    for (const series *each = data->series; each < data->series + data->run_count; each++) {
        const double order = fitted_order(each, key_of(data, frame->field));
        const bool is_nearest =
            isfinite(order) && (other == 0 || fabs(order - own) <= fabs(order - other));
        for (size_t i = 0; i < each->count && is_nearest; i++) {
            interval_include(&near,
                             error_in(frame, &each->runs[i]) / pow(each->runs[i].h / finest, own));
        }
    }
    return (slope_line){own, own > 0 && near.high > 0 ? near.low / SLOPE_CLEARANCE : NAN};
}

static axis error_axis(const panel *frame) {
    static const char *const indices[] = {[RP_L1] = "1", [RP_L2] = "2", [RP_LINF] = "\\infty"};
    const figure_data *data = frame->sheet->data;
    interval errors = EMPTY_INTERVAL;
    for (const series *each = data->series; each < data->series + data->run_count; each++) {
        for (size_t i = 0; i < each->count; i++) {
            interval_include(&errors, error_in(frame, &each->runs[i]));
        }
    }
    for (size_t slope = 0; slope < SLOPE_COUNT; slope++) {
        interval_include(&errors, place_slope(frame, slope).at_finest / LABEL_ROOM);
    }
    return axis_logarithmic(
        errors.high > 0 ? errors : (interval){DBL_EPSILON, 1},
        caption_of("$L^{%s}$ error in $%s$", indices[data->norm], FIELD_ROWS[frame->field].symbol));
}

static void list_orders(const panel *frame, legend *heading) {
    const figure_data *data = frame->sheet->data;
    for (size_t k = 0; k < data->run_count; k++) {
        const double order = fitted_order(&data->series[k], key_of(data, frame->field));
        if (isfinite(order)) {
            legend_add(heading, SAMPLE_NONE, "", "order");
            legend_add_run(heading, SAMPLE_MARKER, k,
                           caption_of("$%.2f$", 0 + round(100 * order) / 100));
        }
    }
}

static void write_triangle(const panel *frame, slope_line line) {
    const interval widths = cell_widths(frame->sheet->data);
    const double fine = widths.low, coarse = fine * pow(widths.high / fine, TRIANGLE_SHARE);
    const double top = line.at_finest * pow(coarse / fine, line.order);
    block_point(frame, fine, line.at_finest);
    block_point(frame, coarse, top);
    block_point(frame, coarse, line.at_finest);
    block_point(frame, fine, line.at_finest);

    if (isfinite(top)) {
        const caption order = caption_of("$%g$", line.order);
        const spot side = panel_spot(frame, coarse, sqrt(top) * sqrt(line.at_finest));
        put_text(frame->sheet, &order, (spot){side.x + FONT_SIZE / 3, side.y - FONT_SIZE / 8},
                 "left textcolor rgb GREY");
    }
}

static void paint_series(const panel *frame, const void *subject) {
    const figure_data *data = subject;
    for (size_t k = 0; k < data->run_count; k++) {
        const series *each = &data->series[k];
        block_begin(frame, "run%zu", k + 1);
        for (size_t i = 0; i < each->count; i++) {
            block_point(frame, each->runs[i].h, error_in(frame, &each->runs[i]));
        }
    }
    for (size_t slope = 0; slope < SLOPE_COUNT; slope++) {
        block_begin(frame, "slope%zu", slope + 1);
        write_triangle(frame, place_slope(frame, slope));
    }
}

rp_status compose_convergence(sheet *out, rp_error *error) {
    const figure_data *data = out->data;
    const interval widths = cell_widths(data);
    if (!(widths.low > 0 && widths.low <= widths.high)) {
        return FAIL(error, RP_INVALID, "the convergence figure needs errors on at least one grid");
    }
    if (out->request->has_zoom) {
        return FAIL(error, RP_INVALID, "the convergence figure has no x axis to zoom into");
    }

    legend headings[RP_FIELD_COUNT] = {0};
    add_field_panels(
        out, axis_logarithmic(widths, caption_of(shows_water(data) ? "$\\Delta x$" : "$h$")),
        error_axis);
    for (size_t i = 0; i < out->panel_count; i++) {
        list_orders(&out->panels[i], &headings[i]);
        out->panels[i].heading = &headings[i];
    }
    for (size_t k = 0; k < data->run_count; k++) {
        legend_add_run(&out->key, SAMPLE_MARKED_LINE, k, run_caption(out, data->series[k].label));
    }
    return draw_panels(out, FIELD_ASPECT, paint_series, data, error);
}
