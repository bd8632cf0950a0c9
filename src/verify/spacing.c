/* The finest spacing of points whose x may have been rounded to a few digits. */
#include "verify/profile.h"

/* Enough gaps to average out rounding, and few enough to fit in a patch of fine cells. */
enum { WINDOW = 8 };

/* Levels of an adaptive mesh differ by a factor of 2 or more, and the gap between two levels is at
 * least 1.5 times the finer. */
#define SAME_LEVEL 1.6
#define BETWEEN_LEVELS 1.25

/* Gaps that differ by a larger share are different cells, unless the decimal digits explain it. */
#define MOST_JITTER 0.1

/* The unit of the last digit, if x was printed to fixed places or to so many digits in all. */
typedef struct {
    double absolute, relative;
} decimal_units;

static double decade_of(double x) {
    return pow(10, floor(log10(fabs(x))));
}

/* Units below FLT_EPSILON do not matter, and end the search. */
static decimal_units units_of(const double *x, size_t gaps) {
    decimal_units least = {INFINITY, 1};
    for (size_t i = 0; i <= gaps && least.relative > FLT_EPSILON; i++) {
        const double decade = decade_of(x[i]), leading = x[i] / decade, noise = 1e-6;
        double unit = 1;
        while (unit > FLT_EPSILON && fabs(remainder(leading / unit, 1)) > noise) {
            unit /= 10;
        }
        if (x[i] != 0) {
            least = (decimal_units){lesser(least.absolute, unit * decade),
                                    lesser(least.relative, unit)};
        }
    }
    return least;
}

static double rounding_at(decimal_units units, double x) {
    return greater(units.absolute, units.relative * decade_of(x)) / 2;
}

static double mean_gap(const double *x, size_t first, size_t last) {
    return (x[last] - x[first]) / (last - first);
}

/* How far a point is from the line through the ends, beyond the rounding of doubles. */
static double drift_at(const double *x, size_t gaps, size_t i) {
    const double spacing = mean_gap(x, 0, gaps);
    return fabs(x[i] - x[0] - i * spacing) - sqrt(DBL_EPSILON) * spacing;
}

static bool digits_explain_drift(const double *x, size_t gaps) {
    const decimal_units units = units_of(x, gaps);
    const double at_first = rounding_at(units, x[0]), at_last = rounding_at(units, x[gaps]);
    for (size_t i = 1; i < gaps; i++) {
        const double of_line = at_first + (at_last - at_first) * i / gaps;
        if (drift_at(x, gaps, i) > of_line + rounding_at(units, x[i])) {
            return false;
        }
    }
    return true;
}

/* Rounding of any kind makes neighbouring gaps differ by a unit, and moves no point further than
 * that from the line. Cells of different sizes drift much further. */
static bool is_uniform(const double *x, size_t gaps) {
    const double slack = 1.25;
    double jitter = 0, drift = 0;
    for (size_t i = 1; i < gaps; i++) {
        jitter = greater(jitter, fabs((x[i + 1] - x[i]) - (x[i] - x[i - 1])));
        drift = greater(drift, drift_at(x, gaps, i));
    }
    return drift <= slack * lesser(jitter, MOST_JITTER * mean_gap(x, 0, gaps)) ||
           digits_explain_drift(x, gaps);
}

static size_t start_of_shortest(const double *x, size_t count, size_t gaps) {
    size_t shortest = 0;
    for (size_t i = 1; i + gaps < count; i++) {
        shortest = x[i + gaps] - x[i] < x[shortest + gaps] - x[shortest] ? i : shortest;
    }
    return shortest;
}

typedef struct {
    size_t first, last;
} stretch;

/* The points around the densest window, up to the next level. */
static stretch finest_stretch(const double *x, size_t count) {
    const size_t window = count > WINDOW ? WINDOW : 1;
    size_t first = start_of_shortest(x, count, window), last = first + window;
    const double widest = SAME_LEVEL * mean_gap(x, first, last);
    while (first > 0 && x[first] - x[first - 1] < widest) {
        first--;
    }
    while (last + 1 < count && x[last + 1] - x[last] < widest) {
        last++;
    }

    /* The outer gaps may reach into the next level. */
    const stretch inner = {first + (first > 0), last - (last + 1 < count)};
    return inner.first < inner.last ? inner : (stretch){first, last};
}

/* A patch that is shorter than the window comes with some of its neighbours. */
static stretch without_wide_ends(const double *x, stretch cells) {
    for (;;) {
        const double left = x[cells.first + 1] - x[cells.first];
        const double right = x[cells.last] - x[cells.last - 1];
        if (!(greater(left, right) > BETWEEN_LEVELS * mean_gap(x, cells.first, cells.last))) {
            return cells;
        }
        cells.first += left > right;
        cells.last -= left <= right;
    }
}

double finest_spacing(const double *x, size_t count) {
    if (is_uniform(x, count - 1)) {
        return mean_gap(x, 0, count - 1);
    }

    const stretch fine = without_wide_ends(x, finest_stretch(x, count));
    if (is_uniform(x + fine.first, fine.last - fine.first)) {
        return mean_gap(x, fine.first, fine.last);
    }
    const size_t smallest = start_of_shortest(x, count, 1);
    return x[smallest + 1] - x[smallest];
}
