#include "cli/rpverify/comparison_figure.h"

#include "base/error.h"
#include "report/method_names.h"

#include <stdlib.h>
#include <string.h>

/* Of the values at one position, so many are drawn besides the lowest and the highest. */
enum { MOST_BETWEEN = 6 };

/* The arrays that a figure_data points into. */
typedef struct {
    plot_profile profiles[MOST_RUNS];
    double *points[MOST_RUNS][RP_FIELD_COUNT];
    size_t styles[MOST_RUNS];
    plot_series series[MAX_SERIES];
    double h[MAX_SERIES][RP_MAX_LEVELS], errors[MAX_SERIES][RP_FIELD_COUNT][RP_MAX_LEVELS];
} figure_arrays;

bool needs_profiles(const figure_request *request) {
    return request->path && (request->kind == FIGURE_PROFILE || request->kind == FIGURE_ERROR);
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

/* Allocates the positions, the values and the exact values of one field. */
static bool add_field(plot_profile *shown, const reference *exact, const profile *cells, int field,
                      bool means, double **memory) {
    const size_t samples =
        cells->across.values[field] ? cells->across.first[cells->count] : cells->count;
    const size_t room =
        samples < (MOST_BETWEEN + 2) * cells->count ? samples : (MOST_BETWEEN + 2) * cells->count;
    double *x = calloc(room, 3 * sizeof(double));
    if (!x) {
        return false;
    }

    double *values = x + room, *expected = values + room, picked[MOST_BETWEEN + 2] = {0};
    size_t count = 0;
    for (size_t cell = 0; cell < cells->count; cell++) {
        const rp_state there = exact_in_cell(exact, cells, cell, means);
        for (size_t i = 0, end = pick_values(cells, field, cell, picked); i < end; i++, count++) {
            x[count] = cells->x[cell];
            values[count] = picked[i];
            expected[count] = difference_from(picked[i], there, field) == 0
                                  ? picked[i]
                                  : state_field(there, field);
        }
    }
    shown->own_x[field] = x;
    shown->own_counts[field] = count;
    shown->values[field] = values;
    shown->exact[field] = expected;
    *memory = x;
    return true; // NOLINT(clang-analyzer-unix.Malloc): draw_comparison() frees it
}

static rp_status add_profile(figure_arrays *arrays, figure_data *data, const exact_target *against,
                             const char *label, const run *result, rp_error *error) {
    const size_t index = data->profile_count++;
    plot_profile *shown = &arrays->profiles[index];
    *shown = (plot_profile){label, result->profile.count, result->profile.x,
                            .h = result->file ? 0 : result->h};

    /* A DG run's profile holds its cell means, whichever error was measured. */
    const bool means = !result->file || against->measuring.kind == RP_ERROR_MEAN;
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        const bool is_first = result->profile.values[field];
        const profile *cells = is_first ? &result->profile : &result->at_points;
        if (cells->values[field] && !add_field(shown, &against->exact, cells, field,
                                               means && is_first, &arrays->points[index][field])) {
            return FAIL_MEMORY(error);
        }
    }
    return RP_OK;
}

static rp_status add_profiles(figure_arrays *arrays, figure_data *data, const comparison *compared,
                              rp_error *error) {
    rp_status status = RP_OK;
    for (size_t i = 0; i < compared->series_count; i++) {
        const series *results = &compared->results[i];
        const size_t shown = compared->series_count > 1 ? 1 : results->count;
        if (shown > MOST_RUNS) {
            return FAIL(error, RP_INVALID, "--plot: a figure can tell %d profiles apart, not %zu",
                        MOST_RUNS, shown);
        }

        for (const run *result = results->runs; status == RP_OK && result < results->runs + shown;
             result++) {
            if (result->status == RP_OK &&
                is_at_time(result, compared->against.exact.time, SAME_TIME)) {
                status = add_profile(arrays, data, &compared->against, run_label(results, result),
                                     result, error);
            }
        }
    }
    return status;
}

static void add_series(figure_arrays *arrays, figure_data *data, const series *results, int norm) {
    const size_t index = data->series_count++;
    plot_series *shown = &arrays->series[index];
    *shown = (plot_series){results->runs[0].file ? "numerical" : results->label, results->count,
                           arrays->h[index]};

    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        const error_key key = {PART_ALL, norm, field};
        shown->errors[field] = arrays->errors[index][field];
        shown->orders[field] = fitted_order(results, key);
        for (size_t level = 0; level < results->count; level++) {
            arrays->h[index][level] = results->runs[level].h;
            arrays->errors[index][field][level] = run_error(&results->runs[level], key);
        }
    }
}

/* A scheme keeps its colour and marker from figure to figure, if they can tell all runs apart. */
static void choose_styles(figure_arrays *arrays, figure_data *data, bool of_series) {
    bool used[MOST_RUNS] = {false};
    for (size_t i = 0; i < (of_series ? data->series_count : data->profile_count); i++) {
        const char *label = of_series ? data->series[i].label : data->profiles[i].label;
        size_t *style = &arrays->styles[i];
        if (choice_find(&SCHEMES, label, style, NULL) != RP_OK || used[*style]) {
            return;
        }
        used[*style] = true;
    }
    data->styles = arrays->styles;
}

rp_status draw_comparison(const figure_request *request, const comparison *compared, int norm,
                          rp_error *error) {
    figure_arrays arrays = {0};
    const exact_target *against = &compared->against;
    figure_data data = {.exact = &against->exact,
                        .domain = {against->domain[0], against->domain[1]},
                        .profiles = arrays.profiles,
                        .series = arrays.series,
                        .norm = choice_at(&NORMS, (size_t)norm)->name};
    for (int field = 0; field < RP_FIELD_COUNT; field++) {
        if (comparison_has_field(compared, field)) {
            data.fields.ids[data.fields.count++] =
                primitive_fields(&compared->spec.problem).ids[field];
        }
    }
    for (size_t i = 0; i < compared->series_count; i++) {
        add_series(&arrays, &data, &compared->results[i], norm);
    }

    rp_status status =
        needs_profiles(request) ? add_profiles(&arrays, &data, compared, error) : RP_OK;
    choose_styles(&arrays, &data, request->kind == FIGURE_CONVERGENCE);
    for (size_t i = 0; i < data.series_count && !compared->of_files; i++) {
        arrays.series[i].label = scheme_title(arrays.series[i].label);
    }
    for (size_t i = 0; i < data.profile_count && !compared->of_files; i++) {
        arrays.profiles[i].label = scheme_title(arrays.profiles[i].label);
    }
    status = status == RP_OK ? figure_draw(request, &data, error) : status;
    for (size_t i = 0; i < data.profile_count; i++) {
        for (int field = 0; field < RP_FIELD_COUNT; field++) {
            free(arrays.points[i][field]);
        }
    }
    return status;
}
