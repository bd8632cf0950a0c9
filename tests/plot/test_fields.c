/* The figures with a panel for each field: profile, error and convergence. */
#include "drawing.h"

#include "plot/axis.h"

enum { FINE_CELLS = 1000000, SPIKE = FINE_CELLS / 3, SOURCE_CELL = FINE_CELLS / 2 };

static const char *profile_script(const reference *exact) {
    const figure_data data = data_of(exact);
    return script_of((figure_request){.kind = FIGURE_PROFILE}, &data);
}

/* Density alone on [-1, 1]: 1 but for one cell, and exact values that are 0.001 higher. */
static const char *fine_grid_script(figure_kind kind) {
    static double x[FINE_CELLS], values[FINE_CELLS], truth[FINE_CELLS];
    for (size_t i = 0; i < FINE_CELLS; i++) {
        x[i] = -1 + (i + 0.5) * 2 / FINE_CELLS;
        values[i] = i == SPIKE ? 1.25 : i == SOURCE_CELL ? 1.002 : i == SPIKE + 1 ? NAN : 1;
        truth[i] = 1.001;
    }

    const reference exact = solved(choked_problem(), 3);
    const plotted_run shown = {"fine", {{FINE_CELLS, x, values, truth}}};
    figure_data data = data_of(&exact);
    data.profiles = &shown;
    data.run_count = 1;
    return script_of((figure_request){.kind = kind}, &data);
}

TEST(jumps_are_vertical_and_at_their_true_places) {
    for (int time = 0; time <= 3; time += 3) {
        const reference exact = solved(choked_problem(), time);
        const point_list line = block_of(profile_script(&exact), "$exact_1");
        const rp_wave *shock = &exact.solution.waves[0];
        const rp_state behind =
            time > 0 ? shock->right : exact.solution.problem.side[RP_RIGHT].state;
        assert_true(has_point(&line, 0 + shock->speeds[0] * time, shock->left.rho));
        assert_true(has_point(&line, 0 + shock->speeds[0] * time, behind.rho));
    }
}

TEST(all_nine_fields_get_a_panel_even_in_vacuum) {
    const reference exact =
        solved(in_air((rp_state){1, -4, 0.4}, (rp_state){1, 4, 0.4}, NO_SOURCE), 1);
    figure_data data = data_of(&exact);
    for (data.fields.count = 0; data.fields.count < FIELD_COUNT; data.fields.count++) {
        data.fields.ids[data.fields.count] = (field_id)data.fields.count;
    }

    const char *text = script_of((figure_request){.kind = FIGURE_PROFILE}, &data);
    assert_contains(text, "panel = 9");
    assert_near(block_of(text, "$exact_1").heights.low, 0, 0);
    assert_int_equal(block_of(text, "$source_1").count, 0);
}

TEST(vacuum_has_no_velocity) {
    const reference exact =
        solved(in_air((rp_state){1, -4, 0.4}, (rp_state){1, 4, 0.4}, NO_SOURCE), 1);
    const point_list line = block_of(profile_script(&exact), "$exact_2");
    double slowest = INFINITY;
    for (size_t i = 0; i < line.count; i++) {
        slowest = fmin(slowest, fabs(line.y[i]));
    }
    assert_in_range(100 * slowest, 100 * exact.solution.waves[1].speeds[1], 30);
}

TEST(axes_suit_constant_data_wide_ranges_and_si_units) {
    const reference constant = solved(in_air(REST, REST, NO_SOURCE), 1);
    assert_contains(profile_script(&constant), "set yrange [0.8:1.2]");

    const reference wide = solved(in_air(REST, (rp_state){1e-3, 0, 1e-9}, NO_SOURCE), 1);
    assert_contains(profile_script(&wide), "set logscale y");

    const reference air =
        solved(in_air((rp_state){1.2, 0, 3e5}, (rp_state){1, 0, 1e5}, NO_SOURCE), 2e-6);
    const char *text = profile_script(&air);
    assert_contains(text, "{/:Italic p} / 10^{5}");
    assert_contains(text, "2 × 10^{−6}");
    assert_close(block_of(text, "$exact_3").heights.high, 3, 1e-6);
}

TEST(a_narrow_pulse_keeps_its_peak) {
    const rp_state flow = {1, 0.5, 1};
    reference exact = solved(in_air(flow, flow, NO_SOURCE), 4);
    exact.pulse = (density_pulse){0.2, -1, 1e-4};
    const point_list line = block_of(profile_script(&exact), "$exact_1");
    assert_true(has_point(&line, 1, 1.2));
}

TEST(zoom_sets_the_range) {
    const reference exact = solved(choked_problem(), 3);
    const figure_data data = data_of(&exact);
    const char *text = script_of((figure_request){.has_zoom = true, .zoom = {-0.5, 0.25}}, &data);
    assert_contains(text, "set xrange [-0.5:0.25]");
    assert_int_equal(block_of(text, "$source_1").count, 2);
    assert_refused((figure_request){.has_zoom = true, .zoom = {1, 1}}, &data, "zoom");
}

TEST(thinned_markers_keep_overshoots_and_the_cells_beside_the_source) {
    const char *text = fine_grid_script(FIGURE_PROFILE);
    const point_list markers = block_of(text, "$run1_1");
    assert_in_range(markers.count, 4, 20);
    assert_close(markers.heights.high, 1.25, 1e-6);
    assert_true(has_point(&markers, -1.0 / FINE_CELLS, 1));
    assert_true(has_point(&markers, 1.0 / FINE_CELLS, 1.002));
    assert_int_equal(block_of(text, "$run1_2").count, 0);
}

/* The markers of the first of three runs of a gas at rest, off by `excess` right of x0 = 0. */
static point_list markers_at_rest(double excess) {
    enum { CELLS = 1000 };
    double x[CELLS], values[CELLS], truth[CELLS];
    for (size_t i = 0; i < CELLS; i++) {
        x[i] = -1 + (i + 0.5) * 2 / CELLS;
        truth[i] = 1;
        values[i] = x[i] > 0 ? 1 + excess : 1;
    }

    const reference exact = solved(in_air(REST, REST, NO_SOURCE), 1);
    const plotted_run shown = {"run", {{CELLS, x, values, truth}}};
    const plotted_run profiles[] = {shown, shown, shown};
    const figure_data data = {&exact, {-1, 1}, {1, {FIELD_RHO}}, COUNT_OF(profiles), profiles};
    return block_of(script_of((figure_request){.kind = FIGURE_PROFILE}, &data), "$run1_1");
}

TEST(markers_on_the_exact_line_are_evenly_spaced) {
    const point_list markers = markers_at_rest(0);
    assert_in_range(markers.count, 10, 16);
    for (size_t i = 2; i < markers.count; i++) {
        assert_near(markers.x[i] - markers.x[i - 1], markers.x[1] - markers.x[0], 0.003);
    }
}

TEST(markers_off_the_exact_line_are_dense) {
    const point_list markers = markers_at_rest(0.1);
    size_t off = 0;
    for (size_t i = 0; i < markers.count; i++) {
        off += markers.y[i] > 1;
    }
    assert_in_range(off, 3 * (markers.count - off), 30);
}

static const char *cells_script(size_t cells, figure_request request) {
    static double x[FINE_CELLS], values[FINE_CELLS];
    for (size_t i = 0; i < cells; i++) {
        x[i] = -1 + (i + 0.5) * 2 / cells;
        values[i] = 1;
    }
    const reference exact = solved(choked_problem(), 3);
    const plotted_run shown = run_of("mine", 3, (plotted_values){cells, x, values, values});
    const figure_data data = {&exact, {-1, 1}, PRIMITIVE_FIELDS, 1, &shown};
    return script_of(request, &data);
}

TEST(a_profile_shows_every_cell_or_says_that_it_does_not) {
    const char *text = cells_script(30, (figure_request){.kind = FIGURE_PROFILE});
    assert_int_equal(block_of(text, "$run1_1").count, 30);
    assert_null(strstr(text, "thinned"));
    assert_contains(cells_script(FINE_CELLS, (figure_request){.kind = FIGURE_PROFILE}), "thinned");
}

/* The circles of three panels and of the legend, counted by their size. */
TEST(markers_are_as_large_as_their_symbol_in_the_legend) {
    cells_script(100, (figure_request){.kind = FIGURE_PROFILE});
    const char *sizes =
        output_of("sed 's/^set terminal.*/set terminal svg/; /^set output/d' figure.gp | gnuplot "
                  "-d | grep -o \"#gpPt5' .*scale([0-9.]*)\" | sed 's/.*scale//' | sort | uniq -c");
    char *end;
    assert_int_equal(strtol(sizes, &end, 10), 3 * 100 + 1);
    assert_string_equal(strchr(end, '\n'), "\n");
}

TEST(panels_have_letters_and_take_a_users_labels) {
    const char *text = cells_script(
        30, (figure_request){.kind = FIGURE_PROFILE, .axis_labels = "x in m,,speed in m/s"});
    const char *const parts[] = {"(a)", "(b)", "(c)", "x in m", "ρ", "speed in m/s"};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        assert_contains(text, parts[i]);
    }

    const reference exact = solved(choked_problem(), 3);
    const figure_data data = data_of(&exact);
    assert_refused((figure_request){.kind = FIGURE_PROFILE, .axis_labels = "a,b,c,d,e"}, &data,
                   "at most 4");
}

TEST(a_users_label_keeps_the_scale_of_its_axis) {
    const reference air =
        solved(in_air((rp_state){1.2, 0, 3e5}, (rp_state){1, 0, 1e5}, NO_SOURCE), 2e-6);
    const figure_data data = data_of(&air);
    const char *text = script_of((figure_request){.axis_labels = "x (m),,u (m/s),p (Pa)",
                                                  .has_zoom = true,
                                                  .zoom = {-2e-3, 2e-3}},
                                 &data);
    assert_close(block_of(text, "$exact_3").heights.high, 3, 1e-6);
    assert_contains(text, "\"p (Pa) / 1e5\"");
    assert_contains(text, "\"x (m) / 1e-3\"");
    assert_contains(text, "\"u (m/s)\"");
}

static const char *legend_script(const char *label, double first_h, double second_h) {
    const reference exact = solved(choked_problem(), 3);
    const plotted_run profiles[] = {{"one", .h = first_h}, {label, .h = second_h}};
    const figure_data data = {&exact, {-1, 1}, PRIMITIVE_FIELDS, COUNT_OF(profiles), profiles};
    return script_of((figure_request){.kind = FIGURE_PROFILE}, &data);
}

TEST(the_legend_gives_a_shared_cell_width_once) {
    const char *text = legend_script("two", 1.0 / 14, 1.0 / 14);
    assert_contains(text, "\"two\"");
    assert_contains(text, "\"{/:Italic t} = 3, {/:Italic h} = 0.07143\"");

    assert_contains(legend_script("two", 0.1, 0.05), "\"two, {/:Italic h} = 0.05\"");
    assert_contains(legend_script("`$a`", 0.1, 0.05), "\"\\140\\044a\\140, h = 0.05\"");
}

TEST(error_lines_keep_their_extremes) {
    const point_list line = block_of(fine_grid_script(FIGURE_ERROR), "$run1_1");
    assert_in_range(line.count, 10, 200);
    assert_close(line.heights.high, 0.249, 1e-6);
    assert_close(line.heights.low, 0.001, 1e-6);
}

TEST(convergence_shows_orders_and_slopes_and_skips_failed_runs) {
    const double h[] = {0.4, 0.2, 0.1, 0.05}, first[] = {0.4, 0.4 * pow(0.5, 0.98), NAN, 0};
    double third[4];
    for (int i = 0; i < 4; i++) {
        third[i] = 64e-4 * pow(0.5, 3.01 * i);
    }
    series both[] = {series_of("low", 4, h, (const double *[3]){first}),
                     series_of("high", 4, h, (const double *[3]){third})};
    const figure_data data = {
        .fields = PRIMITIVE_FIELDS, .run_count = 2, .series = both, .norm = RP_LINF};

    const char *text = script_of((figure_request){.kind = FIGURE_CONVERGENCE}, &data);
    const char *const parts[] = {"\"0.98\"", "\"3.01\"", "\"3\" at", "^{∞} error"};
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        assert_contains(text, parts[i]);
    }
    assert_int_equal(block_of(text, "$run1_1").count, 2);

    const point_list steep = block_of(text, "$slope2_1");
    assert_close(steep.y[1] / steep.y[0], pow(steep.x[1] / steep.x[0], 3), 1e-5);
    assert_true(steep.y[0] < third[3]);
    series_free(&both[0]);
    series_free(&both[1]);
}

static const char *series_script(size_t count, const double *h, const double *const errors[3]) {
    SCOPED(series_free) series only = series_of("run", count, h, errors);
    const figure_data data = {.fields = PRIMITIVE_FIELDS, .run_count = 1, .series = &only};
    return script_of((figure_request){.kind = FIGURE_CONVERGENCE}, &data);
}

TEST(errors_without_an_order_get_no_slope) {
    const double h[] = {0.2, 0.1}, falling[] = {0.2, 0.1}, noise[] = {1e-15, 2e-15};
    const char *text = series_script(2, h, (const double *[3]){falling, noise});
    assert_int_equal(block_of(text, "$slope1_1").count, 4);
    assert_int_equal(block_of(text, "$slope1_2").count, 0);

    text = series_script(2, h, (const double *[3]){noise});
    assert_int_equal(block_of(text, "$slope1_1").count, 0);
}

TEST(a_short_logarithmic_axis_has_two_labels) {
    const double h[] = {1e-6, 5e-7, 2.5e-7};
    const char *text = series_script(3, h, (const double *[3]){h, h, h});
    assert_contains(text, "set xtics (\"10^{−7}\" 1e-07");
    assert_contains(text, "\"10^{−6}\" 1e-06");
}

TEST(a_short_linear_axis_has_two_labels) {
    axis line = {.range = {0.2, 1.9}, .length = 0.5};
    axis_fit_vertical(&line);
    axis_show_two_labels(&line);
    assert_close(line.step, 1, 0);
    assert_close(line.range.low, 0.2, 0);
    assert_close(line.range.high, 2, 0);
}

TEST(panels_share_one_notation) {
    const double h[] = {0.4, 0.1}, steep[] = {0.1, 1e-4}, flat[] = {0.004, 0.002};
    const char *text = series_script(2, h, (const double *[3]){steep, flat});
    assert_null(strstr(text, "\"0.002\""));
    assert_contains(strstr(text, "panel = 2"), "\"10^{−3}\" 0.001");
}

TEST(single_symbols_stand_upright) {
    const reference exact = solved(choked_problem(), 3);
    assert_null(strstr(profile_script(&exact), "rotate"));
    assert_contains(fine_grid_script(FIGURE_ERROR), "rotate");
}

TEST(figures_without_their_data_are_refused) {
    const reference exact = solved(choked_problem(), 3);
    figure_data data = data_of(&exact);
    assert_refused((figure_request){.kind = FIGURE_ERROR}, &data, "needs a numerical solution");
    assert_refused((figure_request){.kind = FIGURE_CONVERGENCE}, &data, "at least one grid");

    const plotted_run crowd[25] = {{"empty"}};
    data.profiles = crowd;
    data.run_count = COUNT_OF(crowd);
    assert_refused((figure_request){.kind = FIGURE_PROFILE}, &data, "24 numerical solutions");
}

RUN_TESTS(IN_SCRATCH(jumps_are_vertical_and_at_their_true_places),
          IN_SCRATCH(all_nine_fields_get_a_panel_even_in_vacuum),
          IN_SCRATCH(vacuum_has_no_velocity),
          IN_SCRATCH(axes_suit_constant_data_wide_ranges_and_si_units),
          IN_SCRATCH(a_narrow_pulse_keeps_its_peak), IN_SCRATCH(zoom_sets_the_range),
          IN_SCRATCH(thinned_markers_keep_overshoots_and_the_cells_beside_the_source),
          IN_SCRATCH(markers_on_the_exact_line_are_evenly_spaced),
          IN_SCRATCH(markers_off_the_exact_line_are_dense),
          IN_SCRATCH(a_profile_shows_every_cell_or_says_that_it_does_not),
          IN_SCRATCH(markers_are_as_large_as_their_symbol_in_the_legend),
          IN_SCRATCH(panels_have_letters_and_take_a_users_labels),
          IN_SCRATCH(a_users_label_keeps_the_scale_of_its_axis),
          IN_SCRATCH(the_legend_gives_a_shared_cell_width_once),
          IN_SCRATCH(error_lines_keep_their_extremes),
          IN_SCRATCH(convergence_shows_orders_and_slopes_and_skips_failed_runs),
          IN_SCRATCH(errors_without_an_order_get_no_slope),
          IN_SCRATCH(a_short_logarithmic_axis_has_two_labels),
          cmocka_unit_test(a_short_linear_axis_has_two_labels),
          IN_SCRATCH(panels_share_one_notation), IN_SCRATCH(single_symbols_stand_upright),
          IN_SCRATCH(figures_without_their_data_are_refused))
