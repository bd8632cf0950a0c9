/* What the tests of the figures share: a scratch folder, problems, and ways to read a figure. */
#ifndef PLOT_DRAWING_H
#define PLOT_DRAWING_H

#include "../support/decoded.h"
#include "../support/testing.h"
#include "exact/solve.h"
#include "plot/axis.h"
#include "plot/figure.h"

#include <ftw.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* A test that runs in an empty folder of its own. */
#define IN_SCRATCH(name) cmocka_unit_test_setup_teardown(name, enter_scratch, leave_scratch)

enum { LONGEST_TEXT = 1 << 20, MOST_POINTS = 4096, OPEN_FOLDERS = 8 };

#define REST ((rp_state){1, 0, 1})
#define NO_SOURCE ((rp_source){0, 0, 0})

static inline int enter_scratch(void **state) {
    char *folder = strdup("/tmp/rpkit-test-XXXXXX");
    *state = folder;
    return folder && mkdtemp(folder) ? chdir(folder) : -1;
}

static inline int remove_entry(const char *path, const struct stat *status, int type,
                               struct FTW *walk) {
    (void)status, (void)type, (void)walk;
    return remove(path);
}

static inline int leave_scratch(void **state) {
    const int failed = chdir("/") || nftw(*state, remove_entry, OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    free(*state);
    return failed;
}

/* The text lasts until the next call. */
static inline const char *text_of_stream(FILE *stream) {
    static char text[LONGEST_TEXT];
    assert_non_null(stream);
    const size_t length = fread(text, 1, sizeof text - 1, stream);
    assert_true(length < sizeof text - 1);
    text[length] = '\0';
    return text;
}

static inline const char *text_of(const char *path) {
    FILE *file = fopen(path, "r");
    const char *text = text_of_stream(file);
    fclose(file);
    return text;
}

static inline const char *output_of(const char *command) {
    FILE *pipe = popen(command, "r");
    const char *text = text_of_stream(pipe);
    if (pclose(pipe) != 0) {
        fail_msg("'%s' failed: %s", command, text);
    }
    return text;
}

static inline void write_text(const char *path, const char *text) {
    FILE *file = fopen(path, "w");
    assert_non_null(file);
    fputs(text, file);
    assert_int_equal(fclose(file), 0);
}

static inline reference solved(rp_problem problem, double time) {
    reference exact = {.time = time};
    assert_int_equal(solve_default(INNER_PROBLEM(problem), &exact.solution, NULL), RP_OK);
    return exact;
}

/* The paper's Test 4: a shock, the stationary wave, a fan, the contact and another fan. */
static inline rp_problem choked_problem(void) {
    return in_air((rp_state){1, 1, 1}, (rp_state){0.378535, 2.07562, 0.46455},
                  (rp_source){0.1, -0.2, 0.2});
}

static inline figure_data data_of(const reference *exact) {
    figure_data data = {.exact = exact, .fields = PRIMITIVE_FIELDS};
    double extent[2];
    reference_extent(exact, extent);
    round_domain(extent, data.domain);
    return data;
}

/* With the same values in its first `fields` fields. */
static inline plotted_run run_of(const char *label, size_t fields, plotted_values values) {
    plotted_run shown = {label};
    for (size_t i = 0; i < fields; i++) {
        shown.fields[i] = values;
    }
    return shown;
}

/* With these errors in every norm; NULL for a missing field. Errors below 1e-14 are round-off. */
static inline series series_of(const char *label, size_t count, const double *h,
                               const double *const errors[RP_FIELD_COUNT]) {
    series grids = {0};
    assert_int_equal(series_allocate(&grids, label, count, NULL), RP_OK);
    run *runs = grids.runs;
    for (size_t i = 0; i < count; i++) {
        runs[i] = (run){.h = h[i]};
        for (int norm = 0; norm < RP_NORM_COUNT; norm++) {
            for (int field = 0; field < RP_FIELD_COUNT; field++) {
                runs[i].measured.parts[PART_ALL].value[norm][field] =
                    errors[field] ? errors[field][i] : NAN;
                runs[i].measured.parts[PART_ALL].round_off[norm][field] = 1e-14;
            }
        }
    }
    return grids;
}

static inline void draw(figure_request request, const figure_data *data) {
    rp_error error;
    if (figure_draw(&request, data, &error) != RP_OK) {
        fail_msg("%s: %s", request.path, error.message);
    }
}

/* The script of a figure, once gnuplot has run it without a warning. */
static inline const char *script_of(figure_request request, const figure_data *data) {
    request.path = "figure.gp";
    draw(request, data);
    assert_string_equal(output_of("gnuplot -d figure.gp 2>&1"), "");
    return text_of("figure.gp");
}

static inline void assert_refused(figure_request request, const figure_data *data,
                                  const char *reason) {
    rp_error error;
    request.path = "refused.svg";
    assert_int_equal(figure_draw(&request, data, &error), RP_INVALID);
    assert_contains(error.message, reason);
    assert_int_not_equal(access(request.path, F_OK), 0);
}

typedef struct {
    size_t count;
    double x[MOST_POINTS], y[MOST_POINTS];
    interval heights;
} point_list;

/* The points of a data block, such as "$exact_1". */
static inline point_list block_of(const char *script_text, const char *name) {
    const caption opening = caption_of("%s << END", name);
    assert_contains(script_text, opening.text);
    char *rest = strstr(script_text, opening.text) + strlen(opening.text);

    point_list points = {.heights = EMPTY_INTERVAL};
    while (true) {
        const double x = strtod(rest, &rest), y = strtod(rest, &rest);
        if (isnan(y)) {
            return points;
        }
        assert_true(points.count < MOST_POINTS);
        points.x[points.count] = x;
        points.y[points.count++] = y;
        interval_include(&points.heights, y);
    }
}

/* To the digits that a script has. */
static inline bool has_point(const point_list *points, double x, double y) {
    const double tolerance = 1e-5;
    for (size_t i = 0; i < points->count; i++) {
        if (fabs(points->x[i] - x) <= tolerance * fabs(x) &&
            fabs(points->y[i] - y) <= tolerance * fabs(y)) {
            return true;
        }
    }
    return false;
}

#endif
