/* The figures of the exact solution's structure: xt, curves, hugoniot and map. */
#include "drawing.h"
#include "exact/wave_list.h"
#include "support/decoded.h"

static const rp_state VACUUM = {0, 0, 0};

static const char *diagram_of(figure_kind kind, rp_problem problem) {
    const reference exact = solved(problem, 1);
    const figure_data data = data_of(&exact);
    return script_of((figure_request){.kind = kind}, &data);
}

static void assert_states(const char *text, const char *subscripts) {
    for (; *subscripts; subscripts++) {
        const char *format = strchr("LR", *subscripts) ? "{/:Italic %c}"
                             : *subscripts == '-'      ? "−"
                                                       : "%c";
        assert_contains(text,
                        caption_of("{/:Italic U}_{%s}", caption_of(format, *subscripts).text).text);
    }
}

static rp_problem blocked_problem(void) {
    return in_air((rp_state){1, 0.1, 1}, (rp_state){1, 0, 0.95}, (rp_source){0, -0.3, 0});
}

TEST(xt_has_each_wave_at_its_speed_and_names_each_state) {
    const rp_problem problem = choked_problem();
    const reference exact = solved(problem, 1);
    const rp_wave *waves = exact.solution.waves;

    const char *text = diagram_of(FIGURE_XT, problem);
    const point_list shocks = block_of(text, "$shocks_1"), fans = block_of(text, "$fans_1");
    assert_true(has_point(&shocks, waves[0].speeds[0], 1));
    assert_true(has_point(&fans, waves[4].speeds[0], 1) && has_point(&fans, waves[4].speeds[1], 1));
    assert_close(block_of(text, "$contacts_1").x[1], waves[3].speeds[0], 1e-5);
    assert_int_equal(block_of(text, "$stationary_1").count, 2);
    assert_states(text, "L-+34R");

    assert_states(diagram_of(FIGURE_XT, mirror_image(&problem)), "L12-+R");
}

TEST(xt_leaves_out_waves_that_rounded_data_make) {
    const char *text = diagram_of(FIGURE_XT, in_air((rp_state){0.6, 0.5, 0.6},
                                                    (rp_state){0.641338, 0.654881, 0.62495},
                                                    (rp_source){0.4, 0.2, 0.4}));
    assert_int_equal(block_of(text, "$shocks_1").count + block_of(text, "$fans_1").count, 0);
    assert_int_equal(block_of(text, "$stationary_1").count, 2);
}

TEST(a_fan_that_leaves_the_view_keeps_its_tint) {
    const reference exact = solved(choked_problem(), 3);
    const figure_data data = data_of(&exact);
    const figure_request request = {.kind = FIGURE_XT, .has_zoom = true, .zoom = {-1, 1}};
    const point_list tints = block_of(script_of(request, &data), "$tints_1");
    assert_true(has_point(&tints, 1, 3));
    assert_true(has_point(&tints, 1, 1 / exact.solution.waves[2].speeds[1]));
}

TEST(xt_names_vacuum) {
    const rp_problem opening = in_air((rp_state){1, -4, 0.4}, (rp_state){1, 4, 0.4}, NO_SOURCE);
    assert_contains(diagram_of(FIGURE_XT, opening), "\"vacuum\"");
    assert_contains(diagram_of(FIGURE_XT, in_air(VACUUM, REST, NO_SOURCE)), "\"vacuum\"");
}

TEST(the_image_under_d_ends_at_the_sonic_outflow_in_either_direction) {
    const rp_problem problem = choked_problem();
    const reference exact = solved(problem, 1);
    const rp_wave *source = &exact.solution.waves[find_wave(&exact.solution, RP_WAVE_STATIONARY)];

    for (int heading = -1; heading <= 1; heading += 2) {
        const char *text =
            diagram_of(FIGURE_CURVES, heading > 0 ? problem : mirror_image(&problem));
        const point_list image = block_of(text, "$image_1"), limit = block_of(text, "$limit_1");
        assert_true(has_point(&limit, heading * source->left.u, source->left.p));
        assert_true(has_point(&image, heading * source->right.u, source->right.p));
        assert_near(image.x[image.count - 1], 0, 1e-9);
        assert_close(block_of(text, "$outflow_fans_1").heights.high, source->right.p, 1e-5);
        assert_states(text, "L-+R");
    }
}

TEST(curves_name_what_limits_the_inflow) {
    const rp_state right = {1.3, 1.4, 0.7};
    assert_contains(diagram_of(FIGURE_CURVES,
                               in_air((rp_state){1, 0.8, 1}, right, (rp_source){0.1, 0.2, -0.2})),
                    "\"sonic point\"");
    assert_contains(
        diagram_of(FIGURE_CURVES, in_air((rp_state){1, 2, 1}, right, (rp_source){0.1, 0.1, 0.2})),
        "\"standing shock\"");
    assert_contains(diagram_of(FIGURE_CURVES, blocked_problem()), "\"choking point\"");
}

TEST(curves_name_both_of_two_equal_states) {
    assert_states(diagram_of(FIGURE_CURVES, in_air(REST, REST, NO_SOURCE)), "LR");
}

TEST(curves_of_two_gases_start_from_their_states) {
    rp_problem problem = in_air((rp_state){1000, 0, 1e9}, (rp_state){50, 0, 1e5}, NO_SOURCE);
    problem.left_gas = (rp_gas){4.4, 6e8};
    const char *text = diagram_of(FIGURE_CURVES, problem);
    const point_list states = block_of(text, "$states_1");
    assert_true(has_point(&states, 0, 1e9) && has_point(&states, 0, 1e5));
    assert_int_equal(block_of(text, "$image_1").count, 0);
    assert_int_equal(
        block_of(diagram_of(FIGURE_CURVES, in_air(REST, VACUUM, NO_SOURCE)), "$right_1").count, 0);
}

TEST(the_map_shows_directions_and_none_or_several_solutions) {
    const char *text =
        diagram_of(FIGURE_MAP, in_air((rp_state){1, 0.05, 1}, (rp_state){1, 0.05, 1.1},
                                      (rp_source){0, 0.3, 0}));
    const char *const names[] = {"Type1 →", "Type5 →", "← Type1", "two solutions", "no solution"};
    for (size_t i = 0; i < COUNT_OF(names); i++) {
        assert_contains(text, names[i]);
    }
    const point_list own = block_of(text, "$problem_1");
    assert_true(has_point(&own, 0.05, 1.1));
    assert_in_range(strlen(text), 10000, 100000);

    assert_contains(diagram_of(FIGURE_MAP, blocked_problem()), "\"blocked\"");
}

/* Without a source, the 3-wave turns from a fan into a shock on the 1-wave curve of the left state.
 */
TEST(the_borders_of_the_classical_map_cross_at_the_left_state) {
    const char *text = diagram_of(FIGURE_MAP, in_air(REST, (rp_state){0.125, 0, 0.1}, NO_SOURCE));
    assert_contains(text, "two shocks");
    assert_contains(text, "two fans");
    assert_contains(text, "{/:Italic ρ}_{{/:Italic R}} = 0.125");

    const point_list borders = block_of(text, "$borders_1");
    double nearest = INFINITY;
    for (size_t i = 0; i < borders.count; i++) {
        nearest = fmin(nearest, hypot(borders.x[i] - REST.u, borders.y[i] - REST.p));
    }
    assert_near(nearest, 0, 1e-3);
}

static bool encloses(const point_list *polygon, double x, double y) {
    bool inside = false;
    for (size_t i = 0, last = polygon->count - 1; i < polygon->count; last = i++) {
        const double share = (x - polygon->x[last]) / (polygon->x[i] - polygon->x[last]);
        const bool spans = (polygon->x[i] > x) != (polygon->x[last] > x);
        inside ^= spans && y < polygon->y[last] + share * (polygon->y[i] - polygon->y[last]);
    }
    return inside;
}

/* The name of the colour that is painted last at a point of the map. */
static caption shade_at(const char *text, double u, double p) {
    caption shade = {""};
    const char *name = strstr(text, "shades = \"") + strlen("shades = \"");
    for (int region = 1; *name != '\n'; region++) {
        const int length = (int)strcspn(name, " \"");
        const point_list polygon = block_of(text, caption_of("$region%d_1", region).text);
        shade = encloses(&polygon, u, p) ? caption_of("%.*s", length, name) : shade;
        name += length + 1;
    }
    return shade;
}

TEST(the_regions_of_the_map_have_the_shades_of_their_structures) {
    const char *text = diagram_of(FIGURE_MAP, choked_problem());
    assert_string_equal(shade_at(text, 2, 0.5).text, "RIGHT_FAST");
    assert_string_equal(shade_at(text, -1, 0.2).text, "RIGHT_SUBSONIC");
    assert_string_equal(shade_at(text, 0, 3).text, "AMBIVALENT");
    assert_string_equal(shade_at(text, -2, 10).text, "LEFT_SUBSONIC");
}

TEST(steep_borders_of_the_map_are_resolved) {
    const point_list borders = block_of(diagram_of(FIGURE_MAP, choked_problem()), "$borders_1");
    size_t steps = 0;
    for (size_t i = 1; i < borders.count; i++) {
        if (borders.x[i] > borders.x[i - 1] && borders.x[i] < borders.x[i - 1] + 0.1) {
            assert_true(borders.y[i] < 1.5 * borders.y[i - 1]);
            steps++;
        }
    }
    assert_true(steps > 100);
}

TEST(diagrams_without_a_meaning_are_refused) {
    const reference empty = solved(in_air(VACUUM, VACUUM, NO_SOURCE), 0);
    const figure_data data = data_of(&empty);
    assert_refused((figure_request){.kind = FIGURE_XT}, &data, "time above 0");
    assert_refused((figure_request){.kind = FIGURE_CURVES}, &data, "vacuum on both sides");
    assert_refused((figure_request){.kind = FIGURE_MAP}, &data, "vacuum does not have");
}

static rp_problem dense_gas_problem(void) {
    static const rp_material gas = {RP_MATERIAL_VDW, {1.0125, 3, 1.0 / 3}};
    rp_problem problem =
        in_air((rp_state){0.45, 0.5, 0.82}, (rp_state){0.5, -0.45, 0.86}, (rp_source){0});
    rp_set_material(&problem, RP_LEFT, &gas, NULL);
    rp_set_material(&problem, RP_RIGHT, &gas, NULL);
    return problem;
}

TEST(the_hugoniot_figure_has_the_curves_of_an_ideal_gas) {
    const char *text = diagram_of(
        FIGURE_HUGONIOT, in_air((rp_state){1, 0, 1}, (rp_state){0.125, 0, 0.1}, (rp_source){0}));
    const point_list isentrope = block_of(text, "$left_isentrope_1"),
                     hugoniot = block_of(text, "$right_hugoniot_1");
    assert_true(isentrope.count > 100 && hugoniot.count > 100);
    for (size_t i = 0; i < isentrope.count; i++) {
        assert_close(isentrope.y[i] * pow(isentrope.x[i], 1.4), 1, 1e-3);
    }
    for (size_t i = 0; i < hugoniot.count; i++) {
        const double ratio = hugoniot.y[i] / 0.1;
        assert_close(hugoniot.x[i] / 8, (ratio + 6) / (6 * ratio + 1), 1e-3);
    }
    const point_list chord = block_of(text, "$rayleigh_1");
    assert_true(has_point(&chord, 8, 0.1));
}

TEST(diagrams_show_each_piece_of_a_composite_wave) {
    const reference exact = solved(dense_gas_problem(), 1);
    const rp_wave fan = exact.solution.waves[1];
    const point_list rays = block_of(diagram_of(FIGURE_XT, dense_gas_problem()), "$compressions_1");
    assert_true(has_point(&rays, fan.speeds[0], 1));
    const point_list path = block_of(diagram_of(FIGURE_HUGONIOT, dense_gas_problem()), "$fans_1");
    assert_true(has_point(&path, 1 / fan.left.rho, fan.left.p));
    const point_list states = block_of(diagram_of(FIGURE_CURVES, dense_gas_problem()), "$states_1");
    assert_true(has_point(&states, fan.left.u, fan.left.p));
}

TEST(every_figure_draws_the_wall) {
    rp_problem problem = in_air((rp_state){1, 0, 1}, VACUUM, (rp_source){0});
    rp_set_wall(&problem, RP_RIGHT, 0.5);
    assert_close(block_of(diagram_of(FIGURE_XT, problem), "$wall_1").x[1], 0.5, 1e-6);
    assert_close(block_of(diagram_of(FIGURE_PROFILE, problem), "$source_1").x[1], 0.5, 1e-6);
    assert_close(block_of(diagram_of(FIGURE_CURVES, problem), "$right_1").x[1], 0.5, 1e-6);
}

RUN_TESTS(IN_SCRATCH(the_hugoniot_figure_has_the_curves_of_an_ideal_gas),
          IN_SCRATCH(diagrams_show_each_piece_of_a_composite_wave),
          IN_SCRATCH(every_figure_draws_the_wall),
          IN_SCRATCH(xt_has_each_wave_at_its_speed_and_names_each_state),
          IN_SCRATCH(xt_leaves_out_waves_that_rounded_data_make),
          IN_SCRATCH(a_fan_that_leaves_the_view_keeps_its_tint), IN_SCRATCH(xt_names_vacuum),
          IN_SCRATCH(the_image_under_d_ends_at_the_sonic_outflow_in_either_direction),
          IN_SCRATCH(curves_name_what_limits_the_inflow),
          IN_SCRATCH(curves_name_both_of_two_equal_states),
          IN_SCRATCH(curves_of_two_gases_start_from_their_states),
          IN_SCRATCH(the_map_shows_directions_and_none_or_several_solutions),
          IN_SCRATCH(the_borders_of_the_classical_map_cross_at_the_left_state),
          IN_SCRATCH(the_regions_of_the_map_have_the_shades_of_their_structures),
          IN_SCRATCH(steep_borders_of_the_map_are_resolved),
          IN_SCRATCH(diagrams_without_a_meaning_are_refused))
