/* The pointwise error along x, on a logarithmic scale. */
#include "plot/figure_parts.h"
#include "plot/kinds.h"
#include "plot/thinning.h"

/* The axis reaches down to this share of the smallest of the runs' largest errors. */
#define DEPTH 1e-6

static grid_values error_values(const plot_profile *profile, field_id field, interval range) {
    grid_values grid = values_within(profile, field, range);
    grid.as_error = true;
    return grid;
}

static axis error_axis(const figure_data *data, field_id field, interval range) {
    interval peaks = EMPTY_INTERVAL;
    double least = INFINITY;
    for (size_t run = 0; run < data->profile_count; run++) {
        const grid_values grid = error_values(&data->profiles[run], field, range);
        interval errors = EMPTY_INTERVAL;
        for (size_t i = 0; i < grid.count; i++) {
            interval_include(&errors, value_at(&grid, i));
        }
        interval_include(&peaks, errors.high > 0 ? errors.high : NAN);
        least = lesser(least, errors.low);
    }

    const interval shown = peaks.high > 0
                               ? (interval){greater(least, DEPTH * peaks.low), peaks.high}
                               : (interval){DBL_EPSILON, 1};
    const char *symbol = field_symbol(field), *width = shows_water(data) ? "\\Delta x" : "h";
    return axis_logarithmic(shown, caption_of("$|%s_{%s} - %s|$", symbol, width, symbol));
}

static void write_panel(const script *out, const panel *frame, const figure_data *data,
                        field_id field) {
    for (size_t run = 0; run < data->profile_count; run++) {
        const grid_values grid = error_values(&data->profiles[run], field, frame->x.range);
        part_begin(out, frame, "run", run);
        write_envelope(out, frame, &grid);
        data_end(out);

        part_begin(out, frame, "marks", run);
        write_peaks(out, frame, &grid, run, data->profile_count);
        data_end(out);
    }
    write_source_line(out, frame, data);

    panel_begin(out, frame);
    panel_end(out);
}

rp_status compose_error(script *out, const figure_data *data, rp_error *error) {
    if (data->profile_count == 0) {
        return FAIL(error, RP_INVALID, "the error figure needs a numerical solution");
    }

    const size_t count = data->fields.count;
    const axis x = x_axis(out, data);
    panel panels[FIELD_COUNT];
    for (size_t i = 0; i < count; i++) {
        panels[i] = (panel){.x = x, .y = error_axis(data, data->fields.ids[i], x.range)};
    }

    legend key = {0};
    add_profile_entries(out, &key, SAMPLE_MARKED_LINE, data, &x);

    const rp_status status = arrange_panels(out, panels, count, &key, FIELD_ASPECT, error);
    for (size_t i = 0; i < count && status == RP_OK; i++) {
        axis_end_on_label(&panels[i].y);
        write_panel(out, &panels[i], data, data->fields.ids[i]);
    }
    return status;
}
