/* The pointwise error along x, on a logarithmic scale. */
#include "plot/figure_parts.h"
#include "plot/thinning.h"

/* The axis reaches down to this share of the smallest of the runs' largest errors. */
#define DEPTH 1e-6

static axis error_axis(const panel *frame) {
    const figure_data *data = frame->sheet->data;
    interval peaks = EMPTY_INTERVAL;
    double least = INFINITY;
    for (size_t k = 0; k < data->run_count; k++) {
        interval errors = EMPTY_INTERVAL;
        include_values(frame, k, &errors);
        interval_include(&peaks, errors.high > 0 ? errors.high : NAN);
        least = lesser(least, errors.low);
    }

    const interval shown = peaks.high > 0
                               ? (interval){greater(least, DEPTH * peaks.low), peaks.high}
                               : (interval){DBL_EPSILON, 1};
    const char *symbol = FIELD_ROWS[frame->field].symbol,
               *width = shows_water(data) ? "\\Delta x" : "h";
    axis line = axis_logarithmic(shown, caption_of("$|%s_{%s} - %s|$", symbol, width, symbol));
    line.ends_on_label = true;
    return line;
}

static void paint_errors(const panel *frame, const void *subject) {
    const figure_data *data = subject;
    for (size_t k = 0; k < data->run_count; k++) {
        block_begin(frame, "run%zu", k + 1);
        write_envelope(frame, k);
        block_begin(frame, "marks%zu", k + 1);
        write_peaks(frame, k);
    }
    write_source_line(frame);
}

rp_status compose_error(sheet *out, rp_error *error) {
    if (out->data->run_count == 0) {
        return FAIL(error, RP_INVALID, "the error figure needs a numerical solution");
    }
    add_field_panels(out, x_axis(out), error_axis);
    add_profile_entries(out, SAMPLE_MARKED_LINE);
    return draw_panels(out, FIELD_ASPECT, paint_errors, out->data, error);
}
