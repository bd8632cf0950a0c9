/* The finest spacing of points whose x may have been rounded to a few digits. */
#include "verify/profile.h"

/* Enough gaps to average out rounding, and few enough to fit in a patch of fine cells. */
enum { WINDOW = 8 };

/* Levels of an adaptive mesh differ by a factor of 2 or more. */
#define SAME_LEVEL 1.6

/* Rounding makes neighbouring gaps differ by a unit of the last digit, and moves no point further
 * than that from the line through the ends. Cells of different sizes drift much further. */
static bool is_uniform(const double *x, size_t gaps) {
    const double spacing = (x[gaps] - x[0]) / gaps, slack = 1.25;
    double jitter = 0, drift = 0;
    for (size_t i = 1; i < gaps; i++) {
        jitter = greater(jitter, fabs((x[i + 1] - x[i]) - (x[i] - x[i - 1])));
        drift = greater(drift, fabs(x[i] - x[0] - i * spacing));
    }
    return drift <= slack * jitter + sqrt(DBL_EPSILON) * spacing;
}

static size_t start_of_shortest(const double *x, size_t count, size_t gaps) {
    size_t shortest = 0;
    for (size_t i = 1; i + gaps < count; i++) {
        shortest = x[i + gaps] - x[i] < x[shortest + gaps] - x[shortest] ? i : shortest;
    }
    return shortest;
}

double finest_spacing(const double *x, size_t count) {
    if (is_uniform(x, count - 1)) {
        return (x[count - 1] - x[0]) / (count - 1);
    }

    const size_t window = count > WINDOW ? WINDOW : 1;
    size_t first = start_of_shortest(x, count, window), last = first + window;
    const double widest = SAME_LEVEL * (x[last] - x[first]) / window;
    while (first > 0 && x[first] - x[first - 1] < widest) {
        first--;
    }
    while (last + 1 < count && x[last + 1] - x[last] < widest) {
        last++;
    }

    /* The outer gaps may reach into the next level. */
    if (last - first > 2 && is_uniform(x + first + 1, last - first - 2)) {
        return (x[last - 1] - x[first + 1]) / (last - first - 2);
    }
    const size_t smallest = start_of_shortest(x, count, 1);
    return x[smallest + 1] - x[smallest];
}
