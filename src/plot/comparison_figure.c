/* What a figure shows of a comparison. */
#include "plot/figure.h"

#include "base/allocation.h"
#include "compare/comparison.h"

#include <string.h>

/* Of the values at one position, so many are drawn besides the lowest and the highest. */
enum { MOST_BETWEEN = 6 };

/* The arrays that a figure_data points into. */
typedef struct {
    size_t count;
    plotted_run profiles[MOST_RUNS];
    series series[MAX_SERIES];
    size_t styles[MOST_RUNS];
} shown_runs;

static void free_shown(shown_runs *shown) {
    for (size_t i = 0; i < shown->count; i++) {
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            free_array(&shown->profiles[i].fields[field].x);
        }
    }
}

/* A run's scheme, or its file without the folders that all files of the series share. */
static const char *run_label(const series *results, const run *result) {
    if (!result->file || result->label) {
        return result->file ? result->label : results->label;
    }

    const char *label = result->file;
    for (const char *slash = strchr(label, '/'); slash; slash = strchr(label, '/')) {
        const size_t length = (size_t)(slash + 1 - result->file);
        for (size_t i = 0; i < results->count; i++) {
            if (strncmp(results->runs[i].file, result->file, length) != 0) {
                return label;
            }
        }
        label = slash + 1;
    }
    return label;
}

/* Returns how many of a position's values stand for the scatter across the tube. */
static size_t pick_values(const profile *cells, int field, size_t cell,
                          double picked[MOST_BETWEEN + 2]) {
    const double *values = cells->across.values[field];
    if (!values) {
        *picked = cells->values[field][cell];
        return 1;
    }

    const size_t first = cells->across.first[cell], size = cells->across.first[cell + 1] - first;
    double low = INFINITY, high = -INFINITY;
    for (size_t i = first; i < first + size; i++) {
        low = lesser(low, values[i]);
        high = greater(high, values[i]);
    }

    size_t count = 0;
    picked[count++] = low;
    for (size_t i = 0; i < size; i += (size + MOST_BETWEEN - 1) / MOST_BETWEEN) {
        picked[count] = values[first + i];
        count += low < picked[count] && picked[count] < high;
    }
    picked[count] = high;
    return count + (high > low);
}

/* One allocation holds the positions, the values and the exact values. */
static rp_status take_field(const exact_target *against, const run *result, int field,
                            plotted_values *shown, rp_error *error) {
    const profile *cells = run_profile(result, field);
    const size_t samples =
        cells->across.values[field] ? cells->across.first[cells->count] : cells->count;
    const size_t room = (size_t)lesser(samples, (MOST_BETWEEN + 2) * cells->count);
    TRY(allocate_array(&shown->x, 3 * room, sizeof(double), error));
    shown->values = shown->x + room;
    shown->exact = shown->values + room;

    /* A DG run's profile holds its cell means, whichever error was measured. */
    const bool means =
        cells == &result->profile && (!result->file || against->measuring.kind == RP_ERROR_MEAN);
    for (size_t cell = 0; cell < cells->count; cell++) {
        const rp_state there = exact_in_cell(&against->exact, cells, cell, means);
        double picked[MOST_BETWEEN + 2] = {0};
        const size_t count = pick_values(cells, field, cell, picked);
        for (size_t i = 0; i < count; i++, shown->count++) {
            shown->values[shown->count] = picked[i];
            shown->x[shown->count] = cells->x[cell];
            shown->exact[shown->count] = difference_from(picked[i], there, field) == 0
                                             ? picked[i]
                                             : state_field(there, field);
        }
    }
    return RP_OK;
}

static rp_status add_profiles(const comparison *compared, const series *results, shown_runs *shown,
                              rp_error *error) {
    const exact_target *against = &compared->against;
    const size_t count = compared->series_count > 1 ? 1 : results->count;
    if (count > MOST_RUNS) {
        return FAIL(error, RP_INVALID, "--plot: a figure can tell %d profiles apart, not %zu",
                    MOST_RUNS, count);
    }

    for (const run *result = results->runs; result < results->runs + count; result++) {
        if (result->status != RP_OK || !is_at_time(result, against->exact.time, SAME_TIME)) {
            continue;
        }
        plotted_run *added = &shown->profiles[shown->count++];
        *added = (plotted_run){run_label(results, result), .h = result->file ? 0 : result->h};
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            TRY(run_profile(result, field)
                    ? take_field(against, result, field, &added->fields[field], error)
                    : RP_OK);
        }
    }
    return RP_OK;
}

/* Gives schemes their titles. Each keeps its colour and marker from figure to figure, if those can
 * tell all runs apart; returns whether they can. */
static bool name_runs(const comparison *compared, bool of_series, shown_runs *shown) {
    bool is_used[MOST_RUNS] = {false};
    bool are_apart = true;
    for (size_t i = 0; i < shown->count; i++) {
        const char **label = of_series ? &shown->series[i].label : &shown->profiles[i].label;
        size_t *style = &shown->styles[i];
        are_apart &= choice_find(&SCHEMES, *label, style, NULL) == RP_OK && !is_used[*style];
        is_used[*style] = true;
        *label = compared->of_files ? *label : scheme_title(*label);
    }
    return are_apart;
}

rp_status draw_comparison(const figure_request *request, const comparison *compared, int norm,
                          rp_error *error) {
    const bool of_series = request->kind == FIGURE_CONVERGENCE;
    SCOPED(free_shown) shown_runs shown = {0};
    for (size_t i = 0; i < compared->series_count; i++) {
        if (of_series) {
            shown.series[shown.count++] = compared->results[i];
            shown.series[i].label = compared->of_files ? "numerical" : compared->results[i].label;
        } else if (needs_profiles(request)) {
            TRY(add_profiles(compared, &compared->results[i], &shown, error));
        }
    }

    const exact_target *against = &compared->against;
    figure_data data = {&against->exact,
                        {against->domain[0], against->domain[1]},
                        .run_count = shown.count,
                        shown.profiles,
                        shown.series,
                        norm};
    data.styles = name_runs(compared, of_series, &shown) ? shown.styles : NULL;
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        if (comparison_has_field(compared, field)) {
            data.fields.ids[data.fields.count++] =
                state_fields(&compared->spec.problem)->ids[field];
        }
    }
    return figure_draw(request, &data, error);
}
