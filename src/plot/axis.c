#include "plot/axis.h"

/* Differences of such values, and their logarithms, stay finite. */
#define LARGEST_VALUE 1e305
#define SMALLEST_VALUE 1e-305

#define MARGIN 0.07
#define CONSTANT_MARGIN 0.2
#define CONSTANT_SPREAD 1e-6
#define NARROWEST_RANGE 1e-12
#define LINEAR_RATIO 500
#define ROUNDING_SLACK 1e-9

/* A logarithmic axis this short gets labels at 2 and 5 too; one this long, no minor ticks. */
#define FEW_DECADES 1.9
#define MANY_DECADES 5
#define FEWEST_DECADES 0.8

/* Within this factor of 1, such labels are plain decimals. */
#define PLAIN_LIMIT 1e4

#define TICK_SPACING (1.35 * LINE_HEIGHT)
#define TICK_GAP (1.0 * FONT_SIZE)

enum { MOST_STEPS = 8, MOST_TICKS = 96, VISIBLE_DIGITS = 6 };
enum { LOWEST_PLAIN_EXPONENT = -2, HIGHEST_PLAIN_EXPONENT = 3 };

typedef struct {
    double value;
    bool major;
} tick;

void interval_include(interval *range, double value) {
    if (isfinite(value)) {
        value = clamp(value, -LARGEST_VALUE, LARGEST_VALUE);
        *range = (interval){lesser(range->low, value), greater(range->high, value)};
    }
}

interval interval_padded(interval range, double share) {
    const double margin = share * (range.high - range.low);
    return (interval){range.low - margin, range.high + margin};
}

bool spans_decades(interval values) {
    return values.low > 0 && values.high > LINEAR_RATIO * values.low;
}

static double magnitude(interval range) {
    return greater(fabs(range.low), fabs(range.high));
}

axis axis_over(interval range, caption name) {
    range.low = clamp(range.low, -LARGEST_VALUE, LARGEST_VALUE);
    range.high = clamp(range.high, -LARGEST_VALUE, LARGEST_VALUE);
    const double least = greater(NARROWEST_RANGE * magnitude(range), SMALLEST_VALUE);
    if (range.high - range.low < least) {
        range = (interval){range.low - least, range.low + least};
    }

    const int exponent = (int)floor(log10(magnitude(range)));
    const bool is_plain = exponent >= LOWEST_PLAIN_EXPONENT && exponent <= HIGHEST_PLAIN_EXPONENT;
    return (axis){.range = range, .exponent = is_plain ? 0 : exponent, .name = name};
}

caption axis_title(const axis *line) {
    caption title = caption_of(line->name.verbatim ? "%.240s / 1e%d" : "%s / $10^{%d}$",
                               line->name.text, line->exponent);
    title.verbatim = line->name.verbatim;
    return line->exponent != 0 ? title : line->name;
}

axis axis_around(interval values, double scale, caption name) {
    if (values.low > values.high) {
        values = (interval){0, 0};
    }
    const double size = magnitude(values), spread = values.high - values.low;
    if (spread > CONSTANT_SPREAD * greater(size, scale)) {
        return axis_over(interval_padded(values, MARGIN), name);
    }

    const double typical = size > CONSTANT_SPREAD * scale ? size : scale;
    const double margin = typical > 0 ? CONSTANT_MARGIN * typical : 1;
    return axis_over((interval){values.low - margin, values.high + margin}, name);
}

static double decade_of(double value) {
    return log10(clamp(value, SMALLEST_VALUE, LARGEST_VALUE));
}

axis axis_logarithmic(interval values, caption name) {
    const double low = decade_of(values.low), high = decade_of(values.high);
    const double margin = greater(MARGIN * (high - low), (FEWEST_DECADES - (high - low)) / 2);
    const interval range = {pow(10, greater(low - margin, log10(SMALLEST_VALUE) - 1)),
                            pow(10, lesser(high + margin, log10(LARGEST_VALUE) + 1))};
    return (axis){.range = range, .logarithmic = true, .name = name};
}

static double straightened(const axis *line, double value) {
    return line->logarithmic ? log10(greater(value, DBL_MIN)) : value;
}

static double span(const axis *line) {
    return straightened(line, line->range.high) - straightened(line, line->range.low);
}

double axis_place(const axis *line, double value) {
    const double offset = straightened(line, value) - straightened(line, line->range.low);
    return line->start + offset / span(line) * line->length;
}

double axis_value(const axis *line, double place) {
    const double share = (place - line->start) / line->length;
    const double value = straightened(line, line->range.low) + share * span(line);
    return line->logarithmic ? pow(10, value) : value;
}

/* The least of 1, 2 or 5 times a power of ten that is not below `least`. */
static double round_step(double least) {
    const double power = pow(10, floor(log10(least))), leading = least / power - ROUNDING_SLACK;
    if (leading <= 2) {
        return power * (leading <= 1 ? 1 : 2);
    }
    return power * (leading <= 5 ? 5 : 10);
}

static size_t ticks_within_decades(const axis *line, tick ticks[MOST_TICKS]) {
    size_t count = 0;
    const int first = (int)floor(log10(line->range.low));
    for (int decade = first; decade <= first + MANY_DECADES; decade++) {
        for (int digit = 1; digit < 10; digit++) {
            const double value = digit * pow(10, decade);
            const bool between = line->step < 1 && (digit == 2 || digit == 5);
            if (value >= line->range.low && value <= line->range.high) {
                ticks[count++] = (tick){value, digit == 1 || between};
            }
        }
    }
    return count;
}

static size_t list_ticks(const axis *line, tick ticks[MOST_TICKS]) {
    if (line->logarithmic && line->step <= 1 && span(line) <= MANY_DECADES) {
        return ticks_within_decades(line, ticks);
    }

    const double first = ceil(straightened(line, line->range.low) / line->step - ROUNDING_SLACK);
    const double last = floor(straightened(line, line->range.high) / line->step + ROUNDING_SLACK);
    size_t count = 0;
    for (; count < MOST_TICKS && first + count <= last; count++) {
        const double value = (first + count) * line->step;
        ticks[count] = (tick){line->logarithmic ? pow(10, value) : value, true};
    }
    return count;
}

static caption tick_label(const axis *line, double value) {
    if (!line->logarithmic) {
        const double unit = pow(10, line->exponent);
        const int decimals = (int)greater(ceil(-log10(line->step / unit) - ROUNDING_SLACK), 0);
        return caption_of("$%.*f$", value == 0 ? 0 : decimals, value / unit);
    }

    const int decade = (int)floor(log10(value) + ROUNDING_SLACK);
    const double digit = round(value / pow(10, decade));
    if (line->step < 1 && line->range.low > 1 / PLAIN_LIMIT && line->range.high < PLAIN_LIMIT) {
        return caption_of("$%g$", value);
    }
    return digit == 1 ? caption_of("$10^{%d}$", decade)
                      : caption_of("$%g\\times10^{%d}$", digit, decade);
}

void axis_end_on_label(axis *line) {
    const double top = log10(line->range.high), bottom = log10(line->range.low);
    const double highest = top - (top - bottom) * MARGIN / (1 + 2 * MARGIN),
                 step = greater(line->step, 1);
    const double power = pow(10, lesser(step * ceil(highest / step), log10(LARGEST_VALUE)));
    double share = 1;
    if (line->step < 1 && pow(10, highest) < power / 2) {
        share = pow(10, highest) < power / 5 ? 0.2 : 0.5;
    }
    line->range.high = greater(share * power * (1 + 1e-9), pow(10, highest));
}

double axis_widest_tick(const axis *line, dialect language) {
    tick ticks[MOST_TICKS];
    const size_t count = list_ticks(line, ticks);

    double widest = 0;
    for (size_t i = 0; i < count; i++) {
        const caption label = tick_label(line, ticks[i].value);
        widest = greater(widest, ticks[i].major ? caption_width(&label, language) : 0);
    }
    return widest;
}

static void space_ticks(axis *line, double spacing) {
    const double least = span(line) * greater(spacing / line->length, 1.0 / MOST_STEPS);
    if (!line->logarithmic) {
        line->step = round_step(least);
    } else if (!line->powers_only && span(line) < FEW_DECADES && least < log10(2)) {
        line->step = log10(2);
    } else {
        line->step = least <= 3 ? ceil(least) : round_step(least);
    }
}

void axis_fit_vertical(axis *line) {
    space_ticks(line, TICK_SPACING);
}

void axis_fit_horizontal(axis *line, dialect language) {
    space_ticks(line, TICK_SPACING);
    space_ticks(line, greater(TICK_SPACING, axis_widest_tick(line, language) + TICK_GAP));
}

void axis_show_two_labels(axis *line) {
    if (line->logarithmic && line->step != 1) {
        return;
    }

    const double low = straightened(line, line->range.low) / line->step;
    const double high = straightened(line, line->range.high) / line->step;
    if (floor(high) - ceil(low) < 1) {
        const double first = floor((low + high) / 2) * line->step, second = first + line->step;
        interval_include(&line->range, line->logarithmic ? pow(10, first) : first);
        interval_include(&line->range, line->logarithmic ? pow(10, second) : second);
    }
}

void axis_write_value(FILE *stream, const axis *line, double value) {
    const double hidden = line->logarithmic ? 0 : log10(magnitude(line->range) / span(line));
    const double scaled = clamp(value / pow(10, line->exponent), -DBL_MAX / 2, DBL_MAX / 2);
    fprintf(stream, "%.*g", VISIBLE_DIGITS + (int)greater(hidden, 0), scaled);
}

static void write_ticks(FILE *stream, const axis *line, bool labelled, dialect language) {
    tick ticks[MOST_TICKS];
    const size_t count = list_ticks(line, ticks);

    fputc('(', stream);
    for (size_t i = 0; i < count; i++) {
        const bool shown = labelled && ticks[i].major;
        const caption label = shown ? tick_label(line, ticks[i].value) : (caption){""};
        fputs(i > 0 ? ", " : "", stream);
        write_caption(stream, &label, language);
        fputc(' ', stream);
        axis_write_value(stream, line, ticks[i].value);
        fputs(ticks[i].major ? "" : " 1", stream);
    }
    fputs(")\n", stream);
}

void axis_write(FILE *stream, const axis *line, char letter, bool labelled, dialect language) {
    fprintf(stream, "set %crange [", letter);
    axis_write_value(stream, line, line->range.low);
    fputc(':', stream);
    axis_write_value(stream, line, line->range.high);
    fputs("]\n", stream);

    if (line->logarithmic) {
        fprintf(stream, "set logscale %c\n", letter);
    }
    fprintf(stream, "set %ctics ", letter);
    write_ticks(stream, line, labelled, language);
}
