/* Errors against the cell width on logarithmic scales, with fitted orders and reference slopes. */
#include "base/allocation.h"
#include "plot/figure_parts.h"
#include "plot/kinds.h"

#include <string.h>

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

typedef struct {
    const figure_data *data;
    interval widths;
    double orders[SLOPE_COUNT];
} study;

/* NaN where nothing is drawn. */
static double error_at(const plot_series *series, field_id field, size_t grid) {
    const double *errors = slot_of_field(field) < 0 ? NULL : series->errors[slot_of_field(field)];
    return errors && errors[grid] > 0 && isfinite(errors[grid]) ? errors[grid] : NAN;
}

static double fitted_order(const plot_series *series, field_id field) {
    return slot_of_field(field) < 0 ? NAN : series->orders[slot_of_field(field)];
}

/* The reference slopes are the round orders nearest to the lowest and the highest fitted one. */
static study gather_errors(const figure_data *data) {
    study found = {data, EMPTY_INTERVAL};
    interval orders = EMPTY_INTERVAL;
    bool has_order = false;
    for (size_t run = 0; run < data->series_count; run++) {
        const plot_series *series = &data->series[run];
        for (size_t i = 0; i < series->count; i++) {
            interval_include(&found.widths, series->h[i]);
        }
        for (size_t i = 0; i < data->fields.count; i++) {
            const double order = fitted_order(series, data->fields.ids[i]);
            const double rounded =
                order < NEARER_TO_HALF ? 0.5 : lesser(round(order), STEEPEST_SLOPE);
            interval_include(&orders, order > STAGNANT_ORDER ? rounded : NAN);
            has_order = has_order || isfinite(order);
        }
    }

    if (has_order) {
        found.orders[0] = orders.low <= orders.high ? orders.low : 1;
        found.orders[1] = orders.low < orders.high ? orders.high : 0;
    }
    return found;
}

static double slope_error(const study *all, slope_line line, double h) {
    return line.at_finest * pow(h / all->widths.low, line.order);
}

static bool is_nearest_slope(const study *all, size_t slope, double order) {
    const double other = all->orders[SLOPE_COUNT - 1 - slope];
    return isfinite(order) &&
           (other == 0 || fabs(order - all->orders[slope]) <= fabs(order - other));
}

/* Just below the series whose orders are nearest to it. Without such a series it is left out. */
static slope_line place_slope(const study *all, field_id field, size_t slope) {
    const slope_line unit = {all->orders[slope], 1};
    interval near = EMPTY_INTERVAL;
    for (size_t run = 0; run < all->data->series_count; run++) {
        const plot_series *series = &all->data->series[run];
        const bool nearest = is_nearest_slope(all, slope, fitted_order(series, field));
        for (size_t i = 0; i < series->count; i++) {
            const double level = error_at(series, field, i) / slope_error(all, unit, series->h[i]);
            interval_include(&near, nearest ? level : NAN);
        }
    }

    const bool shown = unit.order > 0 && near.high > 0;
    return (slope_line){unit.order, shown ? near.low / SLOPE_CLEARANCE : NAN};
}

static axis error_axis(const study *all, field_id field) {
    interval errors = EMPTY_INTERVAL;
    for (size_t run = 0; run < all->data->series_count; run++) {
        for (size_t i = 0; i < all->data->series[run].count; i++) {
            interval_include(&errors, error_at(&all->data->series[run], field, i));
        }
    }
    for (size_t slope = 0; slope < SLOPE_COUNT; slope++) {
        interval_include(&errors, place_slope(all, field, slope).at_finest / LABEL_ROOM);
    }

    const char *norm = all->data->norm ? all->data->norm : "l1";
    const char *index = strcmp(norm, "linf") == 0 ? "\\infty" : strcmp(norm, "l2") == 0 ? "2" : "1";
    return axis_logarithmic(errors.high > 0 ? errors : (interval){DBL_EPSILON, 1},
                            caption_of("$L^{%s}$ error in $%s$", index, field_symbol(field)));
}

static void list_orders(const figure_data *data, field_id field, legend *heading) {
    for (size_t run = 0; run < data->series_count; run++) {
        const double order = fitted_order(&data->series[run], field);
        if (isfinite(order)) {
            legend_add(heading, SAMPLE_NONE, "", caption_of("order"));
            legend_add_run(heading, SAMPLE_MARKER, run,
                           caption_of("$%.2f$", 0 + round(100 * order) / 100));
        }
    }
}

static void write_triangle(const script *out, const panel *frame, const study *all, slope_line line,
                           size_t index) {
    const double fine = all->widths.low,
                 coarse = fine * pow(all->widths.high / fine, TRIANGLE_SHARE);
    const double top = slope_error(all, line, coarse);
    part_begin(out, frame, "slope", index);
    data_point(out, frame, fine, line.at_finest);
    data_point(out, frame, coarse, top);
    data_point(out, frame, coarse, line.at_finest);
    data_point(out, frame, fine, line.at_finest);
    data_end(out);

    if (isfinite(top)) {
        const caption order = caption_of("$%g$", line.order);
        const spot side = panel_spot(frame, coarse, sqrt(top) * sqrt(line.at_finest));
        put_text(out, &order, (spot){side.x + FONT_SIZE / 3, side.y - FONT_SIZE / 8},
                 "left textcolor rgb GREY");
    }
}

static void write_panel(const script *out, const panel *frame, const study *all, field_id field) {
    for (size_t run = 0; run < all->data->series_count; run++) {
        const plot_series *series = &all->data->series[run];
        part_begin(out, frame, "run", run);
        for (size_t i = 0; i < series->count; i++) {
            data_point(out, frame, series->h[i], error_at(series, field, i));
        }
        data_end(out);
    }

    panel_begin(out, frame);
    for (size_t slope = 0; slope < SLOPE_COUNT; slope++) {
        write_triangle(out, frame, all, place_slope(all, field, slope), slope);
    }
    panel_end(out);
}

static void fill_legend(const script *out, const study *all, legend *key) {
    const figure_data *data = all->data;
    for (size_t run = 0; run < data->series_count; run++) {
        const caption name = run_caption(out, data->series[run].label, data->fields.count);
        legend_add_run(key, SAMPLE_MARKED_LINE, run, name);
    }
}

rp_status compose_convergence(script *out, const figure_data *data, rp_error *error) {
    const study all = gather_errors(data);
    if (!(all.widths.low > 0 && all.widths.low <= all.widths.high)) {
        return FAIL(error, RP_INVALID, "the convergence figure needs errors on at least one grid");
    }
    if (out->request->has_zoom) {
        return FAIL(error, RP_INVALID, "the convergence figure has no x axis to zoom into");
    }

    const size_t count = data->fields.count;
    SCOPED(free_array) legend *headings = NULL;
    TRY(allocate_array(&headings, count, sizeof *headings, error));
    const caption width = caption_of(shows_water(data) ? "$\\Delta x$" : "$h$");
    panel panels[FIELD_COUNT];
    for (size_t i = 0; i < count; i++) {
        list_orders(data, data->fields.ids[i], &headings[i]);
        panels[i] = (panel){.x = axis_logarithmic(all.widths, width),
                            .y = error_axis(&all, data->fields.ids[i]),
                            .heading = &headings[i]};
    }
    legend key = {0};
    fill_legend(out, &all, &key);

    TRY(arrange_panels(out, panels, count, &key, FIELD_ASPECT, error));
    for (size_t i = 0; i < count; i++) {
        write_panel(out, &panels[i], &all, data->fields.ids[i]);
    }
    return RP_OK;
}
